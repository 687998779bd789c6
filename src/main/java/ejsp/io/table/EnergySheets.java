package ejsp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the sheets that hold chargers or a tariff. Earlier releases passed over them, and one
 * called Prices or Tariff may be about anything, so its header has to fit too.
 */
final class EnergySheets {
  private static final Pattern CHARGERS =
      Pattern.compile(
          "(agv|vehicle|battery)?(chargers?|charging|charg(e|er|ing)(station|point|dock|bay|spot|place|location)s?)(list)?");
  private static final Pattern TARIFFS =
      Pattern.compile(
          "(tariffs?|(energy|electricity|electric|power|spot|dayahead|hourly|tou|timeofuse)(tariff|price|rate)s?)\\d{0,4}");

  /** Under these names, the title of the price has to name a unit of energy. */
  private static final Pattern VAGUE =
      Pattern.compile("prices?|pricelist|rates?|(energy|electricity|power)(costs?)?|timeofuse");

  private EnergySheets() {}

  /** The sheets that hold a table. Warns of those that only have such a name. */
  static List<TableSource> among(List<TableSource> sources, Topic topic, Consumer<String> notes) {
    List<TableSource> named =
        sources.stream()
            .filter(source -> isNamed(source, topic == Topic.CHARGERS ? CHARGERS : TARIFFS))
            .toList();
    List<TableSource> found = fitting(named, topic, false, notes);
    return topic == Topic.CHARGERS || !found.isEmpty()
        ? found
        : fitting(
            sources.stream().filter(each -> isNamed(each, VAGUE)).toList(), topic, true, notes);
  }

  static boolean mayCount(TableSource source) {
    return Stream.of(Topic.CHARGERS, Topic.TARIFF)
        .anyMatch(topic -> !among(List.of(source), topic, note -> {}).isEmpty());
  }

  private static boolean isNamed(TableSource source, Pattern names) {
    return names.matcher(Spelling.letters(source.name())).matches();
  }

  private static List<TableSource> fitting(
      List<TableSource> sources, Topic topic, boolean isVague, Consumer<String> notes) {
    List<TableSource> found = new ArrayList<>();
    for (TableSource source : sources) {
      Optional<Sheet> sheet = source.peek(new TableQuota());
      // One that is plainly ours and cannot be read is taken, so that its fault is told.
      if (sheet.map(each -> fits(each, topic, isVague)).orElse(topic.rank(source.name()) >= 0)) {
        found.add(source);
      } else {
        notes.accept(source.origin().label() + ": " + remedy(topic));
      }
    }
    return found;
  }

  private static boolean fits(Sheet sheet, Topic topic, boolean isVague) {
    if (sheet.rows().isEmpty()) {
      return false;
    }
    Header header = Header.likeliest(topic, sheet);
    if (topic == Topic.CHARGERS) {
      return !header.known.isEmpty();
    }
    SheetCell price = header.known.get(Column.PRICE);
    if (price == null) {
      return false;
    }
    return PriceUnit.in(price.text()).energy() != null
        || (!isVague
            && (header.unknown().isEmpty()
                || TariffColumns.WHEN.stream().anyMatch(header.known::containsKey)));
  }

  private static String remedy(Topic topic) {
    return (topic == Topic.CHARGERS
            ? "if this lists where vehicles charge, give it the header Charger and Location"
            : "if this gives the prices of energy, give it a header such as Days, From, To and Price (EUR/kWh)")
        + "; as it is, it does not count";
  }
}
