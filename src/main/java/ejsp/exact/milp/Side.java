package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPConstraintProto;

/**
 * The right-hand side of a row. No row of the model has two different ones.
 *
 * @param letter the relation as MPS writes it
 */
record Side(String relation, String letter, double value) {
  static Side of(MPConstraintProto row) {
    if (Double.isInfinite(row.getLowerBound())) {
      return new Side("<=", "L", row.getUpperBound());
    }
    return Double.isInfinite(row.getUpperBound())
        ? new Side(">=", "G", row.getLowerBound())
        : new Side("=", "E", row.getLowerBound());
  }
}
