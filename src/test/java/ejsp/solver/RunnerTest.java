package ejsp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.testing.HandShop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private static final Request REQUEST = Request.of(HandShop.SHOP);

  private record Fixed(Schedule schedule, Proof proof) implements Solver {
    @Override
    public String name() {
      return "fixed";
    }

    @Override
    public Map<String, Object> parameters() {
      return Map.of();
    }

    @Override
    public Outcome solve(Request request, Control control) {
      return new Outcome(List.of(schedule, schedule), 2, proof);
    }
  }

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
