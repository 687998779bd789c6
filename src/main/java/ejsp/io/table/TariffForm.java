package ejsp.io.table;

import ejsp.shop.Tariff;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way in which the rows of a tariff say when their prices hold. */
interface TariffForm {
  /** Reads the times of a row, whose price is given without any. */
  void add(Row row, PriceSpan price);

  /** Call it after at least one row, and only if none had a fault. */
  Tariff tariff(Optional<PriceSpan> otherwise, @Nullable String currency);

  static void refuseNegative(PriceSpan span, String cause) {
    if (span.price() < 0) {
      throw span.cell()
          .error("the price %s is negative and %s".formatted(span.cell().shown(), cause));
    }
  }

  /**
   * Warns of a price for all other times where there are none, as when the rows lack their ends.
   */
  static void noteUnused(Optional<PriceSpan> otherwise, List<PriceSpan> line, Reading reading) {
    otherwise
        .map(PriceSpan::cell)
        .filter(cell -> line.stream().noneMatch(span -> span.cell().equals(cell)))
        .ifPresent(
            cell ->
                reading.noteOnce(
                    cell,
                    "this price never holds, since the other rows leave no time; a row without a To holds until the next begins"));
  }
}
