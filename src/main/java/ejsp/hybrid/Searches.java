package ejsp.hybrid;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.search.Cooling;
import ejsp.search.Dispatching;
import ejsp.search.Network;
import ejsp.search.Pacing;
import ejsp.search.SweepAnnealer;
import ejsp.search.TabuSearch;
import ejsp.search.TourAnnealer;
import ejsp.search.Wandering;
import ejsp.search.Weighting;
import java.util.SplittableRandom;

/**
 * Sets up the two kinds of search: one from scratch, and one that refines a plan of the archive.
 */
final class Searches {
  // Fleet load is the vehicles' loaded time over the makespan that the machines alone would allow.
  private static final double LIGHT_LOAD = 0.55;
  private static final double MEDIUM_LOAD = 0.75;
  private static final double HEAVY_LOAD = 0.9;

  private static final Cooling FROM_SCRATCH = new Cooling(0.02, 0.001);
  private static final Cooling RELAXED = new Cooling(0.02, 0.002);
  private static final Cooling AFTER_RELAXED = new Cooling(0.005, 0.001);
  private static final Cooling AFTER_BEAM = new Cooling(0.004, 0.001);

  private static final Cooling BEFORE_TABU = new Cooling(0.2, 0.04);
  private static final Cooling KICK = new Cooling(0.03, 0.02);
  private static final double ANNEALING_BEFORE_TABU = 0.1;
  private static final double KICK_SHARE = 0.02;

  /** Factors on the temperature. With fewer ways to move, each has to climb higher. */
  private static final double MAKESPAN_HEAT = 4;

  private static final double TOUR_HEAT = 6;
  private static final double FLEXIBLE_TOUR_HEAT = 18;

  /** A shop with fewer tasks gets a random factor, of up to this number over its tasks. */
  private static final double SMALL_SIZE = 400;

  /** In tasks. Such a shop is decoded in about the time of a few moves. */
  private static final int TINY_SIZE = 16;

  private static final double WANDERING_CHANCE = 0.25;
  private static final double RELAXED_SHARE = 0.6;

  private static final double TOUR_SHARE = 0.9;

  /** A trip in the relaxed network takes this much longer, for the waits that vehicles will add. */
  private static final double RELAXED_MARGIN = 1.2;

  private static final double PACING_CHANCE = 0.5;
  private static final double PACING_LEVELS = 0.3;

  private final CompiledShop shop;
  private final Network network;
  private final Network relaxed;
  private final SplittableRandom random;
  private final Plan dispatched;
  private final double load;

  Searches(CompiledShop shop, SplittableRandom random) {
    this.shop = shop;
    this.random = random;
    Plan byRule = Dispatching.plan(shop);
    network = new Network(shop).routedAs(byRule);
    relaxed = network.relaxed(RELAXED_MARGIN);
    SweepAnnealer unhindered = new SweepAnnealer(relaxed, Weighting.MAKESPAN, byRule, 0);
    dispatched = unhindered.plan();
    load =
        network.loadedTime() == 0
            ? 0
            : network.loadedTime() / shop.vehicleCount / unhindered.makespan();
  }

  /** How many tasks need a machine or vehicle. */
  int size() {
    return network.size();
  }

  /** A beam cannot choose machines. */
  boolean suitsBeams() {
    return load > HEAVY_LOAD && !shop.isFlexible;
  }

  /** A plan that takes no search. */
  Plan firstPlan() {
    return dispatched;
  }

  /**
   * Where it is not clear which start is best, the searches of a round take turns by their number.
   */
  Search fromScratch(Weighting weighting, int number) {
    long seed = random.nextLong();
    double heat = heat(weighting);
    if (suitsTabuSearch(weighting, number)) {
      return assignment ->
          tabuSearch(assignment, dispatched, BEFORE_TABU, ANNEALING_BEFORE_TABU, seed);
    }
    boolean beam =
        suitsBeams() && (weighting.isMakespanAlone() ? number % 8 != 7 : number % 8 == 3);
    boolean relax = shop.vehicleCount > 1 && load < (number % 2 == 0 ? LIGHT_LOAD : MEDIUM_LOAD);
    return assignment -> {
      Plan start =
          Pacing.bestUniform(
              shop,
              beam ? Beams.best(network, dispatched, assignment, seed) : dispatched,
              weighting);
      if (relax) {
        start =
            assignment.anneal(
                new SweepAnnealer(relaxed, weighting, start, seed),
                RELAXED.times(heat),
                RELAXED_SHARE);
      }
      anneal(
          assignment,
          weighting,
          start,
          (beam ? AFTER_BEAM : relax ? AFTER_RELAXED : FROM_SCRATCH).times(heat),
          suitsTours(number),
          seed + 1);
    };
  }

  Search refining(Weighting weighting, Plan plan, Cooling cooling) {
    long seed = random.nextLong();
    if (network.size() <= TINY_SIZE && random.nextDouble() < WANDERING_CHANCE) {
      return assignment -> wander(assignment, plan, seed);
    }
    if (suitsTabuSearch(weighting, random.nextInt(2))) {
      Cooling kick = KICK.times(1 + 2 * random.nextDouble());
      return assignment -> tabuSearch(assignment, plan, kick, KICK_SHARE, seed);
    }
    double heat = heat(weighting);
    Plan start =
        !weighting.isMakespanAlone() && random.nextDouble() < PACING_CHANCE ? repaced(plan) : plan;
    boolean tour = suitsTours(0) && random.nextBoolean();
    return assignment -> anneal(assignment, weighting, start, cooling.times(heat), tour, seed);
  }

  private void anneal(
      Assignment assignment,
      Weighting weighting,
      Plan start,
      Cooling cooling,
      boolean tour,
      long seed) {
    Plan plan = start;
    Cooling rest = cooling;
    if (tour) {
      double heat =
          (shop.isFlexible ? FLEXIBLE_TOUR_HEAT : TOUR_HEAT)
              / (weighting.isMakespanAlone() ? MAKESPAN_HEAT : 1);
      plan =
          assignment.anneal(
              new TourAnnealer(network, weighting, start, seed), cooling.times(heat), TOUR_SHARE);
      // Sweeps then add what a tour cannot express: jobs that overtake in a machine's queue.
      rest = new Cooling(4 * cooling.cold(), cooling.cold());
    }
    assignment.anneal(new SweepAnnealer(network, weighting, plan, seed), rest, 1);
  }

  /** With several vehicles they take turns with sweeps, and only where there are no beams. */
  private boolean suitsTours(int number) {
    return shop.vehicleCount == 1 || (shop.isFlexible && load > MEDIUM_LOAD && number % 2 == 0);
  }

  /** With setups annealing may be the better one, so the two take turns. */
  private boolean suitsTabuSearch(Weighting weighting, int number) {
    boolean setups =
        shop.shop.machines().stream().anyMatch(machine -> machine.setups().between().size() > 0);
    return weighting.isMakespanAlone()
        && shop.vehicleCount == 0
        && !shop.isFlexible
        && (!setups || number % 2 == 0);
  }

  private void tabuSearch(
      Assignment assignment, Plan plan, Cooling cooling, double annealingShare, long seed) {
    Plan start =
        assignment.anneal(
            new SweepAnnealer(network, Weighting.MAKESPAN, plan, seed), cooling, annealingShare);
    TabuSearch search = new TabuSearch(network, start, seed);
    search.run(assignment.effort(1), assignment.found());
    assignment.count(search.evaluations());
  }

  private void wander(Assignment assignment, Plan start, long seed) {
    Wandering wandering = new Wandering(shop, seed);
    wandering.run(start, assignment.effort(1), assignment.found());
    assignment.count(wandering.evaluations());
  }

  private Plan repaced(Plan plan) {
    double machines = PACING_LEVELS * (4 * random.nextDouble() - 2);
    double vehicles =
        random.nextBoolean() ? machines : PACING_LEVELS * (4 * random.nextDouble() - 2);
    return Pacing.shifted(shop, plan, machines, vehicles, random.nextLong());
  }

  private double heat(Weighting weighting) {
    double small = StrictMath.pow(Math.max(1, SMALL_SIZE / network.size()), random.nextDouble());
    return weighting.isMakespanAlone() ? MAKESPAN_HEAT * Math.sqrt(small) : small;
  }
}
