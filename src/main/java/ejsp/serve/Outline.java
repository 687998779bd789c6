package ejsp.serve;

import ejsp.command.ValueWords;
import ejsp.report.PowerData;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page's forms need to know of a shop.
 *
 * @param start null in a shop without dates
 * @param objectives those that it has, its own choice first
 */
record Outline(
    String size,
    @Nullable String start,
    @Nullable String timeUnit,
    boolean hasState,
    List<Offered> objectives,
    List<String> machines,
    List<String> vehicles,
    List<String> warnings) {

  record Offered(String name, String title, boolean byDefault) {}

  static Outline of(Shop shop, List<String> warnings) {
    ValueWords words = new ValueWords(shop);
    List<Criterion> defaults = Criteria.defaultsFor(shop);
    List<Criterion> all =
        Stream.concat(defaults.stream(), Criteria.of(shop).stream()).distinct().toList();
    return new Outline(
        words.size(),
        words.hasDates() ? shop.clock().dateOf(0).toString() : null,
        shop.units().time(),
        shop.state() != null,
        PowerData.worthShowing(all, shop).stream()
            .map(each -> new Offered(each.toString(), words.title(each), defaults.contains(each)))
            .toList(),
        shop.machines().stream().map(Machine::id).toList(),
        shop.vehicles().stream().map(Vehicle::id).toList(),
        warnings);
  }
}
