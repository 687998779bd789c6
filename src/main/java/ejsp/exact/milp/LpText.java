package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import ejsp.shop.Numbers;

/** A model in CPLEX's LP format, which Gurobi, SCIP and HiGHS read too. */
final class LpText {
  private static final int TERMS_PER_LINE = 4;

  private LpText() {}

  static String of(MPModelProto model) {
    StringBuilder text = new StringBuilder("Minimize\n goal:");
    for (MPVariableProto variable : model.getVariableList()) {
      if (variable.getObjectiveCoefficient() != 0) {
        text.append(term(variable.getObjectiveCoefficient(), variable));
      }
    }
    text.append("\nSubject To\n");
    model.getConstraintList().forEach(row -> append(text, row, model));
    text.append("Bounds\n");
    model.getVariableList().stream()
        .filter(variable -> !variable.getIsInteger() && Double.isFinite(variable.getUpperBound()))
        .forEach(variable -> text.append(bounds(variable)));
    text.append("Binaries\n");
    model.getVariableList().stream()
        .filter(MPVariableProto::getIsInteger)
        .forEach(variable -> text.append(' ').append(variable.getName()).append('\n'));
    return text.append("End\n").toString();
  }

  private static void append(StringBuilder text, MPConstraintProto row, MPModelProto model) {
    text.append(' ').append(row.getName()).append(':');
    for (int index = 0; index < row.getVarIndexCount(); index++) {
      text.append(index > 0 && index % TERMS_PER_LINE == 0 ? "\n  " : "");
      text.append(term(row.getCoefficient(index), model.getVariable(row.getVarIndex(index))));
    }
    RightHandSide side = RightHandSide.of(row);
    text.append(' ')
        .append(side.relation())
        .append(' ')
        .append(Numbers.exact(side.value()))
        .append('\n');
  }

  private static String term(double coefficient, MPVariableProto variable) {
    double size = Math.abs(coefficient);
    return (coefficient < 0 ? " - " : " + ")
        + (size == 1 ? "" : Numbers.exact(size) + " ")
        + variable.getName();
  }

  private static String bounds(MPVariableProto variable) {
    return " "
        + Numbers.exact(variable.getLowerBound())
        + " <= "
        + variable.getName()
        + " <= "
        + Numbers.exact(variable.getUpperBound())
        + "\n";
  }
}
