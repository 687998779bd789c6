package ejsp.testing;

import ejsp.io.ShopFiles;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tiny shops, each with its whole Pareto front by exhaustive search. */
public final class Cases {
  private static final Path FOLDER = Path.of("src/test/resources/cases");

  private Cases() {}

  public static List<String> all() {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json"))
          .map(name -> name.replace(".json", ""))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path path(String name) {
    return FOLDER.resolve(name + ".json");
  }

  public static Shop shop(String name) {
    return ShopFiles.read(path(name));
  }

  /** Sorted by makespan, and rounded to six decimals. */
  public static List<Objectives> front(String name) {
    return readFront(FOLDER.resolve(name + ".csv"));
  }

  /** Reads a header, and then lines of makespan, idle time and energy. */
  public static List<Objectives> readFront(Path csv) {
    try (Stream<String> lines = Files.lines(csv)) {
      return lines
          .skip(1)
          .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
          .map(row -> new Objectives(row[0], row[1], row[2]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether two points agree within the rounding of the files. */
  public static boolean agree(Objectives a, Objectives b) {
    return Objective.ALL.stream()
        .allMatch(objective -> Math.abs(a.get(objective) - b.get(objective)) < 2e-6);
  }
}
