package ejsp.check;

import java.util.Locale;

/** A broken rule, with a message that names the job, the resource and the times. */
public record Violation(Rule rule, String message) {
  @Override
  public String toString() {
    return rule.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + message;
  }
}
