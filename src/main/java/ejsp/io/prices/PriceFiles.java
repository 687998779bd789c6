package ejsp.io.prices;

import ejsp.io.TextFiles;
import ejsp.io.table.CsvReader;
import ejsp.io.table.Sheet;
import ejsp.io.table.TableQuota;
import ejsp.io.table.Workbooks;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Makes a shop's tariff of a downloaded file of prices. */
public final class PriceFiles {
  private PriceFiles() {}

  /**
   * Reads the tariff. Errors name the file, and notes do not.
   *
   * @param now from when on prices are needed. It decides what is warned of, and never the prices
   */
  public static Tariff read(
      Path file, Shop shop, double now, PriceHints hints, Consumer<String> notes) {
    return InvalidInputException.at(file, () -> tariff(file, shop, now, hints, notes));
  }

  /** The time of the shop's state, or else its start. */
  public static double nowOf(Shop shop) {
    return shop.state() == null ? 0 : shop.state().now();
  }

  private static Tariff tariff(
      Path file, Shop shop, double now, PriceHints hints, Consumer<String> notes) {
    requireClockAndUnits(shop);
    QuoteTable table = QuoteTable.in(sheet(file));
    QuoteSource source = QuoteSource.of(table);
    QuoteSeries series =
        SeriesChoice.among(QuoteSeries.allIn(table, source), hints.column(), notes);
    QuoteUnit unit = StatedUnit.of(table, source, series, hints.unit(), notes);
    List<Quote> quotes = series.quotes(new QuoteTimes(table, source), unit);
    unit.doubtAbout(quotes).ifPresent(notes);
    PlantZone zone =
        new ZoneChoice(source.zoneIn(table), series.name(), unit).of(quotes, hints.zone(), notes);
    List<PriceSlot> slots = WallPrices.of(zone.slots(quotes), zone);
    return new TariffCut(shop.clock(), now, zone, notes).of(slots, unit.currency());
  }

  private static void requireClockAndUnits(Shop shop) {
    if (shop.start() == null) {
      throw new InvalidInputException(
          "prices go by dates, but the shop has no start; give it one, such as 2027-01-04T00:00");
    }
    if (!shop.units().givesKilowattHours()) {
      throw new InvalidInputException(
          "prices are per kWh, which the shop's units do not give; state its time in s, min or h, and its power in W, kW or MW");
    }
  }

  private static Sheet sheet(Path file) {
    if (Workbooks.isSpreadsheet(file)) {
      throw new InvalidInputException(
          "this is a workbook or an archive; download the prices as CSV, or save their sheet as CSV");
    }
    try {
      // No name reaches the shop, so the encoding is not worth a warning.
      String text = TextFiles.readAllowingWindows1252(file, note -> {});
      return CsvReader.read("prices", text, new TableQuota());
    } catch (InvalidInputException e) {
      throw withOwnRemedy(e);
    }
  }

  /** The shared readers advise a smaller shop, which is no help here. */
  private static InvalidInputException withOwnRemedy(InvalidInputException fault) {
    String cause = StringUtils.substringBefore(fault.faults().get(0), ';');
    return cause.contains("the limit of")
        ? new InvalidInputException(
            cause.replace(" for a shop", "") + "; download fewer days or zones", fault)
        : fault;
  }
}
