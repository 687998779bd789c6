package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.exact.milp.Milp;
import ejsp.exact.model.Formulation;
import ejsp.front.Front;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.testing.HugeTimes;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both solvers look only at the schedules that keep a deadline. */
class DeadlineProofsTest {
  private static final int COUNT = Integer.getInteger("ejsp.shops", 6);

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void agreesWithExhaustiveSearch(Formulation model) {
    List<Shop> shops =
        model instanceof Milp ? Exhaustive.tinyShops(COUNT).toList() : Exhaustive.tinyStates(COUNT);
    for (int seed = 0; seed < shops.size(); seed++) {
      Shop shop = shops.get(seed);
      assertAgreement(
          model,
          Request.of(shop).withCriteria(Proven.anyPriority(shop, seed)),
          Exhaustive.front(shop),
          seed);
    }
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void aDeadlineIsKeptBesideTimesThatStandForNever(Formulation model) {
    Shop shop = HugeTimes.neverSetups(1e15);
    List<Objectives> front = Exhaustive.front(shop);
    for (double deadline : new double[] {front.get(0).makespan(), 1e9, 1e300}) {
      Request request =
          Request.of(shop)
              .withCriteria(List.of(Objective.IDLE_TIME, Objective.MAKESPAN))
              .withDeadline(deadline);
      assertOptimum(model, request, front);
    }
  }

  /**
   * Without a deadline, with one just too early, and with one at or after some point's makespan.
   */
  static void assertAgreement(Formulation model, Request open, List<Objectives> all, int seed) {
    if (all.isEmpty()) {
      assertNone(model, open);
      return;
    }
    double quickest = all.get(0).makespan();
    if (quickest > 0.01) {
      assertNone(model, open.withDeadline(quickest - 0.01));
    }
    double deadline = all.get(seed % all.size()).makespan() + seed % 2 / 3.0;
    Request request = seed % 3 == 2 ? open : open.withDeadline(deadline);
    assertOptimum(model, request, all);
    if (seed % 4 == 0) {
      assertFront(model, request.withCriteria(open.criteria().subList(0, 2)), all);
    }
  }

  private static void assertOptimum(Formulation model, Request request, List<Objectives> all) {
    Objectives best =
        Lexicographic.best(all.stream().filter(request::admits), point -> point, request.criteria())
            .orElseThrow();

    Result result = Solving.optimum(model, request);

    Solving.assertSamePoints(
        Proven.pointsOf(result, request), List.of(best.only(request.criteria())));
    assertThat(Proven.isOptimal(result)).as("%s", result.proof()).isTrue();
  }

  private static void assertFront(Formulation model, Request request, List<Objectives> all) {
    Front<Objectives> front = new Front<>(request.criteria());
    all.stream()
        .filter(request::admits)
        .forEach(point -> front.offer(point, () -> point.only(request.criteria())));

    Result result = Solving.front(model, request);

    Solving.assertSamePoints(Proven.pointsOf(result, request), front.sorted());
    assertThat(result.proof().completeFront()).isTrue();
  }

  static void assertNone(Formulation model, Request request) {
    assertThatThrownBy(() -> Solving.optimum(model, request))
        .isInstanceOfSatisfying(
            NoScheduleException.class, none -> assertThat(none.isProven()).isTrue());
  }
}
