package ejsp.study.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.front.Hypervolume;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndicatorsTest {
  private static final Objectives BEST = new Objectives(10, 100, 1000);
  private static final Objectives WORST = new Objectives(20, 300, 5000);

  @Test
  void hypervolumeOfOnePointIsItsBox() {
    Hypervolume scale = new Hypervolume(List.of(BEST, WORST), Criteria.PAPER);
    assertThat(scale.of(List.of(BEST))).isCloseTo(1.728, within(1e-12));
    assertThat(scale.of(List.of(WORST))).isCloseTo(0.008, within(1e-12));
    assertThat(scale.of(List.of(new Objectives(15, 150, 4000))))
        .isCloseTo(0.7 * 0.95 * 0.45, within(1e-12));
  }

  /** Three boxes of 1.2 x 0.2 x 0.2, which share a cube of 0.2. */
  @Test
  void overlapCountsOnce() {
    List<Objectives> front =
        List.of(
            new Objectives(10, 300, 5000),
            new Objectives(20, 100, 5000),
            new Objectives(20, 300, 1000));
    assertThat(new Hypervolume(front, Criteria.PAPER).of(front))
        .isCloseTo(3 * 0.048 - 2 * 0.008, within(1e-12));
  }

  /** Two rectangles of 1.2 x 0.2 that share a square make 0.44. */
  @Test
  void constantObjectiveIsAtItsBestAlsoWithRoundingNoise() {
    List<Objectives> front = List.of(new Objectives(10, 0.1 + 0.2, 9), new Objectives(20, 0.3, 5));
    assertThat(new Hypervolume(front, Criteria.PAPER).of(front))
        .isCloseTo(0.44 * 1.2, within(1e-12));
    assertThat(new Hypervolume(front, List.of(Objective.ENERGY, Objective.MAKESPAN)).of(front))
        .isCloseTo(0.44, within(1e-12));
    assertThat(new Hypervolume(List.of(BEST), Criteria.PAPER).of(List.of(BEST)))
        .isCloseTo(1.728, within(1e-12));
  }

  @Test
  void hypervolumeAgreesWithCountingCubes() {
    Hypervolume scale =
        new Hypervolume(List.of(new Objectives(0, 0, 0), new Objectives(5, 5, 5)), Criteria.PAPER);
    Random random = new Random(1);
    for (int size = 1; size < 60; size++) {
      List<Objectives> front =
          Stream.generate(
                  () -> new Objectives(random.nextInt(6), random.nextInt(6), random.nextInt(6)))
              .limit(1 + size % 12)
              .toList();
      long cubes =
          IntStream.range(0, 216)
              .filter(
                  cube ->
                      front.stream()
                          .anyMatch(
                              p ->
                                  (int) p.makespan() <= cube % 6
                                      && (int) p.idleTime() <= cube / 6 % 6
                                      && (int) p.energy() <= cube / 36))
              .count();
      assertThat(scale.of(front)).isCloseTo(cubes * 0.008, within(1e-12));
    }
  }

  @Test
  void coverageCountsStrictDominanceOnly() {
    List<Objectives> ours = List.of(new Objectives(1, 5, 5), new Objectives(5, 1, 5));
    List<Objectives> theirs =
        List.of(
            new Objectives(1, 5, 5),
            new Objectives(5, 1, 6),
            new Objectives(6, 6, 6),
            new Objectives(9, 9, 1));
    assertThat(Coverage.of(ours, theirs, Criteria.PAPER)).isEqualTo(0.5);
    assertThat(Coverage.of(theirs, ours, Criteria.PAPER)).isZero();
    assertThat(Coverage.of(ours, ours, Criteria.PAPER)).isZero();
    assertThat(Coverage.of(ours, theirs, List.of(Objective.MAKESPAN))).isEqualTo(0.75);
  }
}
