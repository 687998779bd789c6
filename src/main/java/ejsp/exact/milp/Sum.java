package ejsp.exact.milp;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A linear expression over the variables of a {@link LinearModel}, which go by their index. {@code
 * plus} and {@code minus} change it in place, so start from a new sum to keep one that is shared.
 */
final class Sum {
  final Map<Integer, Double> terms = new LinkedHashMap<>();

  static Sum of(int variable) {
    return new Sum().plus(variable);
  }

  Sum plus(int variable) {
    return plus(1, variable);
  }

  Sum plus(double coefficient, int variable) {
    terms.merge(variable, coefficient, Double::sum);
    terms.remove(variable, 0.0);
    terms.remove(variable, -0.0);
    return this;
  }

  Sum plus(double factor, Sum other) {
    other.terms.forEach((variable, coefficient) -> plus(factor * coefficient, variable));
    return this;
  }

  Sum minus(int variable) {
    return plus(-1, variable);
  }

  Sum minus(Sum other) {
    return plus(-1, other);
  }
}
