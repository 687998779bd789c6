package ejsp.evolution;

import ejsp.front.Crowding;
import ejsp.front.Ranking;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * Nondominated sorting with crowding distance for ties (Deb et al. 2002). MOEA Framework's version
 * keeps ranks in attribute maps, which would take longer than all the decoding.
 */
final class Survival {
  private Survival() {}

  /**
   * The positions of the best {@code count} points: by front, and in a front the least crowded
   * first.
   */
  static int[] best(List<Objectives> points, int count, Brake brake) {
    int[] best = new int[Math.min(count, points.size())];
    int taken = 0;
    for (Iterator<List<Integer>> fronts = fronts(points, brake).iterator(); taken < best.length; ) {
      List<Integer> front = fronts.next();
      for (int member : leastCrowdedFirst(front.stream().map(points::get).toList())) {
        if (taken < best.length) {
          best[taken++] = front.get(member);
        }
      }
    }
    return best;
  }

  /**
   * Sorts points into fronts, the best first. They are placed in the order of their sums, since a
   * point's sum is above that of every point that dominates it.
   */
  static List<List<Integer>> fronts(List<Objectives> points, Brake brake) {
    double[] sums = new double[points.size()];
    Arrays.setAll(sums, index -> sum(points.get(index)));
    List<List<Integer>> fronts = new ArrayList<>();
    for (int index : Ranking.ascending(sums)) {
      brake.check();
      int rank = 0;
      while (rank < fronts.size() && isDominated(points.get(index), fronts.get(rank), points)) {
        rank++;
      }
      if (rank == fronts.size()) {
        fronts.add(new ArrayList<>());
      }
      fronts.get(rank).add(index);
    }
    return fronts;
  }

  private static double sum(Objectives point) {
    double sum = 0;
    for (Criterion criterion : point.criteria()) {
      sum += point.get(criterion);
    }
    return sum;
  }

  private static boolean isDominated(
      Objectives point, List<Integer> front, List<Objectives> points) {
    for (int member = front.size() - 1; member >= 0; member--) {
      if (points.get(front.get(member)).dominates(point)) {
        return true;
      }
    }
    return false;
  }

  private static int[] leastCrowdedFirst(List<Objectives> front) {
    Crowding crowding = new Crowding(front);
    double[] closeness = new double[front.size()];
    // A finite distance is at most 1 per criterion, so this cap changes only the infinite ones.
    Arrays.setAll(
        closeness, member -> -Math.min(crowding.distance(member), Criteria.ALL.size() + 1));
    return Ranking.ascending(closeness);
  }
}
