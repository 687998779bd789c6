package ejsp.search.general;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Objectives;
import ejsp.search.Dice;
import ejsp.search.Effort;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A walk by random changes of any size, each priced by a whole decode, for tiny shops. There a
 * point of the front may lie far from all others, behind a jump that no sweep's ceilings allow.
 */
public final class Wandering {

  private final CompiledShop shop;
  private final Decoder decoder;
  private final Dice dice;
  private final ExtraMoves extraMoves;
  private long evaluations;

  public Wandering(CompiledShop shop, long seed) {
    this.shop = shop;
    decoder = new Decoder(shop);
    dice = new Dice(seed);
    double typicalTask =
        IntStream.range(0, shop.taskCount)
            .filter(task -> shop.isOperation[task])
            .mapToDouble(task -> shop.baseTime[task][shop.choices[task][0]])
            .average()
            .orElse(1);
    extraMoves = new ExtraMoves(shop, typicalTask, dice);
  }

  /** Takes every step that is not dominated, and now and then goes back to a plan of the front. */
  public void run(Plan start, Effort effort, Front<Plan> front) {
    Plan plan = start;
    Objectives values = decoder.evaluate(start);
    while (effort.used(evaluations + 1) < 1) {
      Plan next = evaluations == 0 ? start : changed(plan);
      Objectives nextValues = decoder.evaluate(next);
      evaluations++;
      front.offer(nextValues, () -> next);
      if (evaluations % SEARCH.stepsPerWalk() == 0) {
        Front.Member<Plan> member = front.members().get(dice.below(front.size()));
        plan = member.item();
        values = member.values();
      } else if (!values.dominates(nextValues)) {
        plan = next;
        values = nextValues;
      }
    }
  }

  public long evaluations() {
    return evaluations;
  }

  private Plan changed(Plan plan) {
    if (!shop.hasExtras()) {
      return rearranged(plan);
    }
    boolean rearranges = dice.below(2) == 0;
    Plan next = rearranges ? rearranged(plan) : plan;
    Extras extras = next.extras(shop);
    int[] resources = next.resources();
    for (int left = dice.geometric(3) + (rearranges ? 0 : 1); left > 0; left--) {
      int task = dice.below(shop.taskCount);
      if (shop.charging != null
          && !shop.isOperation[task]
          && (shop.pricing == null || dice.below(2) == 0)) {
        extraMoves.changeStop(extras, task, resources[task]);
      } else if (shop.pricing != null) {
        changeWaits(next, extras, task);
      }
    }
    return new Plan(next.order(), resources, next.levels(), extras);
  }

  /** At times the tasks after it stop waiting, or they would not follow it to an earlier time. */
  private void changeWaits(Plan plan, Extras extras, int task) {
    int[] order = plan.order();
    int place = ArrayUtils.indexOf(order, task);
    ShopFloor floor = new ShopFloor(shop);
    floor.follow(extras);
    floor.play(order, 0, place + 1, plan.resources(), plan.levels());
    extraMoves.changeWaits(extras, task, floor.lastPreparationStart(), floor.lastStart());
    if (dice.below(3) == 0) {
      Arrays.stream(order, place + 1, order.length).forEach(later -> extras.setWaits(later, 0, 0));
    }
  }

  private Plan rearranged(Plan plan) {
    int[] jobs = Arrays.stream(plan.order()).map(task -> shop.jobOf[task]).toArray();
    int[] resources = plan.resources();
    int[] levels = plan.levels();
    for (int left = dice.below(SEARCH.mostChangesPerStep()); left >= 0; left--) {
      switch (dice.below(5)) {
        case 0 -> jobs = withJobAtOneEnd(jobs, dice.below(shop.jobCount));
        case 1 -> ArrayUtils.swap(jobs, dice.below(jobs.length), dice.below(jobs.length));
        default -> reassign(dice.below(shop.taskCount), resources, levels);
      }
    }
    int[] next = shop.firstTask.clone();
    return plan.with(Arrays.stream(jobs).map(job -> next[job]++).toArray(), resources, levels);
  }

  private int[] withJobAtOneEnd(int[] jobs, int job) {
    IntStream own = Arrays.stream(jobs).filter(other -> other == job);
    IntStream others = Arrays.stream(jobs).filter(other -> other != job);
    return (dice.below(2) == 0 ? IntStream.concat(own, others) : IntStream.concat(others, own))
        .toArray();
  }

  private void reassign(int task, int[] resources, int[] levels) {
    if (shop.isOperation[task]) {
      resources[task] = shop.choices[task][dice.below(shop.choices[task].length)];
      levels[task] = dice.below(shop.machineLevels[resources[task]].count());
    } else if (shop.vehicleCount > 0) {
      resources[task] = dice.below(shop.vehicleCount);
      levels[task] = dice.below(shop.vehicleLevels[resources[task]].count());
    }
  }
}
