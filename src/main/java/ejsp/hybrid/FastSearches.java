package ejsp.hybrid;

import static ejsp.hybrid.HeatTuning.HEAT;
import static ejsp.hybrid.MixTuning.MIX;
import static ejsp.hybrid.RoundTuning.ROUND;

import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.search.Annealer;
import ejsp.search.Cooling;
import ejsp.search.Weighting;
import ejsp.search.general.Dispatching;
import ejsp.search.general.Pacing;
import ejsp.search.graph.Network;
import ejsp.search.sweep.SweepAnnealer;
import ejsp.search.tabu.TabuSearch;
import ejsp.search.tour.TourAnnealer;
import java.util.List;
import java.util.SplittableRandom;

/** Sweeps, with tours, beams and tabu search where those suit the shop and know its rules. */
final class FastSearches implements Searches {

  private final CompiledShop shop;
  private final Network network;
  private final Network relaxed;
  private final SplittableRandom random;
  private final Plan dispatched;
  private final double load;
  private final Variety variety;

  FastSearches(CompiledShop shop, List<Criterion> criteria, SplittableRandom random) {
    this.shop = shop;
    this.random = random;
    Plan byRule = Dispatching.forMachinesAlone(shop);
    network = new Network(shop).routedAs(byRule);
    relaxed = network.relaxed(MIX.relaxedMargin());
    SweepAnnealer unhindered = new SweepAnnealer(relaxed, Weighting.MAKESPAN, byRule, 0);
    dispatched = DueStarts.first(shop, criteria, unhindered::plan);
    variety = new Variety(shop, network.size(), random);
    load =
        network.loadedTime() == 0
            ? 0
            : network.loadedTime() / shop.vehicleCount / unhindered.makespan();
  }

  @Override
  public int size() {
    return network.size();
  }

  @Override
  public boolean suitsBeams() {
    return load > MIX.heavyLoad() && Method.BEAM_SEARCH.takes(shop, Weighting.MAKESPAN.criteria());
  }

  /**
   * Under ceilings that stand at the deadline, nothing draws a sweep to tighter orders, in which
   * more could run slowly. So every other search pays for makespan too.
   */
  @Override
  public Weighting adjusted(Weighting weighting, int number) {
    if (Double.isInfinite(weighting.deadline) || number % 2 == 1) {
      return weighting;
    }
    double pull = MIX.mostDeadlinePull() * random.nextDouble() * weighting.overrun;
    return weighting.with(Objective.MAKESPAN, Math.max(pull, weighting.of(Objective.MAKESPAN)));
  }

  @Override
  public Plan firstPlan() {
    return dispatched;
  }

  @Override
  public Search fromScratch(Weighting weighting, int number) {
    long seed = random.nextLong();
    double heat = variety.heat(weighting);
    if (suitsTabuSearch(weighting, number)) {
      return assignment ->
          tabuSearch(assignment, dispatched, HEAT.beforeTabu(), MIX.annealingBeforeTabu(), seed);
    }
    boolean beam = getsBeams(weighting, number);
    boolean relax =
        shop.vehicleCount > 1 && load < (number % 2 == 0 ? MIX.lightLoad() : MIX.mediumLoad());
    Cooling cooling =
        beam ? HEAT.afterBeam() : relax ? HEAT.afterRelaxed() : Variety.fromScratch(weighting);
    return assignment -> {
      Plan built =
          beam
              ? Beams.best(network, dispatched, assignment, seed)
              : DueStarts.best(shop, weighting, dispatched, assignment, seed);
      Plan start = Pacing.bestUniform(shop, built, weighting);
      start = relax ? withoutVehicles(assignment, weighting, start, heat, seed) : start;
      if (getsShifts(weighting, number)) {
        annealAndShift(assignment, weighting, start, cooling, heat, seed);
      } else {
        boolean tour = suitsTours(weighting, number);
        anneal(assignment, weighting, start, cooling.times(heat), tour, seed + 1);
      }
    };
  }

  @Override
  public Search refining(Weighting weighting, Plan plan, Cooling cooling) {
    long seed = random.nextLong();
    return variety.wandering(plan, seed).orElseGet(() -> improving(weighting, plan, cooling, seed));
  }

  private Search improving(Weighting weighting, Plan plan, Cooling cooling, long seed) {
    if (suitsTabuSearch(weighting, random.nextInt(2))) {
      Cooling kick = HEAT.kick().times(1 + 2 * random.nextDouble());
      return assignment -> tabuSearch(assignment, plan, kick, MIX.kickShare(), seed);
    }
    double heat = variety.heat(weighting);
    if (Variety.isForTardiness(weighting) && random.nextDouble() < MIX.shiftingChance()) {
      return assignment -> new JobShifts(network, weighting, heat, seed).run(plan, assignment);
    }
    Plan start = variety.repaced(plan, weighting);
    boolean tour = suitsTours(weighting, 0) && random.nextBoolean();
    return assignment -> anneal(assignment, weighting, start, cooling.times(heat), tour, seed);
  }

  private Plan withoutVehicles(
      Assignment assignment, Weighting weighting, Plan start, double heat, long seed) {
    return assignment.anneal(
        new SweepAnnealer(relaxed, weighting, start, seed),
        HEAT.relaxed().times(heat),
        MIX.relaxedShare());
  }

  private void annealAndShift(
      Assignment assignment,
      Weighting weighting,
      Plan start,
      Cooling cooling,
      double heat,
      long seed) {
    Annealer annealer = new SweepAnnealer(network, weighting, start, seed + 1);
    Plan annealed = assignment.anneal(annealer, cooling.times(heat), MIX.annealingBeforeShifts());
    new JobShifts(network, weighting, heat, seed).run(annealed, assignment);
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
          (shop.isFlexible ? HEAT.flexibleTourHeat() : HEAT.tourHeat())
              / (weighting.favoursTopSpeed() ? HEAT.topSpeedHeat() : 1);
      plan =
          assignment.anneal(
              new TourAnnealer(network, weighting, start, seed),
              isSmallRace(weighting) ? HEAT.smallTour() : cooling.times(heat),
              MIX.tourShare());
      // Sweeps then add what a tour cannot express: jobs that overtake in a machine's queue.
      rest = new Cooling(4 * cooling.cold(), cooling.cold());
    }
    assignment.anneal(new SweepAnnealer(network, weighting, plan, seed), rest, 1);
  }

  /**
   * Tours suit one vehicle. With several they take turns with sweeps, where machines can be chosen
   * and in a small shop.
   */
  private boolean suitsTours(Weighting weighting, int number) {
    boolean withChoice = shop.isFlexible && load > MIX.mediumLoad();
    return Method.TOURS.takes(shop, weighting.criteria())
        && (shop.vehicleCount == 1 || (number % 2 == 0 && (withChoice || isSmallRace(weighting))));
  }

  /** Whether a few busy vehicles on fixed routes race for makespan alone. */
  private boolean isSmallRace(Weighting weighting) {
    return size() <= MIX.smallSize()
        && shop.vehicleCount > 1
        && !shop.isFlexible
        && load > MIX.leastLoadForSmallTours()
        && weighting.criteria().equals(Weighting.MAKESPAN.criteria());
  }

  /** With setups annealing may be the better one, so the two take turns. */
  private boolean suitsTabuSearch(Weighting weighting, int number) {
    boolean setups =
        shop.shop.machines().stream().anyMatch(machine -> machine.setups().between().size() > 0);
    return Method.TABU_SEARCH.takes(shop, weighting.criteria()) && (!setups || number % 2 == 0);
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

  /** Beams seek a low makespan, so nearly all searches for that get one, and few of the others. */
  private boolean getsBeams(Weighting weighting, int number) {
    return suitsBeams()
        && Method.BEAM_SEARCH.takes(shop, weighting.criteria())
        && (weighting.favoursTopSpeed() ? number % 8 != 7 : number % 8 == 3);
  }

  /** A large shop has time for the first searches only, and those need all of theirs to anneal. */
  private boolean getsShifts(Weighting weighting, int number) {
    return Variety.isForTardiness(weighting)
        && number >= ROUND.deepCount()
        && !suitsTours(weighting, number);
  }
}
