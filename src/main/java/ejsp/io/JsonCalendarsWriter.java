package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Stretch;
import java.io.IOException;
import java.util.List;

/** Writes the calendars, breaks and outages of instance JSON. */
final class JsonCalendarsWriter {
  private final JsonGenerator json;

  JsonCalendarsWriter(JsonGenerator json) {
    this.json = json;
  }

  void calendars(List<ShiftCalendar> calendars) throws IOException {
    json.writeObjectFieldStart("calendars");
    for (ShiftCalendar calendar : calendars) {
      json.writeObjectFieldStart(calendar.name());
      number(json, "period", calendar.period());
      stretches("open", calendar.open());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  void availability(Availability availability) throws IOException {
    JsonLayout.unlessNull(json, "calendar", availability.calendar());
    stretches("breaks", availability.breaks());
    stretches("outages", availability.outages());
  }

  private void stretches(String field, List<Stretch> stretches) throws IOException {
    if (!stretches.isEmpty()) {
      JsonLayout.list(inline(json), field, stretches, this::stretch);
    }
  }

  private void stretch(Stretch stretch) throws IOException {
    json.writeStartArray();
    number(json, stretch.from());
    number(json, stretch.to());
    json.writeEndArray();
  }
}
