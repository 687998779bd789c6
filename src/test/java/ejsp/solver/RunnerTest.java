package ejsp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import ejsp.testing.HandShop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunnerTest {
  /** A solver written before due times states three values. J1 is at the sink at 49. */
  @Test
  void addsTheValuesThatASolverLeavesOut() {
    Shop hand = HandShop.SHOP;
    List<Job> jobs = List.of(hand.jobs().get(0).withDue(45.0, 3), hand.jobs().get(1));
    Shop shop = new Shop("due", jobs, hand.machines(), hand.vehicles(), hand.layout());
    List<Objective> asked = new ArrayList<>();
    Solver old =
        new Solver() {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public Map<String, Object> parameters() {
            return Map.of();
          }

          @Override
          public Outcome solve(Request request, Control control) {
            asked.addAll(request.objectives());
            return new Outcome(List.of(HandShop.SCHEDULE), 1, Proof.NONE);
          }
        };

    Result result = Runner.run(old, Request.of(shop), Control.unlimited());

    assertThat(asked).containsExactly(Objective.MAKESPAN, Objective.ENERGY);
    assertThat(result.points().get(0).get(Criteria.TARDINESS)).isEqualTo(12);
    assertThat(result.proof().bounds()).containsOnlyKeys(Objective.ALL);
    assertThat(result.proof().lowerBounds()).containsOnlyKeys(Criteria.of(shop));
  }

  private static final Request REQUEST = Request.of(HandShop.SHOP);

  @Test
  void dropsRepeatedSchedules() {
    assertThat(
            Runner.run(new Fixed(HandShop.SCHEDULE, Proof.NONE), REQUEST, Control.unlimited())
                .solutions())
        .containsExactly(HandShop.SCHEDULE);
  }

  @Test
  void letsNoWrongScheduleThrough() {
    Schedule wrong =
        new Schedule(
            new Objectives(49, 28, 353),
            null,
            HandShop.SCHEDULE.operations(),
            HandShop.SCHEDULE.transports());
    assertThatThrownBy(() -> Runner.run(new Fixed(wrong, Proof.NONE), REQUEST, Control.unlimited()))
        .isInstanceOf(CheckFailedException.class)
        .hasMessageContaining("energy is stated as 353");
  }

  @Test
  void letsNoWrongBoundThrough() {
    Solver boastful = new Fixed(HandShop.SCHEDULE, Proof.NONE.withBound(Objective.MAKESPAN, 50));
    assertThatThrownBy(() -> Runner.run(boastful, REQUEST, Control.unlimited()))
        .isInstanceOf(CheckFailedException.class)
        .hasMessageContaining("below the bound 50");
  }

  @Test
  void cancellingARunStopsItsPartsButNotTheOtherWayRound() {
    Control run = Control.unlimited();
    Control part = run.limitedTo(3600);
    run.limitedTo(3600).cancel();
    assertThat(run.shouldStop() || part.shouldStop()).isFalse();
    run.cancel();
    assertThat(part.shouldStop()).isTrue();
  }
}
