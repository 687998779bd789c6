package ejsp.exact.model;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Arrays;
import java.util.Collection;

/**
 * A criterion as both models see it: the choices that it depends on, and how it counts in ticks.
 * Each model switches over these constants to build the criterion's expression.
 *
 * <p>Unless a goal needs {@link Need#WAITS}, the models and {@link StandIn} rely on two things.
 * Starting each task as early as possible is best for it, and shortening the huge times does not
 * raise it.
 */
public enum Goal {
  MAKESPAN(Objective.MAKESPAN, Need.TOP_SPEEDS) {
    @Override
    Ruler ruler(TickGrid grid) {
      return grid.timeRuler(1);
    }
  },
  IDLE_TIME(Objective.IDLE_TIME, Need.MACHINE_SPEEDS) {
    @Override
    Ruler ruler(TickGrid grid) {
      return grid.timeRuler(grid.scope.shop.machineCount);
    }
  },
  ENERGY(Objective.ENERGY, Need.ALL_CHOICES) {
    @Override
    Ruler ruler(TickGrid grid) {
      return grid.energyRuler();
    }
  },
  TARDINESS(Criteria.TARDINESS, Need.TOP_SPEEDS) {
    @Override
    Ruler ruler(TickGrid grid) {
      return new TardinessGrid(grid).ruler();
    }
  },
  COST(Criteria.COST, Need.WAITS) {
    @Override
    Ruler ruler(TickGrid grid) {
      return grid.costRuler();
    }
  };

  /** The choices that a model must leave open, so that it loses no optimum. */
  public enum Need {
    /** Without batteries faster is never worse, and vehicles of one kind are interchangeable. */
    TOP_SPEEDS,
    /** A slower machine may be better. */
    MACHINE_SPEEDS,
    /** A slower vehicle may be better too, and it matters which vehicle drives. */
    ALL_CHOICES,
    /** Besides, a later start may be better. */
    WAITS
  }

  @SuppressWarnings("ImmutableEnumChecker") // Every criterion is an enum constant.
  public final Criterion criterion;

  public final Need need;

  Goal(Criterion criterion, Need need) {
    this.criterion = criterion;
    this.need = need;
  }

  /** The criterion must have passed the {@link Gate}. */
  public static Goal of(Criterion criterion) {
    return Arrays.stream(values())
        .filter(goal -> goal.criterion.equals(criterion))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no model knows " + criterion));
  }

  /** Whether a later start may be better for one of the criteria. */
  public static boolean anyWaits(Collection<Criterion> criteria) {
    return criteria.stream().anyMatch(each -> of(each).need == Need.WAITS);
  }

  abstract Ruler ruler(TickGrid grid);
}
