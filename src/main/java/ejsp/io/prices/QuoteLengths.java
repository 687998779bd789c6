package ejsp.io.prices;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Works out how long each price holds, so that a missing row shows as a hole. A stated end counts
 * only if it is plausible: ends are off around a change of clocks, and sometimes plain wrong.
 */
final class QuoteLengths {
  static final Duration HOUR = Duration.ofHours(1);

  private final NavigableMap<LocalDateTime, Duration> inferred = new TreeMap<>();

  /** Whether the file lists days or bands of several hours, each of which holds until the next. */
  private final boolean isCoarse;

  QuoteLengths(List<Quote> quotes) {
    List<LocalDateTime> starts = quotes.stream().map(Quote::start).distinct().sorted().toList();
    List<Duration> steps =
        IntStream.range(1, starts.size())
            .mapToObj(index -> Duration.between(starts.get(index - 1), starts.get(index)))
            .toList();
    isCoarse =
        !steps.isEmpty()
            && steps.stream().noneMatch(QuoteLengths::isShort)
            && quotes.stream()
                .noneMatch(quote -> stated(quote).filter(QuoteLengths::isShort).isPresent());
    Duration length = steps.stream().filter(QuoteLengths::isShort).findFirst().orElse(HOUR);
    for (int index = 0; index < starts.size(); index++) {
      if (index < steps.size() && isWhole(steps, index, length)) {
        length = steps.get(index);
      }
      inferred.put(starts.get(index), length);
    }
  }

  Duration of(Quote quote) {
    LocalDateTime next = inferred.higherKey(quote.start());
    return stated(quote)
        .filter(length -> isShort(length) || isCoarse || quote.start().plus(length).equals(next))
        .orElseGet(() -> Objects.requireNonNull(inferred.get(quote.start())));
  }

  /** A step that is longer than the one before it has a hole, unless the file goes on so. */
  private boolean isWhole(List<Duration> steps, int index, Duration before) {
    Duration step = steps.get(index);
    boolean goesOn = index + 1 < steps.size() && steps.get(index + 1).equals(step);
    return isCoarse || step.compareTo(before) <= 0 || (isShort(step) && goesOn);
  }

  private static Optional<Duration> stated(Quote quote) {
    return Optional.ofNullable(quote.end())
        .filter(quote.start()::isBefore)
        .map(end -> Duration.between(quote.start(), end));
  }

  private static boolean isShort(Duration length) {
    return length.compareTo(HOUR) <= 0;
  }
}
