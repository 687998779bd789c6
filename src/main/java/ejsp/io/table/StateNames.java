package ejsp.io.table;

import ejsp.shop.Setups;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the orders and setups that a state names. Make it once the other tables are sound. */
final class StateNames {
  final OrderBook book;
  final Resources resources;
  final Whereabouts places;

  final Batteries batteries;
  final Names chargers;
  private final Families families;
  private final Map<String, OrderBook.RoutedJob> orders = new HashMap<>();

  StateNames(
      OrderBook book,
      Families families,
      Resources resources,
      Whereabouts places,
      Batteries batteries,
      Names chargers) {
    this.batteries = batteries;
    this.chargers = chargers;
    this.book = book;
    this.families = families;
    this.resources = resources;
    this.places = places;
    book.orders().forEach(order -> orders.put(order.id(), order));
  }

  OrderBook.RoutedJob order(SheetCell cell) {
    return book.jobs
        .find(cell)
        .map(orders::get)
        .orElseThrow(
            () ->
                cell.error(
                    "the order %s is unknown; if it is gone, delete this row, and else use one of %s"
                        .formatted(cell.shown(), Spelling.some(book.jobs.all()))));
  }

  /** Whether a cell holds the name of an order, a machine, a vehicle or a charger. */
  boolean has(SheetCell cell) {
    return kinds().anyMatch(names -> names.has(cell));
  }

  /** The column in which a name would stand, were there one for each kind. */
  Column kindOf(SheetCell cell) {
    cell.value("name");
    long kinds = kinds().filter(names -> names.has(cell)).count();
    if (kinds != 1) {
      throw cell.error(
          kinds == 0
              ? cell.shown() + " is no order, machine or vehicle; correct it"
              : cell.shown() + " names two things; use the columns Order, Machine and Vehicle");
    }
    if (book.jobs.has(cell)) {
      return Column.TRACKED;
    }
    if (chargers.has(cell)) {
      return Column.CHARGER;
    }
    return resources.machines().has(cell) ? Column.MACHINE : Column.VEHICLE;
  }

  /** What a machine is set up for after an order. */
  String setupOf(OrderBook.RoutedJob order) {
    return goByJob() ? order.id() : Objects.requireNonNull(families.of(order));
  }

  /** The row of the setups that a cell names. Null if it has none, on a machine without setups. */
  @Nullable String setup(SheetCell cell, String machine) {
    Optional<String> own = families.keys().find(cell);
    if (own.isPresent()) {
      return own.get();
    }
    List<String> found = setupsNamedBy(cell);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (places
        .machines()
        .get(resources.machines().position(machine))
        .setups()
        .equals(Setups.NONE)) {
      resources.reading().noteOnce(cell, machine + " has no setups, so this changes nothing");
      return null;
    }
    throw cell.error(
        "the setups go by %s, and %s names %s; use one of %s, or clear the cell for a first setup"
            .formatted(
                families.keys().kind(),
                cell.shown(),
                found.isEmpty() ? "none" : "several",
                Spelling.some(found.isEmpty() ? families.keys().all() : found)));
  }

  /** The setups of the order, the product or the family that a cell names. */
  private List<String> setupsNamedBy(SheetCell cell) {
    if (book.jobs.has(cell)) {
      return List.of(setupOf(order(cell)));
    }
    Optional<String> product = book.catalogue.products.find(cell);
    Optional<String> family = product.map(families::ofProduct).filter(families.ofShop()::contains);
    if (family.isPresent()) {
      return List.of(family.get());
    }
    String key = Spelling.key(cell.text());
    return book.orders().stream()
        .filter(
            order ->
                Stream.of(order.product(), families.of(order))
                    .anyMatch(name -> name != null && Spelling.key(name).equals(key)))
        .map(this::setupOf)
        .distinct()
        .toList();
  }

  private boolean goByJob() {
    return families.keys().equals(book.jobs);
  }

  private Stream<Names> kinds() {
    return Stream.of(book.jobs, resources.machines(), resources.vehicles(), chargers);
  }
}
