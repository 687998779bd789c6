package ejsp.runs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a run stands. */
public enum RunState {
  QUEUED,
  SOLVING,
  DONE,
  /** Cancelled by a user. */
  STOPPED,
  /** Cut short by the end of the server. */
  INTERRUPTED,
  FAILED;

  public boolean hasEnded() {
    return this != QUEUED && this != SOLVING;
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
