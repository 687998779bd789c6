package ejsp.report;

import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reports to test with. */
public final class Samples {
  /** One machine, one vehicle and two jobs, all with names that could break a file. */
  public static final Path SHOP = Path.of("src/test/resources/report/shop.json");

  /**
   * Three schedules worked out on paper, stated as another tool might: without run, fleet or energy
   * terms. The first waits after a setup, and after an empty leg.
   */
  public static final Path RESULT = Path.of("src/test/resources/report/result.json");

  private Samples() {}

  static Report small() {
    return Report.of(List.of(smallResult("paper")));
  }

  /** A weekend with every rule of a plant, over which clocks in New York go forward. */
  static Shop plantShop() {
    return ShopFiles.read(SHOP.resolveSibling("plant.json"));
  }

  /** Its one schedule, which was worked out on paper. */
  static CheckedResult plantResult(Shop shop) {
    return new CheckedResult(
        "paper", shop, ResultFiles.read(SHOP.resolveSibling("plant.result.json")));
  }

  static Report plant() {
    return Report.of(List.of(plantResult(plantShop())));
  }

  static Shop anyPlant(long seed) {
    return RandomPlants.anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
  }

  /** One order on one machine that follows the calendar, from Monday 4 January 2027 in minutes. */
  static Report oneOrder(double release, double minutes, ShiftCalendar calendar) {
    Machine machine =
        new Machine("M", "M", List.of(new Speed(1, 6)), 0, 0, Setups.NONE)
            .withAvailability(Availability.of(calendar.name()));
    Shop shop =
        new Shop(
            "one",
            List.of(new Job("J", release, List.of(Operation.on("M", minutes)))),
            List.of(machine),
            List.of(),
            null,
            new Units("min", "kW"),
            LocalDateTime.of(2027, 1, 4, 0, 0),
            List.of(),
            List.of(),
            List.of(calendar));
    return Report.of(List.of(random(shop, 1)));
  }

  /** Takes the start and the end of each open stretch. */
  static ShiftCalendar calendar(double period, double... times) {
    return new ShiftCalendar(
        "shifts",
        period,
        IntStream.range(0, times.length / 2)
            .mapToObj(at -> new Stretch(times[2 * at], times[2 * at + 1]))
            .toList());
  }

  static Report smallIn(Units units) {
    Shop bare = ShopFiles.read(SHOP);
    Shop shop =
        new Shop(bare.name(), bare.jobs(), bare.machines(), bare.vehicles(), bare.layout(), units);
    return Report.of(List.of(new CheckedResult("paper", shop, ResultFiles.read(RESULT))));
  }

  /** The third schedule, after which the vehicle takes each job back to the store. */
  static Report delivered() {
    Shop bare = ShopFiles.read(SHOP);
    Layout oneWay = Objects.requireNonNull(bare.layout());
    Layout layout = new Layout(oneWay.locations(), oneWay.distances(), "Store", "Store");
    Shop shop = new Shop(bare.name(), bare.jobs(), bare.machines(), bare.vehicles(), layout);
    Schedule third = ResultFiles.read(RESULT).solutions().get(2);
    String vehicle = bare.vehicles().get(0).id();
    List<Transport> trips = new ArrayList<>(third.transports());
    trips.add(new Transport("</script><b>", 2, vehicle, 1, 14, 16, 22));
    trips.add(new Transport("=SUM(A1)", 2, vehicle, 1, 22, 27, 33));
    Schedule schedule = new Schedule(new Objectives(33, 4, 253), null, third.operations(), trips);
    Result result = new Result(shop.name(), 1, null, Proof.NONE, List.of(schedule));
    return Report.of(List.of(new CheckedResult("paper", shop, result)));
  }

  /** The schedules of {@link #RESULT}, with both jobs due at this time. */
  static Report smallDueAt(double due) {
    Shop shop = withDueTimes(ShopFiles.read(SHOP), job -> due);
    return Report.of(List.of(new CheckedResult("paper", shop, ResultFiles.read(RESULT))));
  }

  /** The shop with a due time for each job, by the job's position. */
  static Shop withDueTimes(Shop shop, IntToDoubleFunction due) {
    List<Job> jobs =
        IntStream.range(0, shop.jobs().size())
            .mapToObj(job -> shop.jobs().get(job).withDue(due.applyAsDouble(job), 1))
            .toList();
    return new Shop(shop.name(), jobs, shop.machines(), shop.vehicles(), shop.layout());
  }

  static CheckedResult smallResult(String label) {
    return new CheckedResult(label, ShopFiles.read(SHOP), ResultFiles.read(RESULT));
  }

  static CheckedResult warned(String label, List<String> warnings) {
    return new CheckedResult(
        label, ShopFiles.read(SHOP), ResultFiles.read(RESULT).withWarnings(warnings));
  }

  /** Random schedules, whose times have as many digits as times can. */
  static CheckedResult random(Shop shop, int schedules) {
    CompiledShop compiled = new CompiledShop(shop);
    Decoder decoder = new Decoder(compiled);
    List<Schedule> solutions =
        LongStream.range(0, schedules)
            .mapToObj(seed -> decoder.decode(RandomShops.plan(compiled, seed)))
            .toList();
    Result result = new Result(shop.name(), shop.vehicles().size(), null, Proof.NONE, solutions);
    return new CheckedResult("random", shop, result);
  }

  /** The example shop under names as long as an order system makes them. */
  static Report longNames(Path folder) throws IOException {
    String json =
        Files.readString(Path.of("instances/example.json"))
            .replaceAll(
                "\"(Shaft|Flange|Axle|Housing|Bracket|Gear)\"",
                "\"Order 2026-0046 $1 for the gearbox, cast iron, with WIDE MOUNTING FLANGE\"")
            .replaceAll(
                "\"(Saw|Lathe|Mill|Drill)\"",
                "\"Five-axis machining centre $1 in the old hall by the north gate\"");
    return Report.of(
        List.of(random(ShopFiles.read(Files.writeString(folder.resolve("long.json"), json)), 2)));
  }

  static Report large() {
    return Report.of(List.of(random(ShopFiles.read(Path.of("instances/30x10x8.json")), 100)));
  }
}
