package ejsp.shop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable square table of distances or setup times, indexed {@code [from][to]}. */
public final class Matrix {
  /** The table without rows. */
  public static final Matrix EMPTY = new Matrix(new double[0][]);

  private final double[][] rows;

  private Matrix(double[][] rows) {
    this.rows = rows;
  }

  /** Copies the rows, which must form a square of numbers that are not negative. */
  public static Matrix of(double[]... rows) {
    double[][] copy = new double[rows.length][];
    for (int from = 0; from < rows.length; from++) {
      copy[from] = rows[from].clone();
      check(copy[from], from + 1, rows.length);
    }
    return new Matrix(copy);
  }

  private static void check(double[] row, int number, int size) {
    if (row.length != size) {
      throw new InvalidInputException(
          "row "
              + number
              + " has "
              + row.length
              + " numbers, but a square table of "
              + size
              + " rows needs "
              + size);
    }
    for (int to = 0; to < size; to++) {
      if (!Require.isAmount(row[to])) {
        Require.amount("row " + number + ", column " + (to + 1), row[to]);
      }
    }
  }

  public int size() {
    return rows.length;
  }

  public double get(int from, int to) {
    return rows[from][to];
  }

  /** A copy of one row. */
  public double[] row(int from) {
    return rows[from].clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix matrix && Arrays.deepEquals(rows, matrix.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows);
  }
}
