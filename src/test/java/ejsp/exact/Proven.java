package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.cpsat.CpSat;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.Cases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Holds what an exact solver claims against schedules that were found in another way. */
final class Proven {
  private Proven() {}

  /** All criteria of the shop, in a random order. */
  static List<Criterion> anyPriority(Shop shop, long seed) {
    List<Criterion> priority = new ArrayList<>(Criteria.of(shop));
    Collections.shuffle(priority, new Random(new SplittableRandom(seed).nextLong()));
    return priority;
  }

  static boolean isOptimal(Result result) {
    return result.proof().stages().stream()
        .allMatch(stage -> stage.status() == Stage.Status.OPTIMAL);
  }

  /** A stage's bound speaks of the schedules that are as good in all earlier stages. */
  static void assertNoBoundIsBeaten(Result result, Objectives rival) {
    for (Stage stage : result.proof().stages()) {
      double value = rival.get(stage.criterion());
      assertThat(stage.bound())
          .as("%s against %s", stage, rival)
          .isLessThanOrEqualTo(value + 1e-6 + 1e-12 * Math.abs(value));
      if (value > stage.value() + 1e-9) {
        return;
      }
    }
  }

  static void assertFirstRowOfCase(String name, double deadline) {
    Request request =
        Request.of(Cases.shop(name)).withCriteria(Cases.criteria(name)).withDeadline(deadline);

    Result result = Solving.optimum(new CpSat(), request);

    Solving.assertSamePoints(pointsOf(result, request), Cases.front(name).subList(0, 1));
    assertThat(isOptimal(result)).isTrue();
  }

  static List<Objectives> pointsOf(Result result, Request request) {
    return result.points().stream().map(point -> point.only(request.criteria())).toList();
  }
}
