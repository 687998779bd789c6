package ejsp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.schedule.Criteria;
import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Availability;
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
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * A shop with every rule of a plant, and a schedule worked out by hand. The saw and the cart are
 * open from 0 to 30 and from 40 to 70 in every 100 minutes.
 *
 * <pre>
 * Cart  4711 to the saw 0-7. Its empty leg of 4 misses the break 10-20: 20-24; 4712 would end at 31,
 *       so it goes 40-47. 4711 is ready at 50 + 5, and 55-60 ends just at the outage.
 * Saw   4711: setup 7-10, and 30 of work 10-30 and 40-50. 4712 would need 8 + 15 from 55, and so meet
 *       the outage 105-110: setup 110-118, and work 118-130 and 140-143.
 * Oven  set up ahead 0-7; 4711 runs 60-70, and cools until 130.
 *
 * Idle       saw 7 + 15 + 5, oven 53: 80
 * Energy     45 x 6 + 10 x 10 = 370; 11 x 2 = 22; 80; (4 + 4 + 4 + 2) x 3 = 42; 40 - 14 = 26: 540
 * Tardiness  2 x (130 - 120) = 20
 * </pre>
 */
public final class HandPlant {
  public static final Path FILE = Path.of("src/test/resources/version2/plant.json");
  public static final Shop SHOP = shop();

  public static final Schedule SCHEDULE =
      new Schedule(
          new Objectives(143, 80, 540, Map.of(Criteria.TARDINESS, 20.0)),
          new Energy(370, 22, 80, 42, 26),
          List.of(
              new Processing("4711", 1, "Saw", 1, 7, 10, 50),
              new Processing("4711", 2, "Oven", 1, 0, 60, 70),
              new Processing("4712", 1, "Saw", 1, 110, 118, 143)),
          List.of(
              new Transport("4711", 1, "Cart", 1, 0, 0, 7),
              new Transport("4712", 1, "Cart", 1, 20, 40, 47),
              new Transport("4711", 2, "Cart", 1, 47, 55, 60)));

  private HandPlant() {}

  /** Writes {@link #FILE} into the folder, with one text replaced. */
  public static Path changed(Path folder, String text, String replacement) throws IOException {
    String json = Files.readString(FILE);
    assertThat(json).contains(text);
    return Files.writeString(folder.resolve("changed.json"), json.replace(text, replacement));
  }

  private static Shop shop() {
    Product shaft =
        new Product(
            "Shaft",
            "steel",
            List.of(Operation.on("Saw", 3).withLag(5), Operation.on("Oven", 1).withLag(60)));
    Setups sawSetups = new Setups(List.of(3.0, 5.0), Matrix.of(new double[][] {{1, 8}, {9, 2}}));
    Machine saw =
        new Machine("Saw", "Saw", List.of(new Speed(1, 6)), 1, 2, sawSetups)
            .withAvailability(days(new Stretch(50, 55), new Stretch(105, 110)));
    Machine oven =
        new Machine("Oven", "Oven", List.of(new Speed(1, 10)), 1, 0, Setups.NONE)
            .withSetups(new Setups(List.of(7.0, 7.0), Matrix.EMPTY), true);
    Vehicle cart =
        new Vehicle("Cart", List.of(new Speed(1, 3)), 1)
            .withHandling(1, 2)
            .withAvailability(days(new Stretch(10, 20), new Stretch(60, 62)));
    Matrix distances = Matrix.of(new double[][] {{0, 4, 6}, {4, 0, 2}, {6, 2, 0}});
    return new Shop(
        "plant",
        List.of(
            shaft.order("4711", 10).withDue(120.0, 2),
            new Job("4712", 0, List.of(Operation.on("Saw", 15))).withFamily("brass")),
        List.of(saw, oven),
        List.of(cart),
        new Layout(List.of("In", "Saw", "Oven"), distances, "In", null),
        new Units("min", "kW"),
        LocalDateTime.of(2027, 1, 4, 6, 0),
        List.of("steel", "brass"),
        List.of(shaft),
        List.of(new ShiftCalendar("days", 100, List.of(new Stretch(0, 30), new Stretch(40, 70)))));
  }

  private static Availability days(Stretch pause, Stretch outage) {
    return new Availability("days", List.of(pause), List.of(outage));
  }
}
