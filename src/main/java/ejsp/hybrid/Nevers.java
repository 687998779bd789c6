package ejsp.hybrid;

import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.plan.Times;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the huge times that stand for "never" from the searches, whose temperatures and prices they
 * would swamp. The searches get a shop in which such a time is just worse than any other plan.
 */
final class Nevers {
  /** Huge times keep their proportions up to this factor, in case some cannot be avoided. */
  private static final double WIDEST_RATIO = 1000;

  /** A smaller number is more likely meant as it stands: a night's drying, in seconds. */
  private static final double LEAST_NEVER = 999_999;

  final CompiledShop given;

  /** The given shop itself if that has no such times. */
  final CompiledShop searched;

  private final List<Criterion> criteria;
  private final @Nullable Leap leap;

  Nevers(CompiledShop given, List<Criterion> criteria) {
    this.given = given;
    this.criteria = criteria;
    Leap found =
        Method.HUGE_TIMES.takes(given, criteria) && hasNever(given)
            ? Leap.toNever(new Routes(given)).orElse(null)
            : null;
    leap = found;
    double factor = criteria.contains(Criteria.TARDINESS) ? spreadOfWeights(given.shop) : 1;
    searched = found == null ? given : Times.changed(given, time -> shortened(found, factor, time));
  }

  /**
   * Offers a plan to the front, where one without a huge time beats all that have one. Those may
   * save some idle time, or seem to meet a far due time, but nobody would run them, and their
   * values would set the scale of the whole front.
   */
  void offer(Front<Plan> front, Objectives values, Plan plan) {
    if (avoidsHugeTimes()) {
      BitSet ordinary = new BitSet();
      for (int index = 0; index < front.size(); index++) {
        ordinary.set(index, !hasHugeTime(front.members().get(index).values()));
      }
      if (!ordinary.isEmpty() || !hasHugeTime(values)) {
        front.retain(ordinary);
      }
      if (!ordinary.isEmpty() && hasHugeTime(values)) {
        return;
      }
    }
    front.offer(values, () -> plan);
  }

  /** A member's values in the shop as given. Any thread may ask. */
  Objectives asGiven(Front.Member<Plan> member) {
    return hasHugeTime(member.values())
        ? new Decoder(given).evaluate(member.item())
        : member.values();
  }

  /** The front by the values that its plans have in the shop as given. */
  Front<Plan> asGiven(Front<Plan> front) {
    if (leap == null) {
      return front;
    }
    Decoder decoder = new Decoder(given);
    Front<Plan> result = new Front<>(criteria);
    for (Front.Member<Plan> member : front.members()) {
      Objectives values = decoder.evaluate(member.item());
      if (member.seeded()) {
        result.seed(values, member.item());
      } else {
        result.offer(values, member::item);
      }
    }
    return result;
  }

  boolean avoidsHugeTimes() {
    return leap != null && criteria.stream().anyMatch(Criterion::favoursTopSpeed);
  }

  /** A huge time in the lightest job has to cost more than making all the others late. */
  private static double spreadOfWeights(Shop shop) {
    DoubleSummaryStatistics weights =
        shop.jobs().stream()
            .filter(job -> job.due() != null && job.weight() > 0)
            .mapToDouble(Job::weight)
            .summaryStatistics();
    return Math.max(1, Math.min(WIDEST_RATIO, weights.getSum() / weights.getMin()));
  }

  private static boolean hasNever(CompiledShop shop) {
    DoubleSummaryStatistics amounts = new DoubleSummaryStatistics();
    Times.forEach(shop, (amount, speeds) -> amounts.accept(amount));
    return amounts.getMax() >= LEAST_NEVER;
  }

  private boolean hasHugeTime(Objectives values) {
    return leap != null && leap.isPassedBy(values.makespan());
  }

  private static double shortened(Leap leap, double factor, double time) {
    if (!leap.isPassedBy(time)) {
      return time;
    }
    double ratio = Math.min(WIDEST_RATIO, time / leap.huge()) * factor;
    return Math.min(time, Math.ceil(leap.ordinary() * ratio) + 1);
  }
}
