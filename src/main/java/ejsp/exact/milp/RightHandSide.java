package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPConstraintProto;

/**
 * What a row is compared with. No row of the model has a lower and a different upper limit.
 *
 * @param letter the relation as MPS writes it
 */
record RightHandSide(String relation, String letter, double value) {
  static RightHandSide of(MPConstraintProto row) {
    if (Double.isInfinite(row.getLowerBound())) {
      return new RightHandSide("<=", "L", row.getUpperBound());
    }
    return Double.isInfinite(row.getUpperBound())
        ? new RightHandSide(">=", "G", row.getLowerBound())
        : new RightHandSide("=", "E", row.getLowerBound());
  }
}
