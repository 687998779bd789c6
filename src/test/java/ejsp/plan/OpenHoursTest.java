package ejsp.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.testing.HandShop;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the open hours against a walk over whole ticks. A tick is 0.1, which no double holds, so
 * work that ends just at closing time often overruns it by rounding.
 */
class OpenHoursTest {
  private static final double TICK = 0.1;

  /** No break is later, and no task here has to wait longer. */
  private static final int HORIZON = 400;

  private int period;
  private final List<int[]> shifts = new ArrayList<>();
  private final List<int[]> breaks = new ArrayList<>();
  private final List<int[]> outages = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {0, 1000, 100_000_000})
  void answersAreThoseOfTheWalk(int origin) {
    for (int seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      OpenHours hours = draw(random, origin);
      for (int question = 0; question < 30; question++) {
        int from = origin + random.nextInt(80);
        int length = 1 + random.nextInt(question % 2 == 0 ? 5 : 40);
        // A sum, like the times that the decoder asks about.
        double time = (from - 3) * TICK + 3 * TICK;
        String place = "seed %s, from %s for %s".formatted(seed, from, length);
        assertTicks(hours.opening(time), unbroken(from, 1), place);
        assertTicks(hours.after(time, length * TICK), after(from, length), place);
        assertTicks(hours.unbroken(time, length * TICK), unbroken(from, length), place);
        assertTicks(hours.between(time, time + length * TICK), open(from, from + length), place);
        assertThat(Double.isNaN(hours.outageEndWithin(time, time + length * TICK)))
            .as(place)
            .isEqualTo(
                IntStream.range(from, from + length).noneMatch(tick -> holds(outages, tick)));
      }
    }
  }

  @Test
  void nightShiftIsOneStretchAcrossThePeriodsEnd() {
    period = 240;
    shifts.addAll(List.of(new int[] {0, 60}, new int[] {220, 240}));
    breaks.add(new int[] {470, 490});
    assertThat(hours().stretches(5, 53, 9))
        .containsExactly(
            new Stretch(5, 6), new Stretch(22, 30), new Stretch(46, 47), new Stretch(49, 53));
  }

  private OpenHours draw(SplittableRandom random, int origin) {
    List.of(shifts, breaks, outages).forEach(List::clear);
    period = random.nextInt(3);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int end = period + 1 + random.nextInt(9);
      shifts.add(new int[] {period, end});
      period = end + random.nextInt(4);
    }
    for (List<int[]> closures : List.of(breaks, outages)) {
      for (int left = random.nextInt(4); left > 0; left--) {
        int from = origin - 5 + random.nextInt(100);
        closures.add(new int[] {from, from + random.nextInt(15)});
      }
    }
    return hours();
  }

  private OpenHours hours() {
    Shop hand = HandShop.SHOP;
    ShiftCalendar calendar = new ShiftCalendar("drawn", period / 10.0, stretches(shifts));
    Shop shop =
        new Shop(
            "",
            hand.jobs(),
            hand.machines(),
            List.of(),
            null,
            Units.NONE,
            null,
            List.of(),
            List.of(),
            List.of(calendar));
    return new OpenHours(shop, new Availability("drawn", stretches(breaks), stretches(outages)));
  }

  private static List<Stretch> stretches(List<int[]> ticks) {
    return ticks.stream().map(each -> new Stretch(each[0] / 10.0, each[1] / 10.0)).toList();
  }

  private double after(int from, int length) {
    int tick = from;
    for (int left = length; left > 0; tick++) {
      left -= open(tick, tick + 1);
    }
    return tick;
  }

  private double unbroken(int from, int length) {
    int run = 0;
    for (int tick = from; tick < from + HORIZON; tick++) {
      run = isOpen(tick) ? run + 1 : 0;
      if (run == length) {
        return tick + 1 - length;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private int open(int from, int to) {
    return (int) IntStream.range(from, to).filter(this::isOpen).count();
  }

  private boolean isOpen(int tick) {
    return holds(shifts, tick % period) && !holds(breaks, tick) && !holds(outages, tick);
  }

  private static boolean holds(List<int[]> stretches, int tick) {
    return stretches.stream().anyMatch(each -> each[0] <= tick && tick < each[1]);
  }

  private static void assertTicks(double time, double ticks, String place) {
    assertThat(time).as(place).isCloseTo(ticks * TICK, within(1e-6));
  }
}
