package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import ejsp.exact.model.Formulation;

/** The MILP with a fault put in. */
public final class BrokenMilp {
  private BrokenMilp() {}

  /** Drops the rows whose names start with the prefix. */
  public static Formulation without(String family) {
    return new Milp(
        model ->
            model.toBuilder()
                .clearConstraint()
                .addAllConstraint(
                    model.getConstraintList().stream()
                        .filter(row -> !row.getName().startsWith(family))
                        .toList())
                .build());
  }

  /** Forbids one choice, which cuts off valid schedules. */
  public static Formulation forbidding(String choice) {
    return new Milp(
        model -> {
          MPModelProto.Builder copy = model.toBuilder();
          int variable =
              model.getVariableList().stream()
                  .map(MPVariableProto::getName)
                  .toList()
                  .indexOf(choice);
          copy.addConstraintBuilder().addVarIndex(variable).addCoefficient(1).setUpperBound(0);
          return copy.build();
        });
  }
}
