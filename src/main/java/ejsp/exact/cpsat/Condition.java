package ejsp.exact.cpsat;

import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A fact that may depend on the choice of machines. One that is certain adds nothing to the model,
 * so a shop with fixed routes gets no extra variables.
 *
 * @param literal null if it always holds
 */
record Condition(@Nullable Literal literal) {
  static final Condition ALWAYS = new Condition(null);

  boolean isCertain() {
    return literal == null;
  }

  /** Hands over the literal, if there is one. */
  void ifOpen(Consumer<Literal> action) {
    if (literal != null) {
      action.accept(literal);
    }
  }

  /** Lets the constraint apply only if this holds. */
  void guard(Constraint constraint) {
    ifOpen(constraint::onlyEnforceIf);
  }

  void followsFrom(CpModel model, Literal cause) {
    ifOpen(holds -> model.addImplication(cause, holds));
  }

  /** A time that is the one value if this holds, and else the other. */
  IntVar choose(Timeline time, IntVar value, LinearArgument otherwise) {
    if (literal == null) {
      return value;
    }
    IntVar chosen = time.newTime();
    time.model.addEquality(chosen, value).onlyEnforceIf(literal);
    time.model.addEquality(chosen, otherwise).onlyEnforceIf(literal.not());
    return chosen;
  }

  /** Demands one of the options if this holds, and else none. */
  void exactlyOne(CpModel model, Collection<Literal> options) {
    List<Literal> all = new ArrayList<>(options);
    ifOpen(holds -> all.add(holds.not()));
    model.addExactlyOne(all);
  }
}
