package ejsp.testing;

import ejsp.io.ShopFiles;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Tiny shops, each with its whole Pareto front by exhaustive search. */
public final class Cases {
  private static final Path FOLDER = Path.of("src/test/resources/cases");

  /** Not among {@link #all}. Its front is in tardiness, makespan and energy, and sorted so. */
  public static final String DUE_DATES = "plant/due-dates";

  /** One shop for each rule of a plant. They are not among {@link #all} either. */
  public static final List<String> PLANT =
      Stream.of(
              "families-and-quantities",
              "shifts",
              "breaks",
              "outages",
              "vehicle-shifts",
              "handling-times",
              "lags",
              "setup-ahead",
              "state")
          .map(name -> "plant/" + name)
          .toList();

  /** Shops with batteries. */
  public static final List<String> BATTERIES =
      List.of("plant/battery", "plant/battery-one-charger", "plant/battery-state-shifts");

  /** Shops with a tariff, each with the deadline of its front, which has whole makespans only. */
  public static final Map<String, Double> TARIFFS =
      new TreeMap<>(
          Map.of(
              "plant/tariff",
              26.0,
              "plant/tariff-negative-price",
              24.0,
              "plant/tariff-with-breaks",
              28.0));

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

  /** The criteria of its front, by priority. */
  public static List<Criterion> criteria(String name) {
    try (Stream<String> lines = Files.lines(FOLDER.resolve(name + ".csv"))) {
      return Stream.of(lines.findFirst().orElseThrow().split(",")).map(Criteria::named).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The points of its front that none of these matches or dominates. */
  public static List<Objectives> missed(String name, List<Objectives> found) {
    List<Criterion> criteria = criteria(name);
    return front(name).stream()
        .filter(
            point ->
                found.stream()
                    .noneMatch(
                        own ->
                            criteria.stream()
                                .allMatch(each -> own.get(each) <= point.get(each) + 1e-6)))
        .toList();
  }

  /** Reads a header that names criteria, and then lines of their values. One left out is 0. */
  public static List<Objectives> readFront(Path csv) {
    try {
      List<String> lines = Files.readAllLines(csv);
      List<Criterion> header = Stream.of(lines.get(0).split(",")).map(Criteria::named).toList();
      return lines.stream()
          .skip(1)
          .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
          .map(row -> Objectives.of(header, criterion -> row[header.indexOf(criterion)]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether two points agree within the rounding of the files. */
  public static boolean agree(Objectives a, Objectives b) {
    return a.criteria().equals(b.criteria())
        && a.criteria().stream().allMatch(each -> Math.abs(a.get(each) - b.get(each)) < 2e-6);
  }
}
