package ejsp.io.prices;

import ejsp.io.table.Row;
import ejsp.io.table.Spelling;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who published a file. That settles what the file does not say itself. */
enum QuoteSource {
  ENTSO_E,
  SMARD,
  NORD_POOL,
  OCTOPUS,
  UNKNOWN;

  private static final Pattern UTC =
      Pattern.compile(
          "(?:UTC|GMT|(?<![a-z])utc)(?: ?([+-](?:(?:0\\d|1[0-4])(?::?[0-5]\\d)?|\\d))(?!\\d))?");

  /** A zone above the table may also be that of the download's own time. */
  private static final Pattern TIMES_ARE = Pattern.compile("(?i)(times|hours|zone)\\b.{0,25}");

  static QuoteSource of(QuoteTable table) {
    if (table.header() == null) {
      return isOctopus(table) ? OCTOPUS : UNKNOWN;
    }
    if (table.titled("mtu.*").isPresent()) {
      return ENTSO_E;
    }
    if (table.titled("datumvon|.*mwh(original|berechnete|calculated).*").isPresent()) {
      return SMARD;
    }
    boolean isNordic =
        table.titled("sys").isPresent()
            || Spelling.letters(table.preamble()).matches(".*(elspot|nordpool).*");
    return isNordic && table.titled("hours").isPresent() ? NORD_POOL : UNKNOWN;
  }

  /** The zone of the file's times, as its headings or its publisher have it. Null if not known. */
  @Nullable ZoneId zoneIn(QuoteTable table) {
    return named(table.title(table.dateColumn()))
        .or(() -> new QuoteTimes(table, this).clockTitle().flatMap(QuoteSource::named))
        .or(
            () ->
                TIMES_ARE
                    .matcher(table.preamble())
                    .results()
                    .findFirst()
                    .flatMap(found -> named(found.group())))
        .orElse(
            switch (this) {
              case SMARD, NORD_POOL -> ZoneChoice.CENTRAL;
              case OCTOPUS -> ZoneOffset.UTC;
              case ENTSO_E, UNKNOWN -> null;
            });
  }

  private static Optional<ZoneId> named(String text) {
    Matcher utc = UTC.matcher(text);
    if (text.matches("(?s).*\\bCES?T\\b.*")) {
      return Optional.of(ZoneChoice.CENTRAL);
    }
    if (text.matches("(?s).*\\bEES?T\\b.*")) {
      return Optional.of(ZoneChoice.EASTERN);
    }
    if (text.matches("(?s).*\\b(WET|BST)\\b.*")) {
      return Optional.of(ZoneChoice.WESTERN);
    }
    return utc.find()
        ? Optional.of(utc.group(1) == null ? ZoneOffset.UTC : ZoneOffset.of(utc.group(1)))
        : Optional.empty();
  }

  /** Its rows have a time in UTC, the time of day, a region's letter and name, and the price. */
  private static boolean isOctopus(QuoteTable table) {
    Row row = table.first();
    Stamp stamp = Stamp.of(row.at(0));
    boolean hasRegion = row.filled().stream().anyMatch(cell -> cell.text().matches("[A-P]"));
    return stamp.start().contains(":")
        && (hasRegion
            || (ZoneOffset.UTC.equals(stamp.offset()) && Stamp.of(row.at(1)).isTimeOfDay()));
  }
}
