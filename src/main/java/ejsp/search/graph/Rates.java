package ejsp.search.graph;

import ejsp.plan.Levels;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.search.Weighting;
import ejsp.shop.Job;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A weighted sum of the criteria, split into what each task costs by itself and what it costs that
 * resources and jobs finish when they do.
 *
 * <p>Idle time is a machine's finishing time less its busy time, and standby energy likewise. So
 * every unit of finishing time is charged as standby, and every busy unit gets that back.
 */
public final class Rates {

  /** Whether everything runs at top speed, because no criterion gains from a lower one. */
  public final boolean topSpeeds;

  /** By resource: the cost of finishing one unit of time later. */
  public final double[] finishing;

  /** The cost of one unit of makespan, of idle time, of energy and of tardiness. */
  public final double makespan;

  public final double idleTime;
  public final double energy;
  public final double tardiness;

  /** The cost of delaying everything by one unit of time, while no job is late. */
  public final double delay;

  /** What that delay costs on top if every job is late. */
  public final double lateDelay;

  /** The highest makespan that is wanted, and what each unit of time beyond it costs on top. */
  public final double deadline;

  public final double overrun;

  /** By job: its due time, and the cost of each unit of time after it. 0 for a job without one. */
  public final double[] due;

  public final double[] late;

  /** By mode, which is a resource at a speed level: time and cost per unit of work and of gap. */
  public final double[] workTime;

  public final double[] gapTime;
  private final double[] workCost;
  private final double[] gapCost;

  private final double[] amount;
  private final Weighting weighting;
  private final int stride;
  private final List<Job> jobs;

  public Rates(Network network, Weighting weighting) {
    topSpeeds = weighting.favoursTopSpeed();
    makespan = weighting.of(Objective.MAKESPAN);
    idleTime = weighting.of(Objective.IDLE_TIME);
    energy = weighting.of(Objective.ENERGY);
    tardiness = weighting.of(Criteria.TARDINESS);
    this.weighting = weighting;
    deadline = weighting.deadline;
    overrun = weighting.overrun;
    jobs = network.shop.jobs;
    due = jobs.stream().mapToDouble(job -> Objects.requireNonNullElse(job.due(), 0.0)).toArray();
    late =
        jobs.stream()
            .mapToDouble(job -> job.due() == null ? 0 : tardiness * job.weight())
            .toArray();
    lateDelay = Arrays.stream(late).sum();
    amount = network.amount;
    stride = Arrays.stream(network.top).max().orElseThrow() + 1;
    finishing = new double[network.resourceCount];
    workTime = new double[network.resourceCount * stride];
    gapTime = new double[workTime.length];
    workCost = new double[workTime.length];
    gapCost = new double[workTime.length];
    for (int resource = 0; resource < network.resourceCount; resource++) {
      rate(network, resource);
    }
    delay = makespan + Arrays.stream(finishing).sum();
  }

  /** What it costs that this makespan is past the deadline. */
  public double overrunCost(double time) {
    return weighting.ofOverrun(time);
  }

  public int mode(int resource, int level) {
    return resource * stride + level;
  }

  /** The time of the node's processing or loaded leg. */
  public double work(int node, int mode) {
    return amount[node] * workTime[mode];
  }

  /** The time of a setup or an empty leg. */
  public double preparation(int mode, double gap) {
    return gap * gapTime[mode];
  }

  /** What the node costs by itself. */
  public double cost(int node, int mode, double gap) {
    return amount[node] * workCost[mode] + gap * gapCost[mode];
  }

  /** What it costs that the job is complete at this time. */
  public double lateCost(int job, double complete) {
    return tardiness * jobs.get(job).tardiness(complete);
  }

  private void rate(Network network, int resource) {
    Levels levels = network.levels[resource];
    boolean machine = network.isMachine(resource);
    finishing[resource] = energy * levels.standbyPower + (machine ? idleTime : 0);
    for (int level = 0; level < levels.count(); level++) {
      int mode = mode(resource, level);
      double gapPower = machine ? network.shop.setupPower[resource] : levels.power[level];
      workTime[mode] = 1 / levels.speed[level];
      gapTime[mode] = machine ? 1 : workTime[mode];
      workCost[mode] = workTime[mode] * (energy * levels.power[level] - finishing[resource]);
      gapCost[mode] = gapTime[mode] * (energy * gapPower - finishing[resource]);
    }
  }
}
