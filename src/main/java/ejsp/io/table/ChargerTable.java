package ejsp.io.table;

import ejsp.shop.Charger;
import ejsp.shop.Layout;
import ejsp.shop.Limits;
import java.util.ArrayList;
import java.util.List;

/** Reads the table Chargers: a name and a location for each. */
final class ChargerTable {
  final Names names;
  private final List<Charger> chargers = new ArrayList<>();
  private final Whereabouts places;
  private final Reading reading;

  ChargerTable(Sheets sheets, Batteries batteries, Whereabouts places, Reading reading) {
    this.places = places;
    this.reading = reading;
    names = new Names("charger", Limits.CHARGERS, reading);
    for (Sheet sheet : sheets.all(Topic.CHARGERS)) {
      if (batteries.isEmpty()) {
        reading.note(
            sheet.origin(),
            "no vehicle has a battery, so chargers change nothing; give Battery capacity and Charge power in the table Vehicles");
      }
      // Without batteries, an earlier workbook's list of chargers is only a list.
      if (!batteries.isEmpty() || reading.additions().areConfirmed()) {
        reading.faults().check(() -> add(Table.of(Topic.CHARGERS, sheet, reading)));
      }
    }
  }

  List<Charger> all() {
    return chargers;
  }

  /** With one column only, a charger is named like its location. */
  private void add(Table table) {
    Column name = table.has(Column.CHARGER_NAME) ? Column.CHARGER_NAME : Column.WHEREABOUTS;
    Column place = table.has(Column.WHEREABOUTS) ? Column.WHEREABOUTS : Column.CHARGER_NAME;
    for (Row row : table.rows()) {
      reading.faults().check(() -> add(table.cell(row, name), table.cell(row, place)));
    }
  }

  private void add(SheetCell name, SheetCell place) {
    if (names.has(name)) {
      throw name.error(Names.twice("charger", name, names.cell(names.find(name).orElseThrow())));
    }
    names.add(name).ifPresent(id -> chargers.add(new Charger(id, location(place))));
  }

  private String location(SheetCell cell) {
    String location = places.in(cell);
    Layout layout = places.layout();
    return layout != null ? layout.orSource(location) : Names.spelt(cell, "location");
  }
}
