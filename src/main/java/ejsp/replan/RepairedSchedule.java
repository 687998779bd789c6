package ejsp.replan;

import ejsp.hybrid.HybridSolver;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Picking;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Times the plan of a {@link Repair}, with the further charges that it needs. */
final class RepairedSchedule {
  /** For a search that only has to find some schedule. Work as its budget makes it repeat. */
  private static final long EVALUATIONS = 20_000;

  private final CompiledShop shop;
  private final Decoder decoder;

  private RepairedSchedule(Shop shop) {
    this.shop = new CompiledShop(shop);
    decoder = new Decoder(this.shop);
  }

  /**
   * Takes the shop with its state, and the old tasks that have not begun.
   *
   * @throws NoScheduleException if shifts or batteries leave none
   */
  static Schedule of(Shop shop, Tasks old, Consumer<String> warnings) {
    RepairedSchedule timer = new RepairedSchedule(shop);
    Repair repair = new Repair(timer.shop, old);
    Schedule schedule =
        timer.shop.charging == null
            ? timer.decoder.decode(repair.plan())
            : timer.charged(repair).orElseGet(() -> timer.searched(warnings));
    if (!schedule.objectives().exist()) {
      NoScheduleException.throwIfExplained(shop);
    }
    return Runner.withCheckedValues("the repair", shop, schedule);
  }

  /** The old charges alone are tried first, unless there are trips for which none was planned. */
  private Optional<Schedule> charged(Repair repair) {
    Plan sparing = Stops.elseNone(shop, repair.plan());
    Plan careful = Stops.elseAsNeeded(shop, repair.plan());
    return (repair.hasNewTrips() ? List.of(careful, sparing) : List.of(sparing, careful))
        .stream()
            .filter(plan -> decoder.evaluate(plan).exist())
            .min(Comparator.comparingLong(this::tripsMadeOtherwise))
            .map(decoder::decode)
            .map(this::withoutIdleWaits);
  }

  private long tripsMadeOtherwise(Plan plan) {
    Plan played = decoder.settled(plan);
    int[] resources = plan.resources();
    int[] levels = plan.levels();
    int[] playedResources = played.resources();
    int[] playedLevels = played.levels();
    return IntStream.range(0, shop.taskCount)
        .filter(
            task -> resources[task] != playedResources[task] || levels[task] != playedLevels[task])
        .count();
  }

  /** Without a tariff, a charge has waited for its old time only to keep its turn. */
  private Schedule withoutIdleWaits(Schedule schedule) {
    return shop.pricing == null ? decoder.decode(Plan.earliest(shop, schedule)) : schedule;
  }

  private Schedule searched(Consumer<String> warnings) {
    Request request = Request.of(shop.shop).withEvaluations(EVALUATIONS).withThreads(1);
    Result found = Runner.run(HybridSolver.withoutProofs(), request, Control.unlimited());
    warnings.accept(
        "in the old order of work some trip is beyond every vehicle's battery or shifts, so the repaired schedule comes from a short search and need not keep that order");
    return found.solutions().get(Picking.best(found.points(), request.criteria().get(0)));
  }
}
