package ejsp.front;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The crowding distance of Deb et al. (2002), kept current while points are removed. */
public final class Crowding {

  /** By axis and point: the value, and the neighbours in that axis, -1 at either end. */
  private final double[][] value;

  private final int[][] below;
  private final int[][] above;
  private final double[] span;

  public Crowding(List<Objectives> points) {
    List<Criterion> axes = points.isEmpty() ? List.of() : points.get(0).criteria();
    span = new double[axes.size()];
    value = new double[axes.size()][points.size()];
    below = new int[axes.size()][points.size()];
    above = new int[axes.size()][points.size()];
    for (int axis = 0; axis < span.length; axis++) {
      Criterion criterion = axes.get(axis);
      Arrays.setAll(value[axis], point -> points.get(point).get(criterion));
      link(axis, Ranking.ascending(value[axis]));
    }
  }

  /** The points left after removing the least protected and most crowded one, again and again. */
  static BitSet thin(List<Objectives> points, int[] protection, int size) {
    Crowding crowding = new Crowding(points);
    BitSet kept = new BitSet();
    kept.set(0, points.size());
    for (int left = points.size(); left > size; left--) {
      int worst = crowding.mostCrowded(kept, protection);
      kept.clear(worst);
      crowding.remove(worst);
    }
    return kept;
  }

  /** Infinite for a point at either end of a criterion in which the points differ. */
  public double distance(int point) {
    double sum = 0;
    for (int axis = 0; axis < span.length; axis++) {
      if (span[axis] > 0) {
        if (below[axis][point] < 0 || above[axis][point] < 0) {
          return Double.POSITIVE_INFINITY;
        }
        sum += (value[axis][above[axis][point]] - value[axis][below[axis][point]]) / span[axis];
      }
    }
    return sum;
  }

  private int mostCrowded(BitSet kept, int[] protection) {
    int worst = kept.nextSetBit(0);
    double least = distance(worst);
    for (int point = worst; point >= 0; point = kept.nextSetBit(point + 1)) {
      double distance = distance(point);
      if (protection[point] < protection[worst]
          || (protection[point] == protection[worst] && distance < least)) {
        worst = point;
        least = distance;
      }
    }
    return worst;
  }

  private void link(int axis, int[] order) {
    for (int rank = 0; rank < order.length; rank++) {
      below[axis][order[rank]] = rank == 0 ? -1 : order[rank - 1];
      above[axis][order[rank]] = rank == order.length - 1 ? -1 : order[rank + 1];
      span[axis] = value[axis][order[rank]] - value[axis][order[0]];
    }
  }

  private void remove(int point) {
    for (int axis = 0; axis < span.length; axis++) {
      if (below[axis][point] >= 0) {
        above[axis][below[axis][point]] = above[axis][point];
      }
      if (above[axis][point] >= 0) {
        below[axis][above[axis][point]] = below[axis][point];
      }
    }
  }
}
