package ejsp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.Solvers;
import ejsp.check.Checker;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Availability;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.testing.RandomShops;
import ejsp.testing.Weeks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A machine of a week is closed for ever. There is one saw, and there are three lathes. */
class FarFutureTest {
  @ParameterizedTest
  @CsvSource({"hybrid, 1e15", "emoea, 1e15", "nsga2, 1e13"})
  void aNeededMachineIsNamed(String algorithm, double end) {
    assertThatThrownBy(() -> solve(algorithm, closed("Saw", end)))
        .isInstanceOf(NoScheduleException.class)
        .hasMessageContaining("Saw is closed until then");
  }

  @Test
  void theOthersDoTheWorkIfTheyCan() {
    assertThat(solve("hybrid", closed("Lathe 1", 1e15)))
        .anyMatch(point -> point.makespan() < 2 * 7 * 24 * 60);
  }

  /** A random plan gives the closed lathe some work. */
  @Test
  void aScheduleThatIsTooFarCostsNoOther() {
    Shop shop = closed("Lathe 1", 1e15);
    CompiledShop compiled = new CompiledShop(shop);
    Schedule far = new Decoder(compiled).decode(RandomShops.plan(compiled, 1));
    Request request = Request.of(shop).withEvaluations(1);
    Outcome sound = Solvers.named("hybrid").solve(request, Control.unlimited());
    Schedule near = sound.schedules().get(0);
    Solver both = new Fixed(List.of(far, near), sound.proof());

    assertThat(Checker.check(shop, far).isValid()).isFalse();
    assertThat(Runner.run(both, request, Control.unlimited()).solutions()).containsExactly(near);
  }

  private static List<Objectives> solve(String algorithm, Shop shop) {
    Request request = Request.of(shop).withEvaluations(300).withMaxSolutions(5);
    return Runner.run(Solvers.named(algorithm), request, Control.unlimited()).points();
  }

  private static Shop closed(String id, double end) {
    Shop week = Weeks.shop("two-shifts");
    Availability closed = new Availability("two shifts", List.of(), List.of(new Stretch(0, end)));
    List<Machine> machines =
        week.machines().stream()
            .map(machine -> machine.id().equals(id) ? machine.withAvailability(closed) : machine)
            .toList();
    return week.withParts(week.jobs().subList(0, 30), machines, week.vehicles());
  }
}
