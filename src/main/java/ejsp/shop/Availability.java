package ejsp.shop;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When a machine or vehicle can work: in its calendar's open time, except for breaks and outages.
 *
 * @param calendar the name of one of the shop's calendars; null for always
 * @param breaks closed time through which a machine's work pauses
 * @param outages closed time for which a machine has to be empty
 */
public record Availability(@Nullable String calendar, List<Stretch> breaks, List<Stretch> outages) {
  public static final Availability ALWAYS = new Availability(null, List.of(), List.of());

  public Availability {
    breaks = List.copyOf(breaks);
    outages = List.copyOf(outages);
  }

  /** The open time of a calendar, without breaks or outages. */
  public static Availability of(String calendar) {
    return new Availability(calendar, List.of(), List.of());
  }

  Optional<ShiftCalendar> among(List<ShiftCalendar> calendars) {
    return calendars.stream().filter(each -> each.name().equals(calendar)).findFirst();
  }
}
