package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Lays the spans of a tariff end to end, and refuses gaps and overlaps.
 *
 * @param otherwise the price for the gaps, if a row gives one
 * @param meantEnd gives the time up to which a typed end leaves no gap
 * @param words puts a time into a message
 */
record PriceLine(
    Optional<PriceSpan> otherwise, DoubleUnaryOperator meantEnd, DoubleFunction<String> words) {
  private static final double QUARTER = 900;

  /** The seconds from a time of day such as 21:59 to the quarter of an hour that it means, or 0. */
  static double shortfall(double seconds) {
    double missing = Math.ceil(seconds / QUARTER) * QUARTER - seconds;
    return missing <= 60 ? missing : 0;
  }

  /**
   * The spans in order, with each open one ending where the next begins.
   *
   * @param period after which the first follows the last; infinite if it does not
   */
  List<PriceSpan> closed(List<PriceSpan> spans, double period) {
    List<PriceSpan> sorted = sorted(spans);
    List<PriceSpan> closed = new ArrayList<>();
    for (int at = 0; at < sorted.size(); at++) {
      PriceSpan span = sorted.get(at);
      PriceSpan next = sorted.get((at + 1) % sorted.size());
      double end = next.from() + (at + 1 == sorted.size() ? period : 0);
      if (end == span.from() && (span.isOpen() || next.isOpen())) {
        throw twice(next, span);
      }
      closed.add(span.isOpen() ? span.over(span.from(), end) : span);
    }
    return closed;
  }

  /** Closed spans without a gap from 0 to at least {@code end}. The first may begin earlier. */
  List<PriceSpan> filled(List<PriceSpan> spans, double end) {
    List<PriceSpan> line = new ArrayList<>();
    List<PriceSpan> sorted = sorted(spans);
    PriceSpan last = sorted.get(0).over(0, 0);
    for (PriceSpan span : sorted.stream().filter(each -> each.to() > 0).toList()) {
      if (!line.isEmpty() && span.from() < last.to() && span.price() != last.price()) {
        throw twice(span, last);
      }
      double reached = reached(line);
      if (span.from() > reached) {
        line.add(gap(reached, span.from(), span));
      }
      if (span.to() > last.to()) {
        last = line.isEmpty() ? span : span.over(Math.max(span.from(), last.to()), span.to());
        line.add(last);
      }
    }
    double reached = reached(line);
    if (reached < end) {
      line.add(gap(reached, end, last));
    }
    return line;
  }

  private double reached(List<PriceSpan> line) {
    return line.isEmpty() ? 0 : meantEnd.applyAsDouble(line.get(line.size() - 1).to());
  }

  private PriceSpan gap(double from, double to, PriceSpan neighbour) {
    return otherwise
        .orElseThrow(
            () ->
                neighbour
                    .cell()
                    .error(
                        "no price holds from %s to %s; add a row for that time, or one that says otherwise"
                            .formatted(words.apply(from), words.apply(to))))
        .over(from, to);
  }

  private InvalidInputException twice(PriceSpan span, PriceSpan other) {
    return span.cell()
        .error(
            "%s has two prices, here and at %s; give each time one row, or let one row say otherwise in place of its times"
                .formatted(words.apply(span.from()), other.cell().address()));
  }

  private static List<PriceSpan> sorted(List<PriceSpan> spans) {
    return spans.stream().sorted(Comparator.comparingDouble(PriceSpan::from)).toList();
  }
}
