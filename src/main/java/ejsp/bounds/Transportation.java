package ejsp.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The transportation problem, by shortest augmenting paths with prices on rows and columns.
 * OR-Tools solves it too, but bounds must work without native libraries.
 */
final class Transportation {
  private final double[][] cost;
  private final int[] wanted;
  private final int[][] flow;
  private final double[] rowPrice;
  private final double[] columnPrice;

  /**
   * The last search's paths: the row that led to each column, and the column that led to each row.
   */
  private final int[] viaRow;

  private final int[] viaColumn;

  private Transportation(int[] demand, double[][] cost) {
    this.cost = cost;
    wanted = demand.clone();
    flow = new int[cost.length][demand.length];
    rowPrice = new double[cost.length];
    columnPrice = new double[demand.length];
    viaRow = new int[demand.length];
    viaColumn = new int[cost.length];
  }

  /**
   * Requires that supply and demand have equal sums, no cost is negative, and a finite total
   * exists.
   */
  static double leastCost(int[] supply, int[] demand, double[][] cost) {
    return solved(supply, demand, cost).total();
  }

  /** Gives each row of a square matrix one column. */
  static Transportation matching(double[][] cost) {
    int[] ones = new int[cost.length];
    Arrays.fill(ones, 1);
    return solved(ones, ones, cost);
  }

  private static Transportation solved(int[] supply, int[] demand, double[][] cost) {
    Transportation problem = new Transportation(demand, cost);
    for (int row = 0; row < supply.length; row++) {
      int left = supply[row];
      while (left > 0) {
        left -= problem.send(row, problem.nearestOpenColumn(row), left);
      }
    }
    return problem;
  }

  /** With those of the columns they add up to no more than any cost, and to each one in use. */
  double[] rowPrices() {
    return rowPrice.clone();
  }

  double[] columnPrices() {
    return columnPrice.clone();
  }

  /** The first column to which the row sends something. */
  int firstColumnOf(int row) {
    return IntStream.range(0, wanted.length)
        .filter(column -> flow[row][column] > 0)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Dijkstra's search on costs less prices. It then updates the prices so that none turns negative.
   */
  private int nearestOpenColumn(int start) {
    double[] toColumn = new double[wanted.length];
    double[] toRow = new double[cost.length];
    Arrays.fill(toColumn, Double.POSITIVE_INFINITY);
    Arrays.fill(toRow, Double.POSITIVE_INFINITY);
    boolean[] settled = new boolean[wanted.length];
    toRow[start] = 0;
    relax(start, 0, toColumn, settled);
    int column = nearest(toColumn, settled);
    while (wanted[column] == 0) {
      settled[column] = true;
      for (int row = 0; row < cost.length; row++) {
        if (flow[row][column] > 0 && Double.isInfinite(toRow[row])) {
          toRow[row] = toColumn[column];
          viaColumn[row] = column;
          relax(row, toRow[row], toColumn, settled);
        }
      }
      column = nearest(toColumn, settled);
    }
    double length = toColumn[column];
    Arrays.setAll(rowPrice, row -> rowPrice[row] + Math.max(0, length - toRow[row]));
    Arrays.setAll(columnPrice, k -> columnPrice[k] - Math.max(0, length - toColumn[k]));
    return column;
  }

  private void relax(int row, double reached, double[] toColumn, boolean[] settled) {
    for (int column = 0; column < toColumn.length; column++) {
      double length = reached + cost[row][column] - rowPrice[row] - columnPrice[column];
      if (!settled[column] && length < toColumn[column]) {
        toColumn[column] = length;
        viaRow[column] = row;
      }
    }
  }

  /** A tie goes to a column with demand left, which ends the search. */
  private int nearest(double[] toColumn, boolean[] settled) {
    int best = -1;
    for (int column = 0; column < toColumn.length; column++) {
      if (!settled[column]
          && (best < 0
              || toColumn[column] < toColumn[best]
              || (toColumn[column] == toColumn[best] && wanted[column] > 0))) {
        best = column;
      }
    }
    return best;
  }

  /** Sends as much as the path takes, and returns that amount. */
  private int send(int start, int end, int most) {
    int amount = Math.min(most, wanted[end]);
    for (int row = viaRow[end]; row != start; row = viaRow[viaColumn[row]]) {
      amount = Math.min(amount, flow[row][viaColumn[row]]);
    }
    wanted[end] -= amount;
    flow[viaRow[end]][end] += amount;
    for (int row = viaRow[end]; row != start; row = viaRow[viaColumn[row]]) {
      flow[row][viaColumn[row]] -= amount;
      flow[viaRow[viaColumn[row]]][viaColumn[row]] += amount;
    }
    return amount;
  }

  double total() {
    double total = 0;
    for (int row = 0; row < cost.length; row++) {
      for (int column = 0; column < wanted.length; column++) {
        total += flow[row][column] == 0 ? 0 : flow[row][column] * cost[row][column];
      }
    }
    return total;
  }
}
