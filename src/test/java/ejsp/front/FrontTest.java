package ejsp.front;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Pick;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontTest {
  private final Front<String> front = new Front<>(Criteria.PAPER);

  @Test
  void keepsNoDominatedOrRepeatedPoint() {
    offer("beaten", 5, 5, 5);
    offer("b", 5, 4, 5);
    offer("a", 1, 9, 9);
    offer("noise", 5 + 1e-10, 4 - 1e-10, 5);
    assertThat(front.sorted()).containsExactly("a", "b");
  }

  @Test
  void breaksTiesByTheObjectivesThatWereNotChosen() {
    Front<String> fastest = new Front<>(List.of(Objective.MAKESPAN));
    fastest.offer(new Objectives(5, 9, 1), () -> "idle");
    fastest.offer(new Objectives(5, 3, 7), () -> "best");
    fastest.offer(new Objectives(5, 3, 8), () -> "wasteful");
    fastest.offer(new Objectives(6, 0, 0), () -> "slow");
    assertThat(fastest.sorted()).containsExactly("best");
  }

  @Test
  void prunesTheMostCrowdedAndMeasuresAgain() {
    // Neighbours are 2, 3, 5 and 6 apart for the inner four. Without 1, it is 4, 5 and 6.
    for (int x : new int[] {0, 1, 2, 4, 7, 10}) {
      offer("x" + x, x, 0, 10 - x);
    }
    front.prune(4);
    assertThat(front.sorted()).containsExactly("x0", "x4", "x7", "x10");
  }

  @Test
  void sparesWhatStandsForASeedAndThenEachObjectivesBest() {
    front.seed(new Objectives(1, 0, 9.5), "seed");
    for (int x : new int[] {0, 1, 2, 5, 10}) {
      offer("x" + x, x, 0, 10 - x);
    }
    front.prune(3);
    assertThat(front.sorted()).containsExactly("x0", "x1", "x10");
    front.prune(2);
    assertThat(front.sorted()).containsExactly("x0", "x10");
    front.prune(1);
    assertThat(front.sorted()).containsExactly("x0");
  }

  @Test
  void picksTheExtremesAndThePointClosestToAllThree() {
    List<Objectives> points =
        List.of(
            new Objectives(10, 50, 9000),
            new Objectives(14, 30, 5000),
            new Objectives(20, 10, 8000),
            new Objectives(30, 90, 4000));
    assertThat(Stream.of(Pick.values()).map(pick -> pick.in(points))).containsExactly(0, 2, 3, 1);
  }

  @Test
  void rankingAgreesWithAStableSort() {
    Random random = new Random(1);
    for (int size = 0; size < 200; size++) {
      double[] values = random.doubles(size).map(x -> Math.rint(1 / x) - 5).toArray();
      int[] expected =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingDouble(index -> values[index]))
              .mapToInt(index -> index)
              .toArray();
      assertThat(Ranking.ascending(values)).isEqualTo(expected);
    }
  }

  private void offer(String name, double makespan, double idleTime, double energy) {
    front.offer(new Objectives(makespan, idleTime, energy), () -> name);
  }
}
