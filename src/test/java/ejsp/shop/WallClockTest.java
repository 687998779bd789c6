package ejsp.shop;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.SUNDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallClockTest {
  private static final LocalDateTime MONDAY_MIDNIGHT = LocalDateTime.of(2027, 1, 4, 0, 0);
  private static final WallClock MINUTES = clock(MONDAY_MIDNIGHT, "min");

  @ParameterizedTest
  @CsvSource({
    "min, 2280, 2027-01-05T14:00",
    "h, -0.5, 2027-01-03T23:30",
    "days, 56.25, 2027-03-01T06:00",
    "s, 90, 2027-01-04T00:01:30",
    "ms, 1500, 2027-01-04T00:00:01.5"
  })
  void timesAndDatesTurnIntoEachOther(String unit, double time, LocalDateTime date) {
    assertThat(clock(MONDAY_MIDNIGHT, unit).dateOf(time)).isEqualTo(date);
    assertThat(clock(MONDAY_MIDNIGHT, unit).timeOf(date)).isEqualTo(time);
  }

  @Test
  void momentsAreRoundedAsTheirUseAsks() {
    assertThat(MINUTES.moment(2279.5)).isEqualTo("Tue 5 Jan 2027 14:00");
    assertThat(MINUTES.roundingDown().moment(2279.9)).isEqualTo("Tue 5 Jan 2027 13:59");
    assertThat(MINUTES.roundingDown().moment(2280 - 1e-11)).isEqualTo("Tue 5 Jan 2027 14:00");
    assertThat(MINUTES.exactMoment(2279.5)).isEqualTo("Tue 5 Jan 2027 13:59:30");
    assertThat(MINUTES.exactMoment(0.001)).isEqualTo("Mon 4 Jan 2027 00:00:00.06");
    assertThat(MINUTES.deadline(2880)).isEqualTo("Tue 5 Jan 2027 24:00");
    assertThat(MINUTES.deadline(2881)).isEqualTo("Wed 6 Jan 2027 00:01");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 min",
    "-1e-12, 0 min",
    "0.005, 0.3 s",
    "0.5, 30 s",
    "2.25, 2 min 15 s",
    "59.999, 1 h",
    "135.4, 2 h 15 min",
    "3000, 50 h",
    "-90, -1 h 30 min"
  })
  void durationsAreInHoursMinutesAndSeconds(double time, String words) {
    assertThat(MINUTES.duration(time)).isEqualTo(words);
  }

  @Test
  void timeWithoutADateStaysANumber() {
    WallClock plain = new WallClock(null, Units.NONE);
    assertThat(plain.moment(12.5)).isEqualTo("12.5");
    assertThat(MINUTES.moment(1e12)).isEqualTo("1000000000000");
    assertThatThrownBy(() -> plain.dateOf(1)).hasMessageContaining("has no start");
    assertThatThrownBy(() -> MINUTES.dateOf(1e12)).hasMessageContaining("too far from the start");
  }

  @Test
  void nightShiftOfSundayIsSplitAtTheWeeksEnd() {
    ShiftCalendar nights = clock(MONDAY_MIDNIGHT, "h").weekly("n", shift(SUNDAY, MONDAY, 22, 6));
    assertThat(nights.period()).isEqualTo(168);
    assertThat(nights.open())
        .containsExactly(new Stretch(0, 6), new Stretch(22, 30), new Stretch(166, 168));
  }

  @Test
  void weekBeginsAtTheStartAndOverlapsCountOnce() {
    WallClock fridayNoon = clock(LocalDateTime.of(2027, 1, 8, 12, 0), "h");
    assertThat(
            fridayNoon
                .weekly("w", shift(FRIDAY, SATURDAY, 6, 14), shift(FRIDAY, FRIDAY, 13, 22))
                .open())
        .containsExactly(
            new Stretch(0, 2), new Stretch(2, 10), new Stretch(18, 26), new Stretch(162, 168));
  }

  private static WeeklyShift shift(DayOfWeek first, DayOfWeek last, int from, int to) {
    return new WeeklyShift(first, last, LocalTime.of(from, 0), LocalTime.of(to, 0));
  }

  private static WallClock clock(LocalDateTime start, String unit) {
    return new WallClock(start, new Units(unit, null));
  }
}
