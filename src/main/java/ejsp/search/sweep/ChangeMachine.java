package ejsp.search.sweep;

import static ejsp.search.sweep.SweepTuning.SWEEP;

import ejsp.plan.CompiledShop;
import ejsp.search.Dice;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/**
 * Sends a job's next operation to another of its machines. The operations after it may go along,
 * which can save trips, and one that is waiting for that machine may leave it to make room.
 */
final class ChangeMachine {

  private final Graph graph;
  private final Network network;
  private final CompiledShop shop;
  private final Dice dice;
  private final SweepAudit audit;
  private final Revision revision;
  private final Insertion insertion;

  ChangeMachine(Graph graph, Dice dice, SweepAudit audit) {
    this.audit = audit;
    this.graph = graph;
    this.dice = dice;
    network = graph.network;
    shop = network.shop;
    revision = new Revision(graph);
    insertion = new Insertion(graph, revision, dice);
  }

  /** The operation that this task is or serves, if its machine can still change; else -1. */
  int openOperation(int task) {
    if (task == shop.lastTask(shop.jobOf[task])) {
      return -1;
    }
    int operation = shop.isOperation[task] ? task : task + 1;
    return shop.choices[operation].length > 1 && !graph.placed[operation - 1] ? operation : -1;
  }

  /** Makes the move if it meets the ceilings and its cost is within the allowance. */
  boolean attempt(int operation, double allowance) {
    int left = graph.resource[operation];
    int machine = otherMachine(operation);
    int partner = dice.below(2) == 0 ? partnerOn(machine, shop.jobOf[operation]) : -1;
    revision.assign(operation, machine);
    int last = shop.vehicleCount > 0 ? takeAlong(operation, machine) : operation;
    if (partner >= 0) {
      revision.assign(partner, preferring(left, partner));
    }
    boolean fits =
        insertion.putBack(operation, last) && (partner < 0 || insertion.putBack(partner, partner));
    return keepOrUndo(fits ? revision.change() : Double.POSITIVE_INFINITY, allowance);
  }

  private boolean keepOrUndo(double change, double allowance) {
    if (change <= allowance && revision.keep()) {
      assert audit.confirms(change);
      return true;
    }
    revision.undo();
    return false;
  }

  /** Moves a random number of the job's next operations too, and returns the last one moved. */
  private int takeAlong(int operation, int machine) {
    int last = operation;
    for (int more = dice.geometric(SWEEP.mostOperationsMoved() - 2);
        more > 0 && last + 1 < shop.lastTask(shop.jobOf[operation]);
        more--) {
      last += 2;
      revision.assign(last, preferring(machine, last));
    }
    return last;
  }

  /** One of the machine's next operations, of another job, that can go elsewhere; or -1. */
  private int partnerOn(int machine, int job) {
    int node = graph.ahead(graph.front(machine), dice.geometric(4));
    for (int left = SWEEP.farthestPartner(); left > 0 && network.isTask(node); left--) {
      if (shop.jobOf[node] != job && openOperation(node) >= 0) {
        return node;
      }
      node = graph.next[node];
    }
    return -1;
  }

  private int preferring(int machine, int operation) {
    int[] choices = shop.choices[operation];
    return shop.canDo(operation, machine) && dice.below(4) > 0
        ? machine
        : choices[dice.below(choices.length)];
  }

  private int otherMachine(int operation) {
    int[] choices = shop.choices[operation];
    int drawn = choices[dice.below(choices.length - 1)];
    return drawn == graph.resource[operation] ? choices[choices.length - 1] : drawn;
  }
}
