package ejsp.exact.cpsat;

import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import ejsp.exact.model.ClosedTicks;
import ejsp.exact.model.ClosedTicks.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of time that may not meet closed time: a vehicle's leg, or a machine's at an outage.
 */
final class Unbroken {
  private final Timeline time;
  private final CpModel model;
  private final IntVar from;
  private final IntVar to;

  /** False only if the stretch is on another resource or has no length, and so may lie anywhere. */
  private final Literal binds;

  /** The stretch is on the resource if any of the conditions holds. */
  Unbroken(Timeline time, IntVar from, IntVar to, List<Condition> here) {
    this.time = time;
    this.from = from;
    this.to = to;
    model = time.model;
    binds = time.newChoice();
    for (Condition one : here) {
      Constraint empty = model.addEquality(from, to);
      empty.onlyEnforceIf(binds.not());
      one.guard(empty);
    }
    if (here.stream().noneMatch(Condition::isCertain)) {
      model.addBoolOr(here.stream().map(Condition::literal).toList()).onlyEnforceIf(binds);
    }
  }

  /** It lies before or after each of these. */
  void avoid(List<Span> closures) {
    for (Span closure : closures) {
      Literal before = time.newChoice();
      model.addImplication(before, binds);
      model.addLessOrEqual(to, closure.from()).onlyEnforceIf(before);
      model
          .addGreaterOrEqual(from, closure.to())
          .onlyEnforceIf(new Literal[] {binds, before.not()});
    }
  }

  /** It lies within one shift of some period, so a leg that is longer than all is ruled out. */
  void fitShift(ClosedTicks closed) {
    if (closed.offShift().isEmpty()) {
      return;
    }
    IntVar periods = model.newIntVar(0, time.horizon / closed.period() + 1, "");
    model.addEquality(periods, 0).onlyEnforceIf(binds.not());
    List<Literal> options = new ArrayList<>();
    for (Span shift : closed.shifts()) {
      Literal chosen = time.newChoice();
      options.add(chosen);
      model
          .addGreaterOrEqual(from, LinearExpr.affine(periods, closed.period(), shift.from()))
          .onlyEnforceIf(chosen);
      model
          .addLessOrEqual(to, LinearExpr.affine(periods, closed.period(), shift.to()))
          .onlyEnforceIf(chosen);
      // Redundant, but else CP-SAT would try a leg that is too long in one period after another.
      model.addLessOrEqual(to, LinearExpr.affine(from, 1, shift.length())).onlyEnforceIf(chosen);
    }
    new Condition(binds).exactlyOne(model, options);
  }
}
