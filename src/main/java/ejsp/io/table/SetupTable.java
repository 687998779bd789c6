package ejsp.io.table;

import ejsp.shop.Limits;
import ejsp.shop.Matrix;
import ejsp.shop.Setups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The table Setups: rows of machine, from, to and time, in which {@code *} stands for any. Of the
 * rows that cover a change, the one with the fewest stars counts.
 */
final class SetupTable {
  static final String ANY = "*";
  static final String START = "(start)";

  private static final int ALL = -1;
  private static final int NO_JOB = -2;

  private record Change(int machine, int from, int to) {
    int stars() {
      return (machine == ALL ? 1 : 0) + (from == ALL ? 1 : 0) + (to == ALL ? 1 : 0);
    }
  }

  private record SetupRow(Change change, double time, SheetCell cell) {}

  private final List<String> jobs;
  private final List<String> machines;
  private final Map<Integer, List<SetupRow>> byMachine = new HashMap<>();

  private final Reading reading;

  /** {@code jobs} are the families if the setups go by those, and {@code jobList} lists them. */
  SetupTable(
      List<SetupSheet> sheets,
      Durations durations,
      Reading reading,
      Names jobs,
      Topic jobList,
      Names machines,
      Topic machineList) {
    this.reading = reading;
    this.jobs = jobs.all();
    this.machines = machines.all();
    Map<Change, SetupRow> entries = new HashMap<>();
    Map<SetupScope, List<SheetCell>> scopes = new HashMap<>();
    for (SetupSheet.TypedChange row :
        sheets.stream().flatMap(sheet -> sheet.changes().stream()).toList()) {
      SetupScope scope = row.machine();
      List<SheetCell> named =
          scope.isNamed()
              ? scope.machines(machines, reading)
              : scopes.computeIfAbsent(scope, unused -> scope.machines(machines, reading));
      List<Integer> own =
          named.stream().flatMap(cell -> position(cell, machines, machineList).stream()).toList();
      Optional<Integer> from =
          isStart(row.from(), jobs) ? Optional.of(NO_JOB) : position(row.from(), jobs, jobList);
      Optional<Integer> to = position(row.to(), jobs, jobList);
      Optional<Double> time =
          reading
              .faults()
              .attempt(() -> durations.read(row.time(), row.title(), "setup time", false));
      if (from.isPresent() && to.isPresent() && time.isPresent()) {
        own.forEach(
            machine ->
                add(
                    new SetupRow(new Change(machine, from.get(), to.get()), time.get(), row.time()),
                    entries));
      }
    }
    requireSize();
  }

  private void add(SetupRow entry, Map<Change, SetupRow> entries) {
    SetupRow earlier = entries.putIfAbsent(entry.change, entry);
    if (earlier == null) {
      byMachine.computeIfAbsent(entry.change.machine, unused -> new ArrayList<>()).add(entry);
    } else {
      reading.refuse(
          entry.cell,
          "this setup is given twice, here and at %s; keep one row"
              .formatted(earlier.cell.address()));
    }
  }

  Setups of(int machine) {
    List<SetupRow> entries = covering(machine, byMachine);
    Map<Integer, List<SetupRow>> byFrom =
        entries.stream().collect(Collectors.groupingBy(entry -> entry.change.from));
    double[] first = timesAfter(NO_JOB, machine, byFrom);
    boolean hasFirst = byFrom.containsKey(NO_JOB) || Arrays.stream(first).anyMatch(t -> t != 0);
    double[][] between = new double[hasChangesBetweenJobs(entries) ? jobs.size() : 0][];
    Arrays.setAll(between, from -> timesAfter(from, machine, byFrom));
    return new Setups(
        hasFirst ? Arrays.stream(first).boxed().toList() : List.of(), Matrix.of(between));
  }

  static boolean isStart(SheetCell cell, Names jobs) {
    return cell.text().equalsIgnoreCase(START)
        || (cell.text().matches("(?i)start|\\(?(first|initial|empty)\\)?") && !jobs.has(cell));
  }

  private Optional<Integer> position(SheetCell cell, Names names, Topic home) {
    if (cell.isBlank()) {
      // People use a blank for "as above", for "any" and for "none", so we do not guess.
      reading.refuse(
          cell,
          "the cell is empty; write a name, %s for any, or under From job %s for a machine's first job"
              .formatted(ANY, START));
      return Optional.empty();
    }
    return cell.text().equals(ANY)
        ? Optional.of(ALL)
        : names.require(cell, home).map(names::position);
  }

  /** One short row can stand for millions of entries, so they are counted before they are made. */
  private void requireSize() {
    long entries = 0;
    boolean coversAll = hasChangesBetweenJobs(byMachine.getOrDefault(ALL, List.of()));
    for (int machine = 0; machine < machines.size(); machine++) {
      if (coversAll || hasChangesBetweenJobs(byMachine.getOrDefault(machine, List.of()))) {
        entries += (long) jobs.size() * jobs.size();
      }
    }
    if (entries > 0) {
      SheetCell first = byMachine.values().iterator().next().get(0).cell;
      first.requireAtMost("setup times (jobs x jobs x machines)", entries, Limits.SETUP_ENTRIES);
    }
  }

  private static boolean hasChangesBetweenJobs(List<SetupRow> entries) {
    return entries.stream().anyMatch(entry -> entry.change.from != NO_JOB);
  }

  /** The entries that name a machine or job, and those with a star in its place. */
  private static List<SetupRow> covering(int position, Map<Integer, List<SetupRow>> groups) {
    List<SetupRow> entries = new ArrayList<>(groups.getOrDefault(position, List.of()));
    entries.addAll(groups.getOrDefault(ALL, List.of()));
    return entries;
  }

  private double[] timesAfter(int from, int machine, Map<Integer, List<SetupRow>> byFrom) {
    List<SetupRow> entries = covering(from, byFrom);
    entries.sort(Comparator.comparingInt(entry -> entry.change.stars()));
    SetupRow[] chosen = new SetupRow[jobs.size()];
    for (SetupRow entry : entries) {
      Change change = entry.change;
      int end = change.to == ALL ? jobs.size() : change.to + 1;
      for (int to = Math.max(0, change.to); to < end; to++) {
        // A job that follows itself changes nothing, unless a row says so by name.
        if (to != from || (change.from == from && change.to == to)) {
          chosen[to] = closer(chosen[to], entry, machine, from, to);
        }
      }
    }
    return Arrays.stream(chosen).mapToDouble(entry -> entry == null ? 0 : entry.time).toArray();
  }

  private SetupRow closer(
      @Nullable SetupRow held, SetupRow offered, int machine, int from, int to) {
    if (held == null) {
      return offered;
    }
    if (held.change.stars() == offered.change.stars() && held.time != offered.time) {
      reading.refuse(
          offered.cell,
          "this row and the one at %s give different setups on %s from %s to %s; add a row for just that"
              .formatted(
                  held.cell.address(),
                  machines.get(machine),
                  from == NO_JOB ? START : jobs.get(from),
                  jobs.get(to)));
    }
    return held;
  }
}
