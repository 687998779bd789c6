package ejsp.study.running;

import ejsp.schedule.Criteria;
import ejsp.solver.Control;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.solver.Runner;
import ejsp.study.Entrant;
import ejsp.study.Settings;
import ejsp.study.storage.PortableShop;
import ejsp.study.storage.RunId;
import ejsp.study.storage.StoredRun;
import ejsp.study.storage.StudyFolder;
import java.io.Serializable;
import java.util.Optional;

/** One run with all that it needs, ready to be done on any machine. */
public final class Trial implements Serializable {
  /** How a run ended. */
  public enum Fate {
    DONE,
    FAILED,
    INTERRUPTED
  }

  /**
   * What comes back from a run.
   *
   * @param text the run's file if it is done, and the cause if it failed
   */
  public record Ending(Fate fate, String text) implements Serializable {
    public static final Ending INTERRUPTED = new Ending(Fate.INTERRUPTED, "");
  }

  private final RunId id;
  private final long seed;
  private final PortableShop shop;
  private final Entrant entrant;
  private final Settings settings;

  public Trial(RunId id, long seed, PortableShop shop, Entrant entrant, Settings settings) {
    this.id = id;
    this.seed = seed;
    this.shop = shop;
    this.entrant = entrant;
    this.settings = settings;
  }

  public RunId id() {
    return id;
  }

  /** What the folder holds of this run; empty if it is still to do. */
  public Optional<StoredRun> storedIn(StudyFolder folder) {
    return folder.read(id, seed, Criteria.of(shop.shop()));
  }

  /** Solves the shop and checks the schedules. Whatever goes wrong fails this run and no other. */
  public Ending run(Control control) {
    try {
      String file = solve(control.limitedTo(settings.seconds()));
      // A run that was cut short is not kept, since its poor front would count against its
      // algorithm.
      return control.shouldStop() ? Ending.INTERRUPTED : new Ending(Fate.DONE, file);
    } catch (RuntimeException | Error e) {
      return new Ending(Fate.FAILED, Causes.of(e));
    }
  }

  /** Finding no schedule is an outcome: leaving such runs out would flatter their algorithm. */
  private String solve(Control control) {
    Request request = settings.request(shop.shop(), seed);
    try {
      return StoredRun.json(Runner.run(entrant.factory().create(), request, control));
    } catch (NoScheduleException e) {
      return StoredRun.withoutSchedule(seed);
    }
  }
}
