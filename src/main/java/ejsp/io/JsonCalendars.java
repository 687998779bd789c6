package ejsp.io;

import ejsp.shop.Availability;
import ejsp.shop.Faults;
import ejsp.shop.Numbers;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Stretch;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads the start, the calendars, and the breaks and outages of instance JSON. */
final class JsonCalendars {
  private JsonCalendars() {}

  static LocalDateTime start(JsonValue value) {
    String text = value.text().strip().replace(' ', 'T');
    try {
      return text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay();
    } catch (DateTimeParseException e) {
      throw value.error("is no date and time without a zone; write it like \"2027-01-04T06:00\"");
    }
  }

  static List<ShiftCalendar> calendars(JsonValue value) {
    Faults faults = new Faults();
    List<ShiftCalendar> calendars = new ArrayList<>();
    value.fields().forEach((name, each) -> faults.check(() -> calendars.add(calendar(name, each))));
    faults.throwIfAny();
    return calendars;
  }

  /** Reads the three fields that machines and vehicles share. */
  static Supplier<Availability> availability(JsonValue resource, JsonFields fields) {
    var calendar = fields.optional("calendar", JsonValue::text);
    var breaks = fields.read(() -> resource.listOrEmpty("breaks", JsonCalendars::stretch));
    var outages = fields.read(() -> resource.listOrEmpty("outages", JsonCalendars::stretch));
    return () -> new Availability(calendar.get().orElse(null), breaks.get(), outages.get());
  }

  private static ShiftCalendar calendar(String name, JsonValue value) {
    JsonFields fields = new JsonFields(value, "period", "open");
    var period = fields.required("period", JsonValue::number);
    var open = fields.required("open", list -> list.list(JsonCalendars::stretch));
    return fields.build(() -> new ShiftCalendar(name, period.get(), open.get()));
  }

  private static Stretch stretch(JsonValue value) {
    List<Double> ends = value.list(JsonValue::number);
    if (ends.size() != 2) {
      throw value.error("has " + Numbers.count(ends.size(), "number") + "; give two, [from, to]");
    }
    return value.build(() -> new Stretch(ends.get(0), ends.get(1)));
  }
}
