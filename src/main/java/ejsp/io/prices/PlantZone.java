package ejsp.io.prices;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a file's times on the plant's clock, and knows when that clock changes.
 *
 * @param written the zone of the file's times, if that is known
 * @param plant null if the plant's clock is the file's
 */
record PlantZone(@Nullable ZoneId written, @Nullable ZoneId plant) {
  /** A file that names no zone may change its clocks when any of these does. */
  private static final List<ZoneId> COMMON =
      List.of(
          ZoneChoice.WESTERN,
          ZoneChoice.CENTRAL,
          ZoneChoice.EASTERN,
          ZoneId.of("America/New_York"),
          ZoneId.of("Australia/Sydney"));

  /** The known prices. Those of the autumn hour that comes twice overlap. */
  List<PriceSlot> slots(List<Quote> quotes) {
    QuoteLengths lengths = new QuoteLengths(quotes);
    Set<LocalDateTime> seen = new HashSet<>();
    List<PriceSlot> slots = new ArrayList<>();
    for (Quote quote : oldestFirst(quotes)) {
      boolean isRepeat = !seen.add(quote.start());
      if (quote.price() != null && exists(quote)) {
        LocalDateTime from = shifted(quote.start(), quote.offset(), isRepeat);
        Duration length = lengths.of(quote);
        // Only a long stretch can have a change of clocks inside it.
        LocalDateTime to =
            length.compareTo(QuoteLengths.HOUR) <= 0
                ? from.plus(length)
                : shifted(
                    quote.start().plus(length), written == null ? quote.offset() : null, false);
        slots.add(new PriceSlot(quote.cell(), from, to, quote.price()));
      }
    }
    return slots;
  }

  /** Whether the stretch is within an hour that the clock leaves out in spring. */
  boolean skips(LocalDateTime from, LocalDateTime to) {
    return changesAt(from)
        .anyMatch(change -> change.isGap() && !to.isAfter(change.getDateTimeAfter()));
  }

  /** Whether the clock shows this time twice, in autumn. */
  boolean repeats(LocalDateTime time) {
    return changesAt(time).anyMatch(ZoneOffsetTransition::isOverlap);
  }

  private Stream<ZoneOffsetTransition> changesAt(LocalDateTime time) {
    ZoneId known = plant == null ? written : plant;
    return (known == null ? COMMON : List.of(known))
        .stream().map(zone -> zone.getRules().getTransition(time)).filter(Objects::nonNull);
  }

  private boolean exists(Quote quote) {
    return written == null
        || quote.offset() != null
        || !written.getRules().getValidOffsets(quote.start()).isEmpty();
  }

  private LocalDateTime shifted(LocalDateTime time, @Nullable ZoneOffset offset, boolean isRepeat) {
    ZoneId zone = offset == null ? written : offset;
    if (zone == null || plant == null) {
      return time;
    }
    ZonedDateTime first = time.atZone(zone);
    return (isRepeat ? first.withLaterOffsetAtOverlap() : first)
        .withZoneSameInstant(plant)
        .toLocalDateTime();
  }

  /** Only their order tells the two autumn hours apart in a file without offsets. */
  private static List<Quote> oldestFirst(List<Quote> quotes) {
    List<Quote> ordered = new ArrayList<>(quotes);
    if (quotes.get(0).start().isAfter(quotes.get(quotes.size() - 1).start())) {
      Collections.reverse(ordered);
    }
    return ordered;
  }
}
