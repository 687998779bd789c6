package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a shop out as tables. Each row holds strings and doubles, and the first row is the header.
 */
final class ShopRows {
  private final Shop shop;
  private final Map<Topic, List<List<Object>>> tables = new EnumMap<>(Topic.class);
  private final List<String> jobs;
  private final Quoting places;
  private final boolean hasStepNames;
  private long cells;

  private ShopRows(Shop shop) {
    this.shop = shop;
    hasStepNames = !shop.jobs().stream().allMatch(ShopRows::isNumbered);
    Quoting jobNames = new Quoting(shop.jobs().stream().map(Job::id));
    jobs = shop.jobs().stream().map(job -> jobNames.of(job.id())).toList();
    Layout layout = shop.layout();
    // A machine's name also names its location, so the two kinds are quoted alike.
    places =
        new Quoting(
            Stream.concat(
                shop.machines().stream().flatMap(each -> Stream.of(each.id(), each.location())),
                layout == null ? Stream.of() : layout.locations().stream()));
  }

  static Map<Topic, List<List<Object>>> of(Shop shop) {
    ShopRows rows = new ShopRows(shop);
    for (Topic topic : Topic.values()) {
      if (topic != Topic.DISTANCES) {
        rows.header(topic);
      }
    }
    rows.jobs();
    shop.machines().forEach(rows::machine);
    rows.vehicles();
    rows.distances(shop.layout());
    rows.settings(shop.layout());
    return rows.tables;
  }

  private void header(Topic topic) {
    add(
        topic,
        topic.writtenColumns().stream()
            .filter(column -> column != Column.STEP_NAME || hasStepNames)
            .map(column -> column == Column.DUE ? dueTitle() : column.title())
            .toArray());
  }

  /** Due times that look like dates read back only under a title which says that they are times. */
  private String dueTitle() {
    List<Double> times = shop.jobs().stream().flatMap(job -> Stream.ofNullable(job.due())).toList();
    return CalendarDates.dateAmong(times).isPresent() ? DueTimes.PLAIN_TITLE : Column.DUE.title();
  }

  private void jobs() {
    for (int index = 0; index < jobs.size(); index++) {
      Job job = shop.jobs().get(index);
      add(
          Topic.JOBS,
          jobs.get(index),
          job.release(),
          Objects.<Object>requireNonNullElse(job.due(), ""),
          job.weight() == 1 ? "" : job.weight());
      boolean isNumbered = isNumbered(job);
      for (int at = 0; at < job.operations().size(); at++) {
        Operation operation = job.operations().get(at);
        double step = isNumbered ? Double.parseDouble(job.stepName(at + 1)) : at + 1;
        for (Map.Entry<String, Double> choice : operation.times().entrySet()) {
          List<Object> row =
              new ArrayList<>(
                  List.of(jobs.get(index), step, places.of(choice.getKey()), choice.getValue()));
          if (hasStepNames) {
            row.add(isNumbered ? "" : Quoting.alone(operation.name()));
          }
          add(Topic.ROUTES, row.toArray());
        }
      }
    }
  }

  /**
   * Whether the job needs no column Step name, because its steps have no names or are named by
   * rising numbers such as 10, 20, 30.
   */
  private static boolean isNumbered(Job job) {
    List<Operation> steps = job.operations();
    long last = -1;
    for (Operation step : steps) {
      String name = step.name();
      if (name == null || !name.matches("0|[1-9]\\d{0,8}") || Long.parseLong(name) <= last) {
        return steps.stream().allMatch(each -> each.name() == null);
      }
      last = Long.parseLong(name);
    }
    // The names 1, 2, 3 need that column, since in the column Step they read back as no names.
    return !job.stepName(1).equals("1") || last != steps.size();
  }

  private void machine(Machine machine) {
    String name = places.of(machine.id());
    String location = machine.location().equals(machine.id()) ? "" : places.of(machine.location());
    List<Object> once = List.of(machine.standbyPower(), machine.setupPower(), location);
    speeds(Topic.MACHINES, name, machine.speeds(), once);
    Setups setups = machine.setups();
    // A row with stars also covers the first job, so a machine without first setups needs the
    // default 0.
    double usual = setups.first().isEmpty() ? 0 : commonest(sampleOfChanges(setups.between()));
    firstSetups(name, setups, usual);
    setupsBetween(name, setups.between(), usual);
  }

  private void vehicles() {
    Quoting names = new Quoting(shop.vehicles().stream().map(Vehicle::id));
    for (Vehicle each : shop.vehicles()) {
      speeds(Topic.VEHICLES, names.of(each.id()), each.speeds(), List.of(each.standbyPower()));
    }
  }

  /**
   * Adds a row per speed. Values for all speeds stand in the first row alone, so that a user
   * changes them in one place.
   */
  private void speeds(Topic topic, String name, List<Speed> levels, List<Object> once) {
    for (Speed level : levels) {
      List<Object> row = new ArrayList<>(List.of(name, level.speed(), level.power()));
      row.addAll(level.equals(levels.get(0)) ? once : Collections.nCopies(once.size(), ""));
      add(topic, row.toArray());
    }
  }

  private void firstSetups(String machine, Setups setups, double general) {
    if (setups.first().isEmpty()) {
      return;
    }
    Double usual = commonest(setups.first().stream());
    if (general == 0 || usual != general) {
      add(Topic.SETUPS, machine, SetupTable.START, SetupTable.ANY, usual);
    }
    for (int job = 0; job < jobs.size(); job++) {
      if (!usual.equals(setups.before(job))) {
        add(Topic.SETUPS, machine, SetupTable.START, jobs.get(job), setups.before(job));
      }
    }
  }

  private void setupsBetween(String machine, Matrix times, double usual) {
    if (times.size() == 0) {
      return;
    }
    add(Topic.SETUPS, machine, SetupTable.ANY, SetupTable.ANY, usual);
    for (int from = 0; from < times.size(); from++) {
      for (int to = 0; to < times.size(); to++) {
        if (Double.compare(times.get(from, to), from == to ? 0 : usual) != 0) {
          add(Topic.SETUPS, machine, jobs.get(from), jobs.get(to), times.get(from, to));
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

  private void distances(@Nullable Layout layout) {
    List<String> names =
        layout == null ? List.of() : layout.locations().stream().map(places::of).toList();
    add(Topic.DISTANCES, Stream.concat(Stream.of("From \\ To"), names.stream()).toArray());
    for (int from = 0; layout != null && from < names.size(); from++) {
      List<Object> row = new ArrayList<>(List.of(names.get(from)));
      Arrays.stream(layout.distances().row(from)).forEach(row::add);
      add(Topic.DISTANCES, row.toArray());
    }
  }

  private void settings(@Nullable Layout layout) {
    String sink = layout == null ? null : layout.sink();
    add(Topic.SHOP, ShopSettings.Key.NAME.title(), Quoting.alone(shop.name()));
    add(Topic.SHOP, ShopSettings.Key.TIME_UNIT.title(), Quoting.alone(shop.units().time()));
    add(Topic.SHOP, ShopSettings.Key.POWER_UNIT.title(), Quoting.alone(shop.units().power()));
    add(
        Topic.SHOP,
        ShopSettings.Key.SOURCE.title(),
        layout == null ? "" : places.of(layout.source()));
    add(Topic.SHOP, ShopSettings.Key.SINK.title(), sink == null ? "" : places.of(sink));
  }

  private void add(Topic topic, Object... row) {
    cells += row.length;
    if (cells > TableQuota.CELLS) {
      throw new InvalidInputException(TableQuota.tooMuch(TableQuota.CELLS + " cells"));
    }
    tables.computeIfAbsent(topic, unused -> new ArrayList<>()).add(List.of(row));
  }
}
