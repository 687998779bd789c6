package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out how a benchmark file is meant. Collections name their files as they like and count
 * machines from 0 or from 1, so each layout is tried both ways.
 */
final class BenchmarkFiles {
  private record Fit(BenchmarkLayout layout, Shop shop) {}

  private record Miss(int linesRead, InvalidInputException complaint) {}

  private final BenchmarkInstance instance;
  private final String name;

  /**
   * Picks the instance to read.
   *
   * @param wanted null if the user has named none
   */
  BenchmarkFiles(String text, String fileName, @Nullable String wanted) {
    List<BenchmarkInstance> all = BenchmarkInstance.allIn(text);
    instance = BenchmarkInstance.pick(all, wanted);
    String label = instance.label();
    name = all.size() == 1 ? fileName : label.matches("\\d+") ? fileName + "-" + label : label;
  }

  /** Reads it in a format that the user has named. */
  Shop readAs(ShopFormat format) {
    return fits(Stream.of(BenchmarkLayout.values()).filter(layout -> layout.format == format))
        .get(0)
        .shop;
  }

  /**
   * Reads it in the layout that fits.
   *
   * @param suggested the format that the file's ending suggests; JSPLIB if it suggests none
   */
  Shop recognise(ShopFormat suggested, Consumer<String> notes) {
    List<Fit> fits =
        fits(
            Stream.of(BenchmarkLayout.values())
                .sorted(Comparator.comparing(layout -> layout.format != suggested)));
    if (suggested != ShopFormat.JSPLIB && fits.get(0).layout.format == suggested) {
      return fits.get(0).shop;
    }
    if (suggested != ShopFormat.JSPLIB && fits.stream().allMatch(BenchmarkFiles::mayBeChance)) {
      return readAs(suggested);
    }
    Fit best =
        fits.stream()
            .filter(fit -> mayBeChance(fits.get(0)) && fit.shop.isFlexible())
            .findFirst()
            .orElse(fits.get(0));
    Optional<Fit> other = fits.stream().filter(fit -> fit.layout != best.layout).findFirst();
    if (other.isPresent()) {
      notes.accept(
          "it is read as %s, but also fits %s; if that is meant, add --format %s"
              .formatted(
                  best.layout.description,
                  other.get().layout.description,
                  flag(other.get().layout.format)));
    } else if (suggested != ShopFormat.JSPLIB) {
      notes.accept(
          "it is read as %s, which is not what .%s stands for; see that the file is whole"
              .formatted(best.layout.description, flag(suggested)));
    }
    return best.shop;
  }

  /**
   * Whether a file may fit the layout of pairs by chance, which a job that visits a machine twice
   * suggests. Any even count of small numbers makes pairs, so a damaged flexible shop often does.
   */
  private static boolean mayBeChance(Fit fit) {
    return fit.layout == BenchmarkLayout.PAIRS
        && fit.shop.jobs().stream()
            .anyMatch(
                job ->
                    job.operations().stream().map(each -> each.times().keySet()).distinct().count()
                        < job.operations().size());
  }

  /** The layouts that fit. If none does, throws the error of the one that read the most lines. */
  private List<Fit> fits(Stream<BenchmarkLayout> layouts) {
    List<Miss> misses = new ArrayList<>();
    List<Fit> fits =
        layouts
            .flatMap(
                layout ->
                    read(layout, layout.usualFirstMachine, misses)
                        .or(() -> read(layout, 1 - layout.usualFirstMachine, misses))
                        .stream())
            .toList();
    if (fits.isEmpty()) {
      throw misses.stream().max(Comparator.comparingInt(Miss::linesRead)).orElseThrow().complaint;
    }
    return fits;
  }

  private Optional<Fit> read(BenchmarkLayout layout, int firstMachine, List<Miss> misses) {
    BenchmarkReader reader = new BenchmarkReader(instance.lines(), layout, firstMachine);
    try {
      return Optional.of(new Fit(layout, reader.shop(name)));
    } catch (InvalidInputException e) {
      misses.add(new Miss(reader.linesRead(), e));
      return Optional.empty();
    }
  }

  private static String flag(ShopFormat format) {
    return format.name().toLowerCase(Locale.ROOT);
  }
}
