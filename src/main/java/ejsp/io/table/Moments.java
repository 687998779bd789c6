package ejsp.io.table;

import ejsp.io.table.text.DurationText;
import ejsp.io.table.text.TypedDate;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The shop's clock: its start, and the times of dates on it. Today's date is never used. */
final class Moments {
  static final String HOW_TO_SET_CLOCK = "set Start and Time unit in the table Shop";

  private static final Pattern WITH_YEAR = Pattern.compile("\\d{4}|\\d[./-]\\w+[./-]\\d");

  final Dates dates;
  final Durations durations;
  private final @Nullable LocalDateTime start;
  private final WallClock clock;
  private final boolean isStated;

  private Moments(
      @Nullable LocalDateTime start,
      boolean isStated,
      DateOrder order,
      Durations durations,
      Reading reading) {
    this.start = start;
    this.isStated = isStated;
    this.durations = durations;
    dates = new Dates(order, start, reading);
    clock =
        new WallClock(
            start, new Units(start == null ? null : durations.unit().orElseThrow().unit(), null));
  }

  /**
   * Takes the start from the settings, or else from the first release date. Throws if there is one
   * that cannot be used, since every date would be a further fault.
   */
  static Moments of(
      ShopSettings settings,
      List<JobColumn> releases,
      Sheets sheets,
      Durations durations,
      Reading reading) {
    DateOrder order = new DateOrder(settings.cell(ShopSettings.Key.DATE_ORDER), sheets);
    Dates dates = new Dates(order, null, reading);
    Optional<SheetCell> stated = settings.start();
    boolean hasUnit =
        durations.unit().flatMap(unit -> DurationText.secondsIn(unit.unit())).isPresent();
    if (hasUnit
        && stated
            .filter(cell -> cell.dateText().length() > 9 || WITH_YEAR.matcher(cell.text()).find())
            .isPresent()) {
      reading.additions().markMeant();
    }
    Optional<SheetCell> cell = stated.or(() -> firstRelease(releases, dates));
    if (cell.isEmpty()) {
      return new Moments(null, false, order, durations, reading);
    }
    TypedDate day = dates.read(cell.get(), "start");
    TypedDate date =
        settings
            .cell(ShopSettings.Key.START_TIME)
            .filter(time -> !time.equals(cell.get()))
            .map(time -> day.at(TimesOfDay.read(time, "start time")))
            .orElse(day);
    if (!hasUnit) {
      throw cell.get()
          .error(
              "dates need to know what the times count; set Time unit in the table Shop to s, min or h, or state it as in Time (min)");
    }
    if (stated.isEmpty()) {
      reading.note(
          cell.get(),
          "the plan starts on %s at 00:00, the day of the first release; for another time, set Start in the table Shop"
              .formatted(date.day()));
    }
    LocalDateTime start = stated.isPresent() ? date.begin() : date.day().atStartOfDay();
    return InvalidInputException.at(
        cell.get().place(),
        () -> new Moments(start, stated.isPresent(), order, durations, reading));
  }

  /** Numbers in the table Jobs do not count, since without a start they have always been times. */
  private static Optional<SheetCell> firstRelease(List<JobColumn> releases, Dates dates) {
    return releases.stream()
        .flatMap(
            column -> {
              boolean isNumbered =
                  !isInJobs(column.title()) && dates.areNumbered(column.title(), column.cells());
              return column.cells().stream()
                  .filter(cell -> Dates.isNumber(cell) ? isNumbered : isDay(cell));
            })
        .map(cell -> Map.entry(dates.read(cell, "release").day(), cell))
        .min(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue);
  }

  private static boolean isInJobs(SheetCell title) {
    return Spelling.letters(title.origin().name()).matches(".*jobs?");
  }

  /** Whether a cell is meant to name a day, be it ever so mistyped. */
  static boolean isDay(SheetCell cell) {
    return (CalendarDates.isDate(cell)
            || cell.text().matches("(?i)\\d\\d?[a-z]{3}\\d{2,4}|20\\d{6}[ t].*"))
        && !Durations.showsUnit(cell)
        && TimesOfDay.typed(cell).isEmpty();
  }

  /** Whether the numbers among these cells are dates. */
  boolean areNumbered(SheetCell title, List<SheetCell> cells) {
    boolean mayBeSeconds =
        durations.unit().filter(unit -> DueTimes.isBelowAMinute(unit.unit())).isPresent()
            && !Spelling.letters(title.text()).contains("date");
    return !mayBeSeconds && (isStated || !isInJobs(title)) && dates.areNumbered(title, cells);
  }

  @Nullable LocalDateTime start() {
    return start;
  }

  /** The clock, for a cell that cannot be read without one. */
  WallClock clockFor(SheetCell cell) {
    if (start == null) {
      throw cell.error(
          "%s needs to know when the plan starts; %s".formatted(cell.shown(), HOW_TO_SET_CLOCK));
    }
    return clock;
  }
}
