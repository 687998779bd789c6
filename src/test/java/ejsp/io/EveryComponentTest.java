package ejsp.io;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.shop.Availability;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Product;
import ejsp.shop.Setups;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.State;
import ejsp.shop.Stretch;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import ejsp.study.storage.PortableShop;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Guards against a new component of a shop's records being dropped in silence. The first test fails
 * until {@link #SHOP} gives it a value, and the others until every copy and format keeps that.
 */
class EveryComponentTest {
  private static final Product SHAFT =
      new Product(
          "Shaft",
          "steel",
          List.of(
              new Operation(Map.of("Saw", 3.0), "cut", 15),
              new Operation(Map.of("Saw", 4.0), "trim", 24),
              new Operation(Map.of("Saw", 5.0), "part", 25)));
  private static final Availability OPEN =
      new Availability("days", List.of(new Stretch(16, 17)), List.of(new Stretch(18, 19)));
  private static final Shop SHOP =
      new Shop(
          "whole",
          List.of(SHAFT.order("4711", 20).withRelease(2).withDue(40.0, 4)),
          List.of(
              new Machine(
                  "Saw",
                  "Hall",
                  List.of(new Speed(2, 5)),
                  6,
                  7,
                  new Setups(List.of(8.0), Matrix.of(new double[] {9})),
                  OPEN,
                  true)),
          List.of(
              new Vehicle(
                  "Cart", List.of(new Speed(10, 11)), 12, OPEN, 21, 22, new Battery(90, 2.5))),
          new Layout(
              List.of("In", "Hall"),
              Matrix.of(new double[] {0, 13}, new double[] {14, 0}),
              "In",
              "Hall"),
          new Units("min", "kW"),
          LocalDateTime.of(2027, 1, 5, 6, 30),
          List.of("steel"),
          List.of(SHAFT),
          List.of(new ShiftCalendar("days", 1440, List.of(new Stretch(23, 500)))),
          new State(
              26,
              Map.of("4711", new State.OfJob(2, "Hall", 27)),
              Map.of("Saw", new State.OfMachine("steel", 28)),
              Map.of("Cart", new State.OfVehicle("Hall", 2080.3333333333335, 41.0)),
              Map.of("Dock", new State.OfCharger(29))),
          List.of(new Charger("Dock", "In")),
          new Tariff(
              "EUR", 1440.0, List.of(new Tariff.Price(0, 0.12), new Tariff.Price(420, 0.31))));

  @TempDir Path folder;

  @Test
  void theSampleLeavesNoComponentAtADefault() throws ReflectiveOperationException {
    // The first price is always from 0.
    assertThat(defaults(SHOP, "shop"))
        .as("give these a value in SHOP")
        .containsExactly("shop.tariff.prices.from");
  }

  @Test
  void defaultsAreFoundAtAnyDepth() throws ReflectiveOperationException {
    assertThat(defaults(new Job("J", 0, List.of(Operation.on("M", 2))), "job"))
        .containsExactly(
            "job.release",
            "job.routing.name",
            "job.routing.lag",
            "job.due",
            "job.weight",
            "job.product",
            "job.quantity",
            "job.family");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shop.json", "shop.xlsx"})
  void fileKeepsEveryComponent(String name) {
    ShopFiles.write(SHOP, folder.resolve(name));
    assertThat(ShopFiles.read(folder.resolve(name))).isEqualTo(SHOP);
  }

  @Test
  void csvFilesKeepEveryComponent() {
    ShopFiles.writeCsv(SHOP, folder);
    assertThat(ShopFiles.read(folder)).isEqualTo(SHOP);
  }

  @Test
  void aShopWithOtherTimesKeepsEveryComponentButItsProducts() {
    Shop changed = Times.changed(new CompiledShop(SHOP), time -> time).shop;

    assertThat(changed)
        .usingRecursiveComparison()
        .ignoringFields("products", "jobs.product", "jobs.quantity", "jobs.routing")
        .isEqualTo(SHOP);
    assertThat(changed.jobs().get(0).operations())
        .containsExactly(
            new Operation(Map.of("Saw", 60.0), "cut", 15),
            new Operation(Map.of("Saw", 80.0), "trim", 24),
            new Operation(Map.of("Saw", 100.0), "part", 25));
  }

  @Test
  void aStudyKeepsEveryComponentButTheNamesOfSteps() {
    assertThat(new PortableShop(SHOP).shop())
        .usingRecursiveComparison()
        .ignoringFields("jobs.routing.name", "products.routing.name")
        .isEqualTo(SHOP);
  }

  @Test
  void anotherFleetKeepsEveryComponent() {
    Shop larger = SHOP.withFleet(2);
    assertThat(larger).usingRecursiveComparison().ignoringFields("vehicles").isEqualTo(SHOP);
    assertThat(larger.vehicles().get(1))
        .usingRecursiveComparison()
        .ignoringFields("id")
        .isEqualTo(SHOP.vehicles().get(0));
    assertThat(larger.withFleet(1)).isEqualTo(SHOP);
  }

  /** The paths of all components, at any depth, that hold what a default might be. */
  private static List<String> defaults(Object value, String path)
      throws ReflectiveOperationException {
    if (mayBeDefault(value)) {
      return List.of(path);
    }
    List<String> found = new ArrayList<>();
    if (value instanceof Record) {
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        found.addAll(defaults(part.getAccessor().invoke(value), path + "." + part.getName()));
      }
    }
    for (Object item : items(value)) {
      found.addAll(defaults(item, path));
    }
    return found;
  }

  private static Collection<?> items(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.values();
    }
    return value instanceof Collection<?> items ? items : List.of();
  }

  private static boolean mayBeDefault(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue() == 0
          || number.doubleValue() == 1
          || Double.isInfinite(number.doubleValue());
    }
    if (value instanceof Collection || value instanceof Map) {
      return items(value).isEmpty();
    }
    return value == null || List.of(false, "", Optional.empty(), Matrix.EMPTY).contains(value);
  }
}
