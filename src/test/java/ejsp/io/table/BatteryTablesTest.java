package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Batteries, chargers and charges as planners type them. 1.5 kWh is 90 kW for a minute. */
class BatteryTablesTest {
  private static final String PLACES =
      "Job,Machine,Time|A,Saw,3 && distances=,Store,Saw|Store,0,10|Saw,10,0 && shop=Source,Store";
  private static final String SHOP = PLACES + "|Time unit,min|Power unit,kW|Workbook format,2";
  private static final String VEHICLES = " && vehicles=Vehicle,Speed,Power,";
  private static final String FLEET =
      VEHICLES
          + "Battery (kWh),Charge power (kW)|AGV 1,10,0.5,1.5,2|AGV 2,10,0.5,-,"
          + " && charging stations=Name,Location|Dock,Store";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Battery capacity (kWh),Charge power (kW)|V,10,0.5,1.5,2",
        "Battery Wh,Charging power [W]|V,10,0.5,1500,2000",
        "Capacity in kWh,Charger (kW)|V,10,0.5,1.5,2",
        "Battery,Charge power|V,10,0.5,1500 Wh,2kW",
        "Battery (kW*min),Charge rate|V,10,0.5,90,2",
        "Battery (kWh),Charge power|V,10,0.5,1.5,2|V,20,1.5,,"
      })
  void convertsByTheStatedUnit(String columns) throws IOException {
    Typed typed = new Typed(folder);

    assertThat(battery(typed.read(SHOP + VEHICLES + columns))).isEqualTo(new Battery(90, 2));
    assertThat(typed.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      |Time unit,min|Power unit,kW → 90 → are read in kWh
      |Time unit,s|Power unit,W → 5400000 → a full charge of V takes 750 h
      |Time unit,min → 1.5 → read as power times time, and not in kWh
      """)
  void warnsOfHowItReadsBareNumbers(String units, double capacity, String doubt)
      throws IOException {
    Typed typed = new Typed(folder);
    Shop shop = typed.read(PLACES + units + VEHICLES + "Battery,Charge power|V,10,0.5,1.5,2");

    assertThat(battery(shop)).isEqualTo(new Battery(capacity, 2));
    assertThat(typed.notes).anyMatch(note -> note.contains(doubt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Battery (Ah),Charge power|V,10,0.5,40,2 → vehicles.csv, cell D1: 'Ah' is no known unit of energy
      Battery (kW),Charge power|V,10,0.5,40,2 → cell D1: 'kW' is no known unit of energy
      Battery (kWh),Charge rate (A)|V,10,0.5,1,2 → cell E1: 'A' is no known unit of power
      Battery (kWh),Charge power|V,10,0.5,1, → cell D2: the battery of V needs both
      Battery (kWh),Charge power|V,10,0.5,1,0 → cell E2: the charge power is 0
      Battery (kWh),Charge power|V,10,0.5,1,2|V,20,1,3, → cell D3: the battery capacity of V is '3' here
      Battery (Wh),Charge power|V,10,0.5,1,2 → vehicles.csv: job A, step 1: no vehicle can carry
      Battery (kWh),Charge power|V,10,0.5,1,2 && chargers=Charger,Location|C,Yard → chargers.csv, cell B2: the location 'Yard' is unknown
      Battery (kWh),Charge power|V,10,0.5,1,2 && chargers=Charger,Location|C,Saw|c,Store → cell A3: the charger 'c' is given twice
      """)
  void refusesWithTheCell(String columns, String fault) {
    assertThatThrownBy(() -> new Typed(folder).read(SHOP + VEHICLES + columns))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Battery|V,10,0.5,Li-ion → 'Battery' is not read
      Battery (kWh)|V,10,0.5,2 && chargers=Name,Location|C,Workshop → no vehicle has a battery
      Capacity,Charging power|V,10,0.5,500,2 → 'Charging power' is not read
      Battery,Charge rate|V,10,0.5,Li-ion,fast → the shop is planned without
      Battery (kWh),Charge power|V,10,0.5,2,1 → kWh cannot be converted
      """)
  void anEarlierWorkbookStillOpensAsItDid(String columns, String doubt) throws IOException {
    Typed typed = new Typed(folder);
    Shop shop = typed.read(PLACES + VEHICLES + columns);

    assertThat(battery(shop)).isNull();
    assertThat(shop.chargers()).isEmpty();
    assertThat(typed.notes).anyMatch(note -> note.contains(doubt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Charge (kWh)|AGV 1,0.6 → 36
      Charge Wh|AGV 1,600 → 36
      Charge (%)|AGV 1,40 → 36
      SoC|AGV 1,40 → 36
      Battery level|AGV 1,40 % → 36
      Charge|AGV 1,0.6 → 36
      Charge %|AGV 1,0 → 0
      Charge|AGV 1,full →
      """)
  void readsACharge(String column, Double charge) throws IOException {
    Shop shop = new Typed(folder).read(SHOP + "|Now,5" + FLEET + " && state=Vehicle," + column);

    assertThat(shop.state().vehicles().get("AGV 1").charge()).isEqualTo(charge);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Vehicle,Charge|AGV 1,40 → B2: the charge '40' is more than the battery of AGV 1 holds, which is 1.5 kWh
      Vehicle,Charge (%)|AGV 1,0.4 → B2: '0.4' may be a share or a per cent; write 40% or 0.4%
      Charger,Ready|Bay,9 → A2: the charger 'Bay' is unknown
      Vehicle,Charger,Ready|AGV 1,Dock,9 → B2: give the charger a row of its own
      """)
  void refusesAState(String table, String fault) {
    assertThatThrownBy(() -> new Typed(folder).read(SHOP + "|Now,5" + FLEET + " && state=" + table))
        .hasMessageContaining("state.csv, cell " + fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Charger", "Resource", "Name"})
  void readsWhenAChargerIsFree(String title) throws IOException {
    Shop shop =
        new Typed(folder).read(SHOP + "|Now,5" + FLEET + " && state=" + title + ",Ready|dock,9");

    assertThat(shop.chargers()).containsExactly(new Charger("Dock", "Store"));
    assertThat(shop.state().chargers()).isEqualTo(Map.of("Dock", new State.OfCharger(9)));
  }

  @Test
  void aCellInPerCentHoldsAShare() {
    SheetCell cell =
        new SheetCell(new Origin("", ','), 0, 0, SheetCell.Kind.NUMBER, "0.8", "", "", true);

    assertThat(Measured.in(cell).number().text()).isEqualTo("80");
    assertThat(Measured.in(cell).unit()).isEqualTo("%");
  }

  @ParameterizedTest
  @CsvSource({
    "90,min,kW,kWh",
    "100,min,kW,",
    "0.7,Sec.,W,",
    "90,shift,hp,power x time",
    "90,,,power x time"
  })
  void writtenUnitsReadBackExactly(double capacity, String time, String power, String unit)
      throws IOException {
    Shop typed = new Typed(folder).read(SHOP + FLEET);
    Random random = new Random(1);
    for (int turn = 0; turn < 10; turn++) {
      Battery battery = new Battery(capacity + turn * random.nextDouble(), 1 / 3.0);
      Vehicle vehicle = typed.vehicles().get(0).withBattery(battery);
      State.OfVehicle stands = new State.OfVehicle(null, 0, capacity * random.nextDouble());
      Shop shop =
          new Shop(
                  "any",
                  typed.jobs(),
                  typed.machines(),
                  List.of(vehicle),
                  typed.layout(),
                  new Units(time, power))
              .withChargers(List.of(new Charger("Charger", "Saw"), new Charger("-", "Store")))
              .withState(
                  new State(
                      1,
                      Map.of(),
                      Map.of(),
                      Map.of(vehicle.id(), stands),
                      Map.of("Charger", new State.OfCharger(0))));
      ShopFiles.write(shop, folder.resolve("shop.xlsx"));
      ShopFiles.writeCsv(shop, folder.resolve("csv"));

      assertThat(ShopFiles.read(folder.resolve("shop.xlsx"))).isEqualTo(shop);
      assertThat(ShopFiles.read(folder.resolve("csv"))).isEqualTo(shop);
      if (turn == 0 && unit != null) {
        assertThat(folder.resolve("csv/vehicles.csv"))
            .content()
            .contains("capacity (" + unit + ")");
      }
    }
  }

  private static Battery battery(Shop shop) {
    return shop.vehicles().get(0).battery();
  }
}
