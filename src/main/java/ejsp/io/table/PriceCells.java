package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.shop.Units;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the prices of a tariff as a shop holds them: in whole money, and per kWh if it has that.
 */
final class PriceCells {
  /** A price per kWh above this is more likely in cents or per MWh, in the currencies below. */
  private static final double DEAREST = 3;

  private static final Pattern HARD_CURRENCY = Pattern.compile("EUR|GBP|USD|CHF|[€£$]");
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private final Table table;
  private final SheetCell title;
  private final Optional<Statement> setting;
  private final Units units;
  private final Reading reading;
  private final Map<String, PriceUnit> parsed = new HashMap<>();
  private final List<Double> read = new ArrayList<>();
  private boolean hasBarePrice;

  /** The first cell that names money, and the first whose money is one currency for certain. */
  private Optional<Statement> firstMoney = Optional.empty();

  private Optional<Statement> firstCode;

  PriceCells(Table table, Optional<Statement> currency, Units units, Reading reading) {
    this.table = table;
    this.units = units;
    this.reading = reading;
    title = table.heading(Column.PRICE).orElseThrow();
    setting = currency;
    firstCode = currency.filter(stated -> PriceUnit.code(stated.unit()).isPresent());
  }

  double of(Row row) {
    Measured value = Measured.in(row.under(title));
    double number = reading.numbers().moment(value.number(), "price");
    List<Statement> texts = textsOn(value, row);
    Optional<Statement> money = agreed(texts, PriceUnit::money, PriceUnit::isHundredth);
    Optional<Statement> energy = agreed(texts, PriceUnit::energy, EnergyUnits::joulesIn);
    parts(texts, PriceUnit::money).forEach(this::requireOneCurrency);
    hasBarePrice |= energy.isEmpty();
    boolean isHundredths = money.filter(each -> PriceUnit.isHundredth(each.unit())).isPresent();
    BigDecimal size = energy.map(this::joules).orElse(EnergyUnits.JOULES_PER_KWH);
    double price =
        Measured.scaled(
            number, EnergyUnits.JOULES_PER_KWH, isHundredths ? size.multiply(HUNDRED) : size);
    read.add(Math.abs(price));
    return price;
  }

  /** The setting, or else what the prices are in. Call it when they are read. */
  @Nullable String currency() {
    return setting
        .map(Statement::unit)
        .or(() -> firstCode.flatMap(stated -> PriceUnit.code(stated.unit())))
        .or(
            () ->
                firstMoney
                    .map(stated -> stated.unit().matches("(?i)cts?") ? "EUR" : stated.unit())
                    .filter(money -> !PriceUnit.isHundredth(money)))
        .orElse(null);
  }

  /** Warns where the unit is probably another than it is read as. */
  void noteDoubts() {
    String currency = currency();
    boolean isDoubted =
        hasBarePrice || currency == null || HARD_CURRENCY.matcher(currency).matches();
    if (!units.givesKilowattHours() && hasBarePrice) {
      reading.note(
          title,
          "prices are read per power times time, and not per kWh; for kWh, %s, and else add (per %s) to the title"
              .formatted(EnergyUnits.HOW_TO_SET, EnergyUnits.OWN));
    } else if (units.givesKilowattHours()
        && isDoubted
        && 2 * read.stream().filter(price -> price > DEAREST).count() >= read.size()) {
      reading.note(
          title,
          "the prices come to as much as %s per kWh; if they are in cents or per MWh, say so as in Price (ct/kWh) or Price (EUR/MWh)"
              .formatted(Numbers.exact(read.stream().max(Double::compare).orElse(0.0))));
    }
  }

  /** All that speaks of a price's unit. A line above the header counts if the title is silent. */
  private List<Statement> textsOn(Measured value, Row row) {
    List<Statement> texts = new ArrayList<>(List.of(new Statement(value.number(), value.unit())));
    table
        .given(row, Column.PRICE_UNIT)
        .ifPresent(cell -> texts.add(new Statement(cell, cell.text())));
    for (Statement text : texts) {
      if (!unit(text).others().isEmpty()) {
        throw text.cell()
            .error(
                "'%s' is no unit of a price; use one such as EUR/kWh or ct/kWh"
                    .formatted(text.unit()));
      }
    }
    texts.add(new Statement(title, title.text()));
    if (texts.stream().allMatch(text -> unit(text).money() == null)) {
      table.captions().stream()
          .map(cell -> new Statement(cell, cell.text()))
          .filter(text -> unit(text).isWhole() && PriceUnit.rankAsTitle(text.unit()) >= 0)
          // One such as "Grid fee of 3 ct/kWh not included" is about another price.
          .filter(text -> unit(text).others().stream().noneMatch(word -> word.matches("\\d{1,3}")))
          .forEach(texts::add);
    }
    return texts;
  }

  private Optional<Statement> agreed(
      List<Statement> texts,
      Function<PriceUnit, @Nullable String> part,
      Function<String, Object> size) {
    List<Statement> all = parts(texts, part);
    for (Statement other : all) {
      if (!size.apply(other.unit()).equals(size.apply(all.get(0).unit()))) {
        throw differs(all.get(0), other);
      }
    }
    return all.stream().findFirst();
  }

  private List<Statement> parts(List<Statement> texts, Function<PriceUnit, @Nullable String> part) {
    return texts.stream()
        .flatMap(
            text ->
                Stream.ofNullable(part.apply(unit(text)))
                    .map(word -> new Statement(text.cell(), word)))
        .toList();
  }

  private void requireOneCurrency(Statement money) {
    firstMoney = firstMoney.or(() -> Optional.of(money));
    // Prices are turned into whole money, which such a setting would then label as cents.
    if (setting.filter(stated -> PriceUnit.isHundredth(stated.unit())).isPresent()) {
      throw setting
          .get()
          .cell()
          .error("give a whole currency such as EUR, and cents in the title of the prices");
    }
    Optional<String> code = PriceUnit.code(money.unit());
    if (code.isPresent()) {
      firstCode = firstCode.or(() -> Optional.of(money));
      if (!code.equals(PriceUnit.code(firstCode.orElseThrow().unit()))) {
        throw differs(money, firstCode.orElseThrow());
      }
    }
  }

  /** In a shop without kWh, its own unit takes that place. */
  private BigDecimal joules(Statement energy) {
    boolean isOwn = EnergyUnits.isOwn(energy.unit());
    if (isOwn == units.givesKilowattHours()) {
      throw isOwn
          ? energy.cell().error("the shop's units give kWh, so give the prices per kWh or MWh")
          : EnergyUnits.unconvertible(new Statement(energy.cell(), "a price per " + energy.unit()));
    }
    return EnergyUnits.joulesIn(energy.unit()).orElse(EnergyUnits.JOULES_PER_KWH);
  }

  private PriceUnit unit(Statement text) {
    return parsed.computeIfAbsent(text.unit(), PriceUnit::in);
  }

  private static InvalidInputException differs(Statement one, Statement other) {
    return one.cell()
        .error(
            "the price's unit has %s here, but %s in %s; correct one of them"
                .formatted(one.unit(), other.unit(), other.cell().place()));
  }
}
