package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Map;

/** Named variables and rows. They go into a protocol buffer, so an export needs no native code. */
final class LinearModel {
  private final MPModelProto.Builder model = MPModelProto.newBuilder();

  int continuous(String name, double least, double most) {
    model.addVariable(variable(name, least, Math.max(least, most)).build());
    return model.getVariableCount() - 1;
  }

  int binary(String name) {
    model.addVariable(variable(name, 0, 1).setIsInteger(true).build());
    return model.getVariableCount() - 1;
  }

  /** A new variable that equals the sum. It cannot be negative, so neither can the sum. */
  int define(String name, String row, Sum sum) {
    int variable = continuous(name, 0, Double.POSITIVE_INFINITY);
    equal(row, Sum.of(variable).minus(sum), 0);
    return variable;
  }

  void atMost(String name, Sum sum, double most) {
    row(name, Double.NEGATIVE_INFINITY, sum, most);
  }

  void atLeast(String name, Sum sum, double least) {
    row(name, least, sum, Double.POSITIVE_INFINITY);
  }

  void equal(String name, Sum sum, double value) {
    row(name, value, sum, value);
  }

  /**
   * Demands that the sum is at most {@code most} if the condition, a sum of binaries, is 1. The big
   * M is the least that the variables' bounds allow.
   */
  void atMostIf(String name, Sum condition, Sum sum, double most) {
    double large = highest(sum) - most;
    if (large > 0) {
      atMost(name, new Sum().plus(1, sum).plus(large, condition), most + large);
    }
  }

  MPModelProto build() {
    return model.build();
  }

  /** The most that a term can be within its variable's bounds. */
  static double highest(double coefficient, MPVariableProto variable) {
    return coefficient * (coefficient > 0 ? variable.getUpperBound() : variable.getLowerBound());
  }

  private double highest(Sum sum) {
    double highest = 0;
    for (Map.Entry<Integer, Double> term : sum.terms.entrySet()) {
      highest += highest(term.getValue(), model.getVariable(term.getKey()));
    }
    return highest;
  }

  private void row(String name, double least, Sum sum, double most) {
    model.addConstraint(
        MPConstraintProto.newBuilder()
            .setName(name)
            .setLowerBound(least)
            .setUpperBound(most)
            .addAllVarIndex(sum.terms.keySet())
            .addAllCoefficient(sum.terms.values())
            .build());
  }

  private static MPVariableProto.Builder variable(String name, double least, double most) {
    return MPVariableProto.newBuilder().setName(name).setLowerBound(least).setUpperBound(most);
  }
}
