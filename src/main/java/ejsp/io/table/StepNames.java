package ejsp.io.table;

import ejsp.shop.Operation;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds an order's steps by their names and numbers, and keeps those apart from counts of steps.
 */
final class StepNames {
  private static final Pattern SHARE = Pattern.compile("(\\d{1,9}) ?(?:/|of) ?(\\d{1,9})");

  private final OrderBook.RoutedJob order;
  private final List<Operation> steps;

  StepNames(OrderBook.RoutedJob order) {
    this.order = order;
    steps = order.route().operations();
  }

  int size() {
    return steps.size();
  }

  /** The step at a position. Positions count from 1. */
  Operation step(int position) {
    return steps.get(position - 1);
  }

  /** What people call a step, with its order. */
  String shown(int position) {
    return "step %s of %s".formatted(name(position), order.id());
  }

  boolean has(SheetCell cell) {
    return cell.holdsValue() && !matches(cell).isEmpty();
  }

  /** The position of the step that a cell names. */
  int position(SheetCell cell) {
    List<Integer> found = matches(cell);
    if (found.size() == 1) {
      return found.get(0);
    }
    throw cell.error(
        "%s is %s of %s, whose steps are %s; name one, or give their count in a column %s"
            .formatted(
                cell.shown(),
                found.isEmpty() ? "no step" : "more than one step",
                order.id(),
                all(),
                StateTitles.COUNT));
  }

  /** The count of steps in a cell, such as 2 or "2 of 5". */
  int count(SheetCell cell, SheetCell title, Reading reading) {
    Matcher share = SHARE.matcher(Spelling.key(cell.value("count of steps")));
    boolean isShare = share.matches() && Integer.parseInt(share.group(2)) == size();
    long count = isShare ? Long.parseLong(share.group(1)) : whole(cell.text()).orElse(-1);
    if (count < 0 || count > size() || !cell.shownUnit().matches("(steps?)?")) {
      throw cell.error(
          "%s is no count of steps of %s, which has %s (%s); give 0 to %s, or name the step in a column %s"
              .formatted(
                  cell.shown(), order.id(), size(), all(), size(), Column.LAST_STEP.title()));
    }
    boolean isPlain = isShare || StateTitles.saysCount(title);
    if (!isPlain && count > 0 && matches(cell).stream().anyMatch(at -> at != count)) {
      throw cell.error(
          "%s may be a count, or the step of that name among %s; call the column %s or %s"
              .formatted(cell.shown(), all(), StateTitles.COUNT, Column.LAST_STEP.title()));
    }
    if (!isPlain && StateTitles.isBareDone(title)) {
      reading.noteOnce(
          title, "Done is read as a count of steps, not pieces or per cent; call it Steps done");
    }
    return (int) count;
  }

  /** A number fits the step's number and its name alike, so OP20 and 0020 find step 20. */
  private List<Integer> matches(SheetCell cell) {
    String key = Spelling.key(Names.spelt(cell, "step"));
    List<Integer> named = positions(at -> Spelling.key(name(at)).equals(key));
    OptionalLong number = number(key);
    if (number.isEmpty() || (!named.isEmpty() && whole(key).isEmpty())) {
      return named;
    }
    List<Long> typed = List.copyOf(order.route().steps.keySet());
    boolean hasNumbers =
        order.route().isNumbered || !positions(at -> number(name(at)).isPresent()).isEmpty();
    return positions(
        at ->
            number(name(at)).equals(number)
                || (order.route().isNumbered && typed.get(at - 1) == number.getAsLong())
                || (!hasNumbers && at == number.getAsLong()));
  }

  private List<Integer> positions(IntPredicate test) {
    return IntStream.rangeClosed(1, size()).filter(test).boxed().toList();
  }

  private String name(int position) {
    return Objects.requireNonNullElse(step(position).name(), Integer.toString(position));
  }

  private String all() {
    return Spelling.some(positions(at -> true).stream().map(this::name).toList());
  }

  private static OptionalLong number(String text) {
    return whole(text).isPresent() ? whole(text) : Steps.numberIn(text);
  }

  /** Some programs write 2.0, but 10,20 is a list. */
  private static OptionalLong whole(String text) {
    return text.matches("\\d{1,15}([.,]00?)?")
        ? OptionalLong.of(Long.parseLong(text.replaceFirst("[.,].*", "")))
        : OptionalLong.empty();
  }
}
