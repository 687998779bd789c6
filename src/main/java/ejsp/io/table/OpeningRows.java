package ejsp.io.table;

import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the tables Shifts, Holidays and Maintenance. */
final class OpeningRows {
  private final Shop shop;
  private final WrittenTables tables;
  private final Quoting calendars;

  OpeningRows(Shop shop, WrittenTables tables) {
    this.shop = shop;
    this.tables = tables;
    calendars = new Quoting(shop.calendars().stream().map(ShiftCalendar::name));
  }

  /** What a resource has under Calendar. */
  String calendarOf(Availability availability) {
    String name = availability.calendar();
    return name != null
        ? calendars.strictly(name)
        : shop.calendars().isEmpty() ? "" : Calendars.ALWAYS;
  }

  /** {@code resources} are the names of the machines and then the vehicles, as they are written. */
  void add(List<String> resources) {
    shop.calendars().forEach(this::shifts);
    closures(
        Topic.HOLIDAYS,
        shop.availabilities().stream().map(Availability::breaks).toList(),
        resources);
    closures(
        Topic.MAINTENANCE,
        shop.availabilities().stream().map(Availability::outages).toList(),
        resources);
  }

  private void shifts(ShiftCalendar calendar) {
    String name = calendars.strictly(calendar.name());
    List<List<Object>> weekly = WeeklyShifts.of(calendar, shop.clock());
    weekly.forEach(
        row -> tables.add(Topic.SHIFTS, name, row.get(0), row.get(1), row.get(2), row.get(3), ""));
    if (weekly.isEmpty()) {
      calendar
          .open()
          .forEach(
              open ->
                  tables.add(
                      Topic.SHIFTS, name, "", open.from(), open.to(), "", calendar.period()));
    }
  }

  /** The stretches with which the lists of all resources begin get one row each. */
  private void closures(Topic topic, List<List<Stretch>> lists, List<String> resources) {
    List<Stretch> all = lists.stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      return;
    }
    // An empty stretch at midnight would end on the day before it begins.
    WrittenMoments times =
        new WrittenMoments(
            shop.clock(),
            all.stream().flatMap(each -> Stream.of(each.from(), each.to())).toList(),
            all.stream().allMatch(each -> each.length() > 0));
    tables.retitle(topic, Column.BEGIN, times.title(Column.BEGIN));
    tables.retitle(topic, Column.END, times.title(Column.END));
    List<Stretch> first = lists.get(0);
    int shared =
        (int)
            IntStream.range(0, first.size())
                .takeWhile(
                    at ->
                        lists.stream()
                            .allMatch(
                                list -> at < list.size() && list.get(at).equals(first.get(at))))
                .count();
    first
        .subList(0, shared)
        .forEach(
            each ->
                tables.add(
                    topic, SetupTable.ANY, "", times.begin(each.from()), times.end(each.to())));
    for (int at = 0; at < lists.size(); at++) {
      boolean isMachine = at < shop.machines().size();
      for (Stretch each : lists.get(at).subList(shared, lists.get(at).size())) {
        tables.add(
            topic,
            isMachine ? resources.get(at) : "",
            isMachine ? "" : resources.get(at),
            times.begin(each.from()),
            times.end(each.to()));
      }
    }
  }
}
