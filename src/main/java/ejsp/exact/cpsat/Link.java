package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.Literal;
import ejsp.exact.model.Sequences;
import java.util.List;

/**
 * The choice that a task comes after another, or straight after the start, on its resource.
 *
 * @param machine {@link Sequences#FLEET} for trips
 */
record Link(int machine, int before, int task, Literal chosen) {
  static void fix(List<Link> links, Sequences plan, CpModel copy) {
    for (Link link : links) {
      copy.addEquality(link.chosen, plan.links(link.machine, link.before, link.task) ? 1 : 0);
    }
  }

  static void read(List<Link> links, CpSolver solver, Sequences plan) {
    for (Link link : links) {
      if (solver.booleanValue(link.chosen)) {
        plan.before[link.task] = link.before;
      }
    }
  }
}
