package ejsp.search.beam;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.front.Ranking;
import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.search.Effort;
import ejsp.search.Weighting;
import ejsp.search.graph.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Builds a plan trip by trip, for shops whose vehicles are the bottleneck. The vehicle that is free
 * first picks the next job; of all such partial plans, those with the least empty driving and
 * waiting go on.
 */
public final class BeamSearch {

  /**
   * A partial plan in the beam. A lower score is better, and {@code trips} is a hash of the trips
   * that are done.
   */
  private record Entry(PartialPlan plan, double score, long trips) {}

  private final Network network;
  private final CompiledShop shop;
  private final long[] hashes;

  /**
   * By trip: what is taken off a plan's score once it has made that trip. Without it the beam
   * leaves the costly trips to the end. The best credits differ between shops, so the seed draws
   * them.
   */
  private final double[] credit;

  private long evaluations;

  /** The network must have vehicles. */
  public BeamSearch(Network network, long seed) {
    Method.BEAM_SEARCH.require(network.shop, Weighting.MAKESPAN.criteria());
    this.network = network;
    shop = network.shop;
    SplittableRandom random = new SplittableRandom(seed);
    hashes = random.longs(shop.taskCount).toArray();
    double typicalTrip = network.loadedTime() / trips(shop);
    double start = SEARCH.beamStartCredit() * typicalTrip * random.nextDouble();
    double step = SEARCH.beamStepCredit() * typicalTrip * random.nextDouble();
    credit = new double[shop.taskCount];
    Arrays.setAll(
        credit,
        trip ->
            (shop.step(trip) == 1 ? start : -step * (shop.step(trip) - 1))
                + 1e-3 * typicalTrip * random.nextDouble());
  }

  /** The most evaluations that each unit of width takes. */
  public static long evaluationsPerWidth(CompiledShop shop) {
    return (long) trips(shop) * shop.jobCount;
  }

  /**
   * The best plan at this width. Once the effort is used, only the best partial plan goes on.
   *
   * @param kept the share of the guide's trips with which the plan starts
   */
  public Plan run(Plan guide, double kept, int width, Effort effort) {
    int[] start =
        Arrays.stream(guide.order())
            .filter(task -> !shop.isOperation[task])
            .limit((long) (kept * trips(shop)))
            .toArray();
    PartialPlan partial = new PartialPlan(network);
    for (int trip : start) {
      partial = new PartialPlan(partial, shop.jobOf[trip]);
    }
    List<Entry> beam = List.of(new Entry(partial, 0, 0));
    for (int left = trips(shop) - start.length; left > 0; left--) {
      beam = extend(beam, effort.used(evaluations) < 1 ? width : 1);
    }
    return Collections.min(beam, Comparator.comparingDouble(entry -> entry.plan.makespan()))
        .plan
        .plan();
  }

  public long evaluations() {
    return evaluations;
  }

  private static int trips(CompiledShop shop) {
    return (shop.taskCount + shop.jobCount) / 2;
  }

  private List<Entry> extend(List<Entry> beam, int width) {
    double[] scores = new double[beam.size() * shop.jobCount];
    int[] candidates = new int[scores.length];
    int count = 0;
    for (int index = 0; index < beam.size(); index++) {
      Entry entry = beam.get(index);
      for (int job = 0; job < shop.jobCount; job++) {
        int trip = entry.plan.nextTrip(job);
        if (trip <= shop.lastTask(job)) {
          scores[count] = entry.score + entry.plan.waste(job) - credit[trip];
          candidates[count++] = index * shop.jobCount + job;
        }
      }
    }
    evaluations += count;
    return best(beam, candidates, Arrays.copyOf(scores, count), width);
  }

  /** Of plans that have done the same trips and end at the same place, only the best goes on. */
  private List<Entry> best(List<Entry> beam, int[] candidates, double[] scores, int width) {
    List<Entry> best = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    int[] ranked = Ranking.ascending(scores);
    for (int rank = 0; rank < ranked.length && best.size() < width; rank++) {
      Entry parent = beam.get(candidates[ranked[rank]] / shop.jobCount);
      int job = candidates[ranked[rank]] % shop.jobCount;
      int trip = parent.plan.nextTrip(job);
      long trips = parent.trips + hashes[trip];
      if (seen.add(trips + network.exit[trip])) {
        best.add(new Entry(new PartialPlan(parent.plan, job), scores[ranked[rank]], trips));
      }
    }
    return best;
  }
}
