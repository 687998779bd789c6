package ejsp.exact.cpsat;

import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.exact.model.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The immediate predecessor of each operation on one machine, and the setup that it sets. */
final class MachineOrder {
  final List<Link> links = new ArrayList<>();

  /** The setup times, by position among the machine's operations; 0 for one that runs elsewhere. */
  final IntVar[] setups;

  private final Timeline time;
  private final CpModel model;
  private final int machine;
  private final int[] tasks;
  private final Condition[] here;

  /**
   * By two positions: whether both operations run here, and the first at any time before the other.
   */
  private final Literal[][] earlier;

  /** Equations 5, 18 and 19: a circuit through the operations and node 0, the start and end. */
  MachineOrder(Timeline time, int machine, Condition[] here) {
    this.time = time;
    this.machine = machine;
    this.here = here;
    model = time.model;
    tasks = time.routes.operations[machine];
    CircuitConstraint circuit = model.addCircuit();
    earlier = new Literal[tasks.length][tasks.length];
    for (int second = 0; second < tasks.length; second++) {
      time.budget.requireLeft();
      for (int first = 0; first < second; first++) {
        orderPair(first, second);
      }
    }
    setups = new IntVar[tasks.length];
    Arrays.setAll(setups, to -> choosePredecessor(to, circuit));
    if (Arrays.stream(here).noneMatch(Condition::isCertain)) {
      allowNoWork(circuit);
    }
  }

  /** The open time of the machine's waits, each from the end of one operation to the next setup. */
  LinearExpr waits(OpenClock clock) {
    Map<Integer, IntVar> waits = new LinkedHashMap<>();
    for (Link link : links) {
      LinearExprBuilder begin =
          LinearExpr.newBuilder().add(waits.computeIfAbsent(link.task(), unused -> time.newTime()));
      begin.add(
          link.before() == Sequences.START
              ? time.firstReading(machine, clock)
              : clock.at(time.end[link.before()]));
      model.addEquality(clock.at(time.begin[link.task()]), begin).onlyEnforceIf(link.chosen());
    }
    return LinearExpr.sum(waits.values().toArray(IntVar[]::new));
  }

  /** Equation 9: of two operations on this machine, one ends before the other begins. */
  private void orderPair(int first, int second) {
    LinearExpr noGap = LinearExpr.constant(0);
    Literal forward = time.precedence(machine, tasks[first], tasks[second], noGap);
    earlier[first][second] = forward;
    if (here[first].isCertain() && here[second].isCertain()) {
      earlier[second][first] = forward.not();
      time.separate(tasks[second], tasks[first], noGap, forward.not());
      return;
    }
    earlier[second][first] = time.precedence(machine, tasks[second], tasks[first], noGap);
    Literal both = time.newChoice();
    new Condition(both).exactlyOne(model, List.of(forward, earlier[second][first]));
    Constraint meet = model.addBoolOr(List.of(both));
    for (Condition one : List.of(here[first], here[second])) {
      one.guard(meet);
      one.followsFrom(model, both);
    }
  }

  /** Adds the arcs into an operation, and returns the setup time that the chosen one gives. */
  private IntVar choosePredecessor(int to, CircuitConstraint circuit) {
    time.budget.requireLeft();
    ChosenNumber setup = new ChosenNumber();
    Literal first = link(Sequences.START, tasks[to], setup);
    Literal last = time.newChoice();
    circuit.addArc(0, to + 1, first);
    circuit.addArc(to + 1, 0, last);
    for (int from = 0; from < tasks.length; from++) {
      if (from != to) {
        here[from].guard(model.addImplication(first, earlier[to][from]));
        here[from].guard(model.addImplication(last, earlier[from][to]));
      }
      if (time.routes.mayPrecede(tasks[from], tasks[to])) {
        Literal next = link(tasks[from], tasks[to], setup);
        circuit.addArc(from + 1, to + 1, next);
        model.addImplication(next, earlier[from][to]);
      }
    }
    here[to].ifOpen(present -> circuit.addArc(to + 1, to + 1, present.not()));
    setup.unless(here[to], 0);
    return setup.in(model);
  }

  private Literal link(int before, int task, ChosenNumber setup) {
    Literal chosen = time.newChoice();
    links.add(new Link(machine, before, task, chosen));
    setup.add(chosen, time.grid.time(time.routes.setup(before, task, machine)));
    return chosen;
  }

  /** Lets the circuit skip the start node, but only if no operation runs here. */
  private void allowNoWork(CircuitConstraint circuit) {
    Literal unused = time.newChoice();
    circuit.addArc(0, 0, unused);
    for (Condition operation : here) {
      operation.guard(model.addBoolOr(List.of(unused.not())));
    }
  }
}
