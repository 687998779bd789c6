package ejsp.cli;

import ejsp.check.Checker;
import ejsp.io.table.EarlierReading;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import ejsp.solver.ShopDigest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Serves results that were stored for a workbook of which their release passed over some columns or
 * sheets. They are held against the shop that it saw, by all rules, and a warning says so.
 */
final class EarlierResults {
  private final Supplier<Optional<EarlierReading>> reading;
  private final Console console;

  EarlierResults(Supplier<Optional<EarlierReading>> reading, Console console) {
    this.reading = reading;
    this.console = console;
  }

  /** The shop against which to check a result: today's, unless the earlier one suits it better. */
  Shop shopFor(Result result, Shop today) {
    Optional<EarlierReading> earlier = readingOf(result, today);
    if (earlier.isEmpty()) {
      return today;
    }
    long now = violations(today, result);
    long then = violations(earlier.get().shop(), result);
    if (then < now) {
      console.warn(
          "the result was made without %s, and is checked without them; solve again for a plan in which they count"
              .formatted(earlier.get().unread()));
      return earlier.get().shop();
    }
    if (then == 0) {
      console.warn(
          "the result was made without %s, but its schedules fit them too"
              .formatted(earlier.get().unread()));
    }
    return today;
  }

  /** The shop that the result's release saw in tables that are refused today. Else refuses them. */
  Shop shopDespite(InvalidInputException refusal, Result result) {
    EarlierReading earlier;
    try {
      earlier = readingOf(result).orElseThrow(() -> refusal);
    } catch (InvalidInputException e) {
      // A file that cannot be opened fails again, and the first message names its path.
      throw refusal;
    }
    console.warn(
        "the result was made without %s, and is checked without them; to solve again, first correct %s"
            .formatted(earlier.unread(), refusal.faults().get(0)));
    return earlier.shop();
  }

  /**
   * The result's schedules, timed anew if they were made for the earlier shop. None if that had
   * other jobs. Any other result keeps its own, for the caller to check.
   */
  List<Schedule> starts(Result result, Path path, Shop today) {
    PriceOptions.missingFor(result, today).ifPresent(line -> console.warnOf(path, line));
    Optional<EarlierReading> earlier =
        readingOf(result, today)
            .filter(each -> violations(each.shop(), result) == 0 && violations(today, result) > 0);
    if (earlier.isEmpty()) {
      return result.solutions();
    }
    List<Schedule> starts =
        tasks(earlier.get().shop()).equals(tasks(today)) ? retimed(result, today) : List.of();
    console.warn(
        "%s was made without %s, so %s"
            .formatted(
                path.getFileName(),
                earlier.get().unread(),
                starts.isEmpty()
                    ? "the search cannot start from it"
                    : "the search starts from its order of work, timed anew"));
    return starts;
  }

  /** The earlier shop, unless the result is foreign or knew all that counts. */
  private Optional<EarlierReading> readingOf(Result result) {
    RunRecord run = result.run();
    if (run == null
        || ShopDigest.wasForPlant(run)
        || result.warnings().stream().anyMatch(EarlierReading::isOutdatedBy)) {
      return Optional.empty();
    }
    return reading.get();
  }

  /** The same with today's fleet. */
  private Optional<EarlierReading> readingOf(Result result, Shop today) {
    int fleet = today.vehicles().size();
    return readingOf(result)
        .map(
            each ->
                fleet == 0
                    ? each
                    : new EarlierReading(each.shop().withFleet(fleet), each.unread()));
  }

  private static List<Schedule> retimed(Result result, Shop shop) {
    CompiledShop compiled = new CompiledShop(shop);
    Decoder decoder = new Decoder(compiled);
    return result.solutions().stream()
        .map(schedule -> Plan.of(compiled, schedule))
        // Those schedules knew no batteries or prices, so they name no charges or waits to keep.
        .map(plan -> new Plan(plan.order(), plan.resources(), plan.levels()))
        .filter(plan -> decoder.evaluate(plan).exist())
        .map(decoder::decode)
        .toList();
  }

  /** What a plan refers to: each step's machines, and each machine's place and speeds. */
  private static Set<Object> tasks(Shop shop) {
    return Stream.<Object>concat(
            shop.jobs().stream()
                .map(
                    job ->
                        List.of(
                            job.id(),
                            job.routing().stream().map(step -> step.times().keySet()).toList())),
            shop.machines().stream()
                .map(machine -> List.of(machine.id(), machine.location(), machine.speeds())))
        .collect(Collectors.toSet());
  }

  private static long violations(Shop shop, Result result) {
    return result.solutions().stream()
        .mapToLong(schedule -> Checker.check(shop, schedule).violations().size())
        .sum();
  }
}
