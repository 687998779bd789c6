package ejsp.runs;

import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a run's {@code run.json}. The names of all components, also of those within, are
 * part of that format.
 *
 * @param created an instant in ISO 8601
 * @param objectives those of the order, or else the shop's own
 * @param front null while no schedule is saved
 * @param warnings those of the saved result, and before that those of reading the order
 * @param errors why it failed
 */
public record RunEntry(
    int id,
    String created,
    ShopSource source,
    RunOrder order,
    List<String> objectives,
    RunState state,
    @Nullable SavedFront front,
    List<String> warnings,
    List<String> errors) {

  /**
   * Where a run's shop came from.
   *
   * @param file the name of the upload, which is only text
   * @param warnings those from reading it
   */
  public record ShopSource(String shop, String file, List<String> warnings) {}

  RunEntry in(RunState next) {
    return new RunEntry(id, created, source, order, objectives, next, front, warnings, errors);
  }

  RunEntry withSaved(Shop shop, Result result) {
    SavedFront saved = SavedFront.of(shop, result);
    return new RunEntry(
        id, created, source, order, objectives, state, saved, result.warnings(), errors);
  }

  RunEntry failed(List<String> causes) {
    return new RunEntry(
        id, created, source, order, objectives, RunState.FAILED, front, warnings, causes);
  }

  RunEntry numbered(int number) {
    return new RunEntry(number, created, source, order, objectives, state, front, warnings, errors);
  }

  /** Refuses a run whose schedules may still change their numbers, or that has none. */
  public RunEntry requireFinalFront() {
    if (!state.hasEnded()) {
      throw RefusedException.conflict(
          "run %s is %s; wait for its end, or stop it".formatted(id, state));
    }
    return requireFront();
  }

  public RunEntry requireFront() {
    if (front == null) {
      throw RefusedException.conflict(
          "run %s has no schedule%s".formatted(id, state.hasEnded() ? "" : " yet"));
    }
    return this;
  }
}
