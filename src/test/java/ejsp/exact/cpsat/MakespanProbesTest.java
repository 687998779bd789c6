package ejsp.exact.cpsat;

import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.bounds.Routes;
import ejsp.bounds.TinyCase;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Incumbent;
import ejsp.exact.model.Query;
import ejsp.exact.model.Scope;
import ejsp.exact.model.TickGrid;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.solver.Control;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MakespanProbesTest {
  /** Each starts from a random plan and a bound of 0, so nothing but the probes gives the bound. */
  @Test
  void noProbePassesAnOptimumAndWithoutTripsTheyMeetIt() {
    int raisedByTheFleet = 0;
    int met = 0;
    for (TinyCase tiny : TinyCase.ALL) {
      Routes routes = tiny.routes();
      Plan start = RandomShops.plan(routes.shop, 1);
      if (!new Decoder(routes.shop).evaluate(start).exist()) {
        continue;
      }
      Query query = new Query(MAKESPAN, Map.of(), Double.POSITIVE_INFINITY, 0, start);
      Scope scope = Scope.of(routes, query);
      TickGrid grid = new TickGrid(scope);
      if (!MakespanProbes.suit(grid)) {
        continue;
      }
      Incumbent best = new Incumbent(routes, query);
      MakespanProbes probes = new MakespanProbes(scope, grid, best);

      var unused = probes.withoutVehicles(new Budget(Control.unlimited(), 1_000_000, 1, 1));
      double without = best.bound();
      unused = probes.withFleetLoad(new Budget(Control.unlimited(), 1_000_000, 1, 1));

      assertThat(best.bound()).as("%s", tiny).isLessThanOrEqualTo(tiny.allowed(MAKESPAN));
      raisedByTheFleet += best.bound() > without ? 1 : 0;
      if (routes.trips.length == 0 && grid.isExact() && BareShop.suits(routes.shop)) {
        assertThat(without).as("%s", tiny).isCloseTo(tiny.optimum(MAKESPAN), within(1e-6));
        met++;
      }
    }
    assertThat(raisedByTheFleet).isPositive();
    assertThat(met).isGreaterThan(5);
  }

  @Test
  void aBoundThatIsOnlyRoundedUpKeepsItsOwnArgument() {
    // The only operation takes 14 in the start, and 7 at top speed.
    Machine geared =
        new Machine("M1", "M1", List.of(new Speed(1, 1), new Speed(2, 4)), 0, 0, Setups.NONE);
    List<Job> jobs = List.of(new Job("J1", 0, List.of(Operation.on("M1", 14))));
    CompiledShop shop = new CompiledShop(new Shop("one", jobs, List.of(geared), List.of(), null));
    Routes routes = new Routes(shop);
    int[] order = IntStream.range(0, shop.taskCount).toArray();
    Plan start = new Plan(order, shop.firstChoices(), new int[shop.taskCount]);

    Answer rounded = minimise(routes, 6.5, start);
    Answer raised = minimise(routes, 5.5, start);

    assertThat(rounded.bound()).isEqualTo(7);
    assertThat(rounded.argument()).isNull();
    assertThat(raised.bound()).isEqualTo(7);
    assertThat(raised.argument()).isEqualTo("CP-SAT");
  }

  private static Answer minimise(Routes routes, double known, Plan start) {
    Query query = new Query(MAKESPAN, Map.of(), Double.POSITIVE_INFINITY, known, start);
    return new CpSatSearch(routes, query).run(new Budget(Control.unlimited(), 1_000_000, 1, 1));
  }
}
