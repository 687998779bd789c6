package ejsp.plan;

import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.shop.Stretch;
import ejsp.shop.Vehicle;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every number of a shop that can delay a task: releases, ready times, lags, loading times, setups,
 * operations and distances, and apart from those the edges of closed time. Due times delay nothing,
 * so they are neither visited nor changed.
 */
public final class Times {
  /** Takes an amount, and the speeds that may divide it, slowest first. */
  @FunctionalInterface
  public interface Visitor {
    void visit(double amount, double[] speeds);
  }

  private static final double[] NO_SPEED = {1};
  private static final Set<ShopRule> CLOSING =
      Set.of(ShopRule.CALENDARS, ShopRule.BREAKS, ShopRule.OUTAGES);

  /** The rules that a shop no longer uses once their times are changed to 0. */
  private static final Set<ShopRule> MERE_TIMES = Set.of(ShopRule.LAGS, ShopRule.HANDLING);

  private final CompiledShop shop;
  private final DoubleUnaryOperator change;
  private final Map<String, Integer> machineIndex;

  private Times(CompiledShop shop, DoubleUnaryOperator change) {
    this.shop = shop;
    this.change = change;
    machineIndex = Ids.index(shop.shop.machines(), Machine::id);
  }

  /** Whether a machine or vehicle has a calendar, a break or an outage. */
  public static boolean hasClosedTime(CompiledShop shop) {
    return !Collections.disjoint(shop.rules, CLOSING);
  }

  /** The times from which the jobs, the machines and the vehicles are there. */
  public static DoubleStream starts(CompiledShop shop) {
    return DoubleStream.concat(Arrays.stream(shop.release), Arrays.stream(shop.ready));
  }

  /** The times, other than setups, that no speed changes. */
  public static DoubleStream fixed(CompiledShop shop) {
    DoubleStream handling =
        shop.shop.vehicles().stream()
            .flatMapToDouble(each -> DoubleStream.of(each.loadTime(), each.unloadTime()));
    return DoubleStream.concat(
        starts(shop), DoubleStream.concat(Arrays.stream(shop.lag), handling));
  }

  /** The periods of the calendars that machines and vehicles follow. */
  public static DoubleStream periods(CompiledShop shop) {
    return calendars(shop).mapToDouble(ShiftCalendar::period);
  }

  /**
   * The periods, and the times up to a limit at which a shift, a break or an outage starts or ends.
   */
  public static DoubleStream edges(CompiledShop shop, double limit) {
    Stream<List<Stretch>> closures =
        shop.shop.availabilities().stream()
            .distinct()
            .flatMap(each -> Stream.of(each.breaks(), each.outages()));
    DoubleStream edges =
        Stream.concat(calendars(shop).map(ShiftCalendar::open), closures)
            .flatMap(List::stream)
            .flatMapToDouble(stretch -> DoubleStream.of(stretch.from(), stretch.to()));
    return DoubleStream.concat(periods(shop), edges.filter(time -> time > 0 && time <= limit));
  }

  /** Visits all but the edges of closed time. */
  public static void forEach(CompiledShop shop, Visitor visitor) {
    fixed(shop).forEach(time -> visitor.visit(time, NO_SPEED));
    for (int machine = 0; machine < shop.machineCount; machine++) {
      boolean hasTable = shop.shop.machines().get(machine).setups().between().size() > 0;
      for (int row = hasTable ? 0 : shop.familyCount; row <= shop.familyCount; row++) {
        visit(shop.setup[machine][row], NO_SPEED, visitor);
      }
    }
    for (int task = 0; task < shop.taskCount; task++) {
      for (int machine : shop.choices[task]) {
        visitor.visit(shop.baseTime[task][machine], shop.machineLevels[machine].speed);
      }
    }
    double[] speeds = fleetSpeeds(shop);
    for (int place = 0; place < shop.distance.length && shop.vehicleCount > 0; place++) {
      visit(shop.distance[place], speeds, visitor);
    }
  }

  /**
   * The same shop with other times, which has the same plans. Closed time, a state, batteries and a
   * tariff stay as they are.
   *
   * @param change from each time at top speed to the new one
   */
  public static CompiledShop changed(CompiledShop shop, DoubleUnaryOperator change) {
    CompiledShop changed = new CompiledShop(new Times(shop, change).shop());
    // A copy that has lost a rule would pass for a shop that more methods take.
    if (!shop.rules.stream()
        .allMatch(rule -> changed.rules.contains(rule) || MERE_TIMES.contains(rule))) {
      throw new IllegalStateException(
          "a copy of a shop with " + shop.rules + " has " + changed.rules);
    }
    return changed;
  }

  private Shop shop() {
    Shop old = shop.shop;
    return new Shop(
        old.name(),
        old.jobs().stream().map(this::job).toList(),
        old.machines().stream().map(this::machine).toList(),
        old.vehicles().stream().map(this::vehicle).toList(),
        old.layout() == null || shop.vehicleCount == 0 ? null : layout(old.layout()),
        old.units(),
        old.start(),
        old.families(),
        List.of(),
        old.calendars(),
        old.state(),
        old.chargers(),
        old.tariff());
  }

  private Job job(Job job) {
    return job.withRoute(
        amount(job.release(), 1), job.operations().stream().map(this::step).toList());
  }

  private Operation step(Operation operation) {
    Map<String, Double> times = new LinkedHashMap<>(operation.times());
    times.replaceAll(
        (id, time) -> amount(time, shop.machineLevels[Ids.find(machineIndex, id)].topSpeed()));
    return new Operation(times, operation.name(), amount(operation.lag(), 1));
  }

  private Machine machine(Machine machine) {
    List<Double> first = machine.setups().first().stream().map(time -> amount(time, 1)).toList();
    return machine.withSetups(
        new Setups(first, table(machine.setups().between(), 1)), machine.setupAhead());
  }

  private Vehicle vehicle(Vehicle vehicle) {
    return vehicle.withHandling(amount(vehicle.loadTime(), 1), amount(vehicle.unloadTime(), 1));
  }

  private Layout layout(Layout layout) {
    double[] speeds = fleetSpeeds(shop);
    Matrix distances = table(layout.distances(), speeds[speeds.length - 1]);
    return new Layout(layout.locations(), distances, layout.source(), layout.sink());
  }

  private Matrix table(Matrix table, double topSpeed) {
    return Matrix.of(
        IntStream.range(0, table.size())
            .mapToObj(row -> Arrays.stream(table.row(row)).map(a -> amount(a, topSpeed)).toArray())
            .toArray(double[][]::new));
  }

  /**
   * An unchanged amount is returned as it is, since dividing and multiplying could move a digit.
   */
  private double amount(double amount, double topSpeed) {
    double time = change.applyAsDouble(amount / topSpeed);
    return time == amount / topSpeed ? amount : time * topSpeed;
  }

  private static Stream<ShiftCalendar> calendars(CompiledShop shop) {
    return shop.shop.availabilities().stream()
        .flatMap(each -> shop.shop.calendarOf(each).stream())
        .distinct();
  }

  private static double[] fleetSpeeds(CompiledShop shop) {
    return Arrays.stream(shop.vehicleLevels)
        .flatMapToDouble(levels -> Arrays.stream(levels.speed))
        .sorted()
        .distinct()
        .toArray();
  }

  private static void visit(double[] amounts, double[] speeds, Visitor visitor) {
    for (double amount : amounts) {
      visitor.visit(amount, speeds);
    }
  }
}
