package ejsp.io.table;

import ejsp.shop.Matrix;
import ejsp.shop.Setups;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the table Setups, with defaults to save rows. */
final class SetupRows {
  private final WrittenTables tables;

  /** The families, or else the jobs, as they are written. */
  private final List<String> names;

  SetupRows(WrittenTables tables, List<String> names) {
    this.tables = tables;
    this.names = names;
  }

  void add(String machine, Setups setups) {
    // A row with stars also covers the first job, so a machine without first setups needs the
    // default 0.
    double usual = setups.first().isEmpty() ? 0 : commonest(sampleOfChanges(setups.between()));
    firstSetups(machine, setups, usual);
    setupsBetween(machine, setups.between(), usual);
  }

  private void firstSetups(String machine, Setups setups, double general) {
    if (setups.first().isEmpty()) {
      return;
    }
    Double usual = commonest(setups.first().stream());
    if (general == 0 || usual != general) {
      tables.add(Topic.SETUPS, machine, SetupTable.START, SetupTable.ANY, usual);
    }
    for (int job = 0; job < names.size(); job++) {
      if (!usual.equals(setups.before(job))) {
        tables.add(Topic.SETUPS, machine, SetupTable.START, names.get(job), setups.before(job));
      }
    }
  }

  private void setupsBetween(String machine, Matrix times, double usual) {
    if (times.size() == 0) {
      return;
    }
    tables.add(Topic.SETUPS, machine, SetupTable.ANY, SetupTable.ANY, usual);
    for (int from = 0; from < times.size(); from++) {
      for (int to = 0; to < times.size(); to++) {
        if (Double.compare(times.get(from, to), from == to ? 0 : usual) != 0) {
          tables.add(Topic.SETUPS, machine, names.get(from), names.get(to), times.get(from, to));
        }
      }
    }
  }

  /**
   * Some of the setup times, from which to pick the default. Any default gives the same shop, and a
   * common one saves rows.
   */
  private static Stream<Double> sampleOfChanges(Matrix times) {
    int size = times.size();
    return IntStream.range(0, Math.min(size * size, 100_000))
        .filter(at -> at / size != at % size)
        .mapToObj(at -> times.get(at / size, at % size));
  }

  private static double commonest(Stream<Double> times) {
    return Commonest.of(times).orElse(0.0);
  }
}
