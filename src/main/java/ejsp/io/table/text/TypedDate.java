package ejsp.io.table.text;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A day, with or without a time.
 *
 * @param time since midnight; null if none is given
 */
public record TypedDate(LocalDate day, @Nullable Duration time) {
  /** The time on the day, or else the day's beginning. */
  public LocalDateTime begin() {
    return day.atStartOfDay().plus(time == null ? Duration.ZERO : time);
  }

  /** The time on the day, or else the day's end. */
  public LocalDateTime end() {
    return time == null ? day.plusDays(1).atStartOfDay() : begin();
  }

  /** Whether it gives the time 00:00, which is also what programs write for no time. */
  public boolean showsMidnight() {
    return time != null && time.isZero();
  }

  public TypedDate at(@Nullable Duration other) {
    return new TypedDate(day, other);
  }
}
