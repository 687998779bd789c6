package ejsp.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.check.Checker;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Objective;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;

/** The paper counts jobs, levels and positions from 1, and so do the literals here. */
class OperatorsTest {
  /** Three jobs with three genes each, five machine speeds, three vehicles and vehicle speeds. */
  private static final Genome GENOME = new Genome(new CompiledShop(Recipe.generate(3, 2, 3, 1)));

  /** Positions 3 to 6, as in sections 4.3's examples. */
  private static final Cuts CUTS = new Cuts(2, 5);

  // Between the cuts these hold the paper's O21 O12 O32 O22 and O12 O13 O21 O22, and its speeds.
  private final Chromosome one = chromosome("132132132", "452123545", "123231312", "111222333");
  private final Chromosome two = chromosome("131122323", "541312454", "333221112", "321132213");

  @Test
  void orderCrossoverKeepsTheMiddleAndFillsInTheDonorsOrder() {
    assertThat(child(one, two, CUTS, LayerCrossover::crossOrder).sequence)
        .isEqualTo(genes("132132123"));
    assertThat(child(two, one, CUTS, LayerCrossover::crossOrder).sequence)
        .isEqualTo(genes("131122332"));
  }

  @Test
  void orderCrossoverMatchesOperationsAndNotJobNumbers() {
    // O21 and O12 are kept; the donor's O11, O22 and O13 keep their places among job 3's.
    Chromosome donor = chromosome("313213212", "111111111", "111111111", "111111111");
    assertThat(child(one, donor, new Cuts(2, 3), LayerCrossover::crossOrder).sequence)
        .isEqualTo(genes("312133212"));
  }

  @Test
  void speedCrossoverTakesTheMiddleFromTheDonor() {
    assertThat(child(one, two, CUTS, LayerCrossover::crossSpeeds).machineSpeed)
        .isEqualTo(genes("451312545"));
    assertThat(child(two, one, CUTS, LayerCrossover::crossSpeeds).machineSpeed)
        .isEqualTo(genes("542123454"));
  }

  @Test
  void segmentCrossoverTakesTwoSegmentsCrosswise() {
    Chromosome child = child(one, two, new Cuts(0, 2), LayerCrossover::crossSegments);
    assertThat(child.vehicle).isEqualTo(genes("112231333"));
    assertThat(child.vehicleSpeed).isEqualTo(genes("213222321"));
  }

  @Test
  void mutationSwapsTwoGenesAndTwoSegments() {
    SwapMutation.swap(one, new Cuts(0, 5), new Cuts(0, 1));
    assertThat(one).isEqualTo(chromosome("232131132", "352124545", "231123312", "222111333"));
  }

  @Test
  void ranksBecomeJobsByOnePlusRankModuloJobs() {
    // The ranks are 1 9 2 8 3 7 4 6 5.
    GENOME.rankIntoJobs(new double[] {9, 1, 8, 2, 7, 3, 6, 4, 5}, one.sequence);
    assertThat(one.sequence).isEqualTo(genes("213312213"));
  }

  @Test
  void oppositeAtThetaOneMirrorsEachValue() {
    Opposition.oppose(one, () -> -1L);
    assertThat(one.machineSpeed).isEqualTo(genes("214543121"));
    assertThat(one.vehicle).isEqualTo(genes("321213132"));
    assertThat(one.vehicleSpeed).isEqualTo(genes("333222111"));
  }

  @Test
  void operatorsKeepChromosomesValidAndParentsUnchanged() {
    for (int seed = 0; seed < 300; seed++) {
      PRNG.setSeed(seed);
      Shop shop = RandomShops.any(seed, RandomShops.Size.MEDIUM);
      ShopProblem problem = new ShopProblem(shop, Objective.ALL);
      Solution[] parents = {problem.newSolution(), problem.newSolution()};
      Stream.of(parents).forEach(parent -> Chromosome.of(parent).randomize());
      Chromosome before = Chromosome.of(parents[0]).copy();
      List<Solution> children = new ArrayList<>(List.of(new LayerCrossover(1).evolve(parents)));
      children.add(new SwapMutation(1).mutate(parents[0]));
      children.add(new Opposition().mutate(parents[0]));
      assertThat(children)
          .allMatch(
              child ->
                  Chromosome.of(child).isValid()
                      && Checker.check(shop, problem.schedule(child)).isValid());
      assertThat(Chromosome.of(parents[0])).isEqualTo(before);
    }
  }

  @Test
  void machinesAreAFifthLayerThatCrossesGeneByGene() {
    Genome genome = new Genome(new CompiledShop(Cases.shop("flexible-with-release")));
    Chromosome first = new Chromosome(genome);
    Chromosome last = new Chromosome(genome);
    Arrays.setAll(last.machine, gene -> genome.choices[gene] - 1);
    int[] lastChoices = last.machine.clone();

    LayerCrossover.crossMachines(first, last, new Cuts(0, genome.length - 2));

    assertThat(first.machine).contains(1).isEqualTo(lastChoices);
    assertThat(last.machine).containsOnly(0);
    assertThat(first.encode().split(";", -1)).hasSize(5);
    assertThat(one.encode().split(";", -1)).hasSize(4);
  }

  @Test
  void textFormReadsBackAndAWrongOneIsRefused() {
    two.decode(one.encode());
    assertThat(two).isEqualTo(one);
    assertThatThrownBy(() -> two.decode("1" + one.encode().substring(1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private interface Crossing {
    void apply(Chromosome child, Chromosome donor, Cuts cuts);
  }

  private static Chromosome child(
      Chromosome parent, Chromosome donor, Cuts cuts, Crossing crossing) {
    Chromosome child = parent.copy();
    crossing.apply(child, donor, cuts);
    return child;
  }

  private static Chromosome chromosome(
      String sequence, String speeds, String vehicles, String vehicleSpeeds) {
    return new Chromosome(
        GENOME, genes(sequence), genes(speeds), genes(vehicles), genes(vehicleSpeeds), new int[0]);
  }

  private static int[] genes(String digits) {
    return digits.chars().map(digit -> digit - '1').toArray();
  }
}
