package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import ejsp.shop.Tariff;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one unit of power costs between two readings of a resource's clock. Closed time is not on
 * the clock, and so costs nothing.
 *
 * <p>A reading is split over the stretches of equal price, which fill up in order.
 */
final class PricedClock {
  private record Piece(long length, long price) {}

  final long lowest;
  final long highest;

  private final Timeline time;
  private final CpModel model;
  private final List<Piece> pieces = new ArrayList<>();

  /** By the index of a reading's variable. */
  private final Map<Integer, IntVar[]> splits = new HashMap<>();

  PricedClock(Timeline time, OpenClock clock) {
    this.time = time;
    model = time.model;
    List<Tariff.Price> prices = time.scope.window().prices();
    long from = 0;
    for (int step = 0; step < prices.size(); step++) {
      long change =
          step + 1 < prices.size() ? time.grid.time(prices.get(step + 1).from()) : time.horizon;
      long to = clock.at(Math.min(change, time.horizon));
      append(to - from, time.grid.price(prices.get(step).price()));
      from = to;
    }
    // The times of a task that runs elsewhere may be read beyond the last open tick.
    append(time.horizon - from, pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).price);
    lowest = pieces.stream().mapToLong(Piece::price).min().orElse(0);
    highest = pieces.stream().mapToLong(Piece::price).max().orElse(0);
  }

  /** The first reading must not be after the second. */
  LinearExpr between(IntVar from, IntVar to) {
    IntVar[] early = split(from);
    IntVar[] late = split(to);
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int index = 0; index < pieces.size(); index++) {
      // Redundant, but else the linear relaxation would run a dear stretch backwards.
      model.addLessOrEqual(early[index], late[index]);
      long price = pieces.get(index).price;
      sum.addTerm(late[index], price).addTerm(early[index], -price);
    }
    return sum.build();
  }

  private void append(long length, long price) {
    int last = pieces.size() - 1;
    if (last >= 0 && pieces.get(last).price == price) {
      pieces.set(last, new Piece(pieces.get(last).length + length, price));
    } else if (length > 0) {
      pieces.add(new Piece(length, price));
    }
  }

  private IntVar[] split(IntVar reading) {
    return splits.computeIfAbsent(reading.getIndex(), unused -> newSplit(reading));
  }

  private IntVar[] newSplit(IntVar reading) {
    time.budget.requireLeft();
    IntVar[] parts =
        pieces.stream().map(piece -> model.newIntVar(0, piece.length, "")).toArray(IntVar[]::new);
    model.addEquality(reading, LinearExpr.sum(parts));
    long passed = 0;
    for (int index = 0; index + 1 < parts.length; index++) {
      Literal isPast = time.newChoice();
      passed += pieces.get(index).length;
      model.addGreaterOrEqual(reading, passed).onlyEnforceIf(isPast);
      model.addLessThan(reading, passed).onlyEnforceIf(isPast.not());
      model.addGreaterOrEqual(parts[index], LinearExpr.term(isPast, pieces.get(index).length));
      model.addLessOrEqual(parts[index + 1], LinearExpr.term(isPast, pieces.get(index + 1).length));
    }
    return parts;
  }
}
