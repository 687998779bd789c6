package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;

/**
 * A number that is set by whichever of several choices holds. It becomes a variable of its own,
 * because CP-SAT then narrows it to the choices that are left. A weighted sum would not be
 * narrowed.
 */
final class ChosenNumber {
  private final List<Literal> choices = new ArrayList<>();
  private final List<Long> values = new ArrayList<>();

  void add(Literal choice, long value) {
    choices.add(choice);
    values.add(value);
  }

  /** Sets the value for the case that the condition fails, in which no other choice holds. */
  void unless(Condition condition, long value) {
    condition.ifOpen(holds -> add(holds.not(), value));
  }

  /** For choices of which at most one holds. */
  IntVar orZero(CpModel model) {
    Literal any = model.newBoolVar("");
    new Condition(any).exactlyOne(model, choices);
    add(any.not(), 0);
    return in(model);
  }

  IntVar in(CpModel model) {
    long[] numbers = values.stream().mapToLong(value -> value).toArray();
    IntVar selected = model.newIntVarFromDomain(Domain.fromValues(numbers), "");
    for (int index = 0; index < numbers.length; index++) {
      model.addEquality(selected, numbers[index]).onlyEnforceIf(choices.get(index));
    }
    model.addEquality(selected, LinearExpr.weightedSum(choices.toArray(Literal[]::new), numbers));
    return selected;
  }
}
