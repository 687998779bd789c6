package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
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
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import ejsp.testing.Cases;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written reads back as the same shop. */
class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "=SUM(A1)",
          "007",
          "7",
          "1,5",
          "1.5",
          "Fräse 1",
          "Fra\u0308se 1",
          "saw",
          "Saw",
          "SAW",
          "Ｓａｗ",
          "Saw\0",
          " Saw",
          "a  b",
          "*",
          "(start)",
          "start",
          "Total",
          "#N/A",
          "\"Saw\"",
          "\"",
          "'=1",
          "-1",
          "a;b",
          "a\tb",
          "a\r\nb",
          "\u0001",
          "_x0041_",
          "<&>",
          "機械",
          "🙂",
          "Job",
          "Machine",
          "From \\ To",
          "sep=;",
          "=\"1\"",
          "Notes",
          "\u200B",
          "x");

  @TempDir Path folder;

  @Test
  void randomShopsWithAwkwardNamesAndNumbers() {
    for (long seed = 0; seed < 120; seed++) {
      Shop plain =
          seed % 2 == 0
              ? RandomShops.flexible(seed, RandomShops.Size.MEDIUM)
              : RandomShops.fixedRoutes(seed, RandomShops.Size.MEDIUM);
      assertReadsBack(seed % 3 == 0 ? plain : new Disguise(seed).of(plain));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"|", ";", ";|"})
  void locationsMayAllHoldAnotherSeparator(String mark) throws IOException {
    List<String> places = List.of("Hall" + mark + "1", "Hall" + mark + "2", "Hall" + mark + "3");
    Matrix distances =
        Matrix.of(new double[] {0, 1, 2}, new double[] {3, 0, 4}, new double[] {5, 6, 0});
    Shop shop =
        new Shop(
            places.get(0),
            List.of(new Job(places.get(0), 0, List.of(Operation.on(places.get(1), 2)))),
            List.of(Machine.plain(places.get(1))),
            List.of(Vehicle.plain(places.get(2))),
            new Layout(places, distances, places.get(0), null));
    assertReadsBack(shop);
    // Version 1 wrote the same table without quotes.
    Path table = folder.resolve("csv/distances.csv");
    Files.writeString(table, Files.readString(table).replace("\"", ""));
    assertThat(ShopFiles.read(folder.resolve("csv"))).isEqualTo(shop);
  }

  @ParameterizedTest
  @MethodSource("ejsp.testing.Cases#all")
  void awkwardCases(String name) {
    assertReadsBack(Cases.shop(name));
  }

  @ParameterizedTest
  @FieldSource("ejsp.testing.Cases#PLANT")
  void casesOfThePlant(String name) {
    assertReadsBack(Cases.shop(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-shifts", "lights-out"})
  void wholeWeeksHaveTheirShiftsByTheClock(String name) {
    assertReadsBack(ShopFiles.read(Path.of("src/test/resources/weeks", name + ".json")));
    assertThat(folder.resolve("csv/shifts.csv"))
        .content()
        .contains("three shifts,Mon,06:00,Sat 06:00")
        .contains(",Mon-Fri,");
  }

  @Test
  void randomPlants() throws IOException {
    for (long seed = 0; seed < 100; seed++) {
      Shop shop = RandomShops.flexible(seed, RandomShops.Size.MEDIUM);
      Shop plant = RandomPlants.anyMix(seed % 2 == 0 ? shop : new Disguise(seed).of(shop), seed);
      assertReadsBack(plant.start() == null ? plant : weekly(plant, new Random(seed)));
      // The next plant may lack one of these tables, and then the folder is refused.
      for (File table : folder.resolve("csv").toFile().listFiles()) {
        Files.delete(table.toPath());
      }
    }
  }

  @Test
  void randomStates() throws IOException {
    for (long seed = 0; seed < 80; seed++) {
      Shop shop = RandomShops.flexible(seed, RandomShops.Size.MEDIUM);
      Shop named = seed % 4 == 0 ? shop : new Disguise(seed).of(shop);
      Shop plant = seed % 3 == 0 ? named : RandomPlants.anyMix(named, seed);
      assertReadsBack(plant.withState(AnyState.of(plant, new Random(seed))));
      for (File table : folder.resolve("csv").toFile().listFiles()) {
        Files.delete(table.toPath());
      }
    }
  }

  @Test
  void productsAndFamiliesMayShareTheNamesOfJobsAndTitles() {
    List<Operation> route = List.of(Operation.on("All", 2));
    Product shaft = new Product("Shaft", "none", List.of(Operation.on("All", 3)));
    Product unused = new Product("Product", null, route);
    Availability open = new Availability("(always)", List.of(new Stretch(46400, 46401)), List.of());
    List<Job> jobs =
        List.of(
            new Job("Shaft", 46400, route).withFamily("Family"),
            shaft.order("shaft", 2).withFamily("start"));

    assertReadsBack(
        new Shop(
            "odd",
            jobs,
            List.of(Machine.plain("All").withAvailability(open), Machine.plain("Saw")),
            List.of(),
            null,
            Units.NONE,
            null,
            List.of("start", "none", "Family", "Shaft"),
            List.of(unused, shaft),
            List.of(new ShiftCalendar("(always)", 9, List.of(new Stretch(1, 5))))));
  }

  /** The plant with any start, and shifts of up to 30 hours that repeat each week. */
  private static Shop weekly(Shop plant, Random random) {
    List<ShiftCalendar> calendars = new ArrayList<>();
    for (ShiftCalendar calendar : plant.calendars()) {
      List<Stretch> open = new ArrayList<>();
      for (double from = 30 * random.nextInt(3); from < 10_080; ) {
        double to =
            Math.min(10_080, from + 60 * (1 + random.nextInt(random.nextBoolean() ? 6 : 30)));
        open.add(new Stretch(from, to));
        from = to + 30 * random.nextInt(random.nextBoolean() ? 3 : 40);
      }
      calendars.add(new ShiftCalendar(calendar.name(), 10_080, open));
    }
    return new Shop(
        plant.name(),
        plant.jobs(),
        plant.machines(),
        plant.vehicles(),
        plant.layout(),
        plant.units(),
        plant.start().plusMinutes(30L * random.nextInt(400)),
        plant.families(),
        plant.products(),
        calendars);
  }

  @Test
  void anotherReaderSeesTextAsTextAndNumbersAsNumbers() throws IOException {
    Job job = new Job("=SUM(A1)", 0, List.of(Operation.on("007", 0.1 + 0.2)));
    Shop shop = new Shop("s", List.of(job), List.of(Machine.plain("007")), List.of(), null);
    assertReadsBack(shop);
    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("shop.xlsx").toFile())) {
      assertThat(book.getSheets().map(sheet -> sheet.getName()))
          .containsExactly(
              "Routes", "Jobs", "Machines", "Vehicles", "Distances", "Setups", "Shop", "Help");
      var cells = book.getFirstSheet().read().get(1);
      assertThat(cells.stream().map(cell -> cell.getType()))
          .containsExactly(CellType.STRING, CellType.NUMBER, CellType.STRING, CellType.NUMBER);
      assertThat(cells.stream().map(cell -> cell.getRawValue()))
          .containsExactly("=SUM(A1)", "1.0", "007", "0.30000000000000004");
    }
    assertThat(folder.resolve("csv/routes.csv")).content().contains("'=SUM(A1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"instances/gearbox", "instances/week"})
  void theExampleIsWhatConvertWritesToday(Path tables) throws IOException {
    Shop shop = ShopFiles.read(tables);
    assertThat(shop.isFlexible()).isTrue();
    assertThat(shop.units().energy()).isEqualTo("kWh");
    assertReadsBack(shop);
    Map<String, String> fresh = RawWorkbook.parts(folder.resolve("shop.xlsx"));
    Map<String, String> kept = RawWorkbook.parts(Path.of(tables + ".xlsx"));
    // This part holds the time of writing, so it always differs.
    List.of(fresh, kept).forEach(parts -> parts.remove("docProps/core.xml"));
    assertThat(kept).as("run: ./ejsp convert %s --out %s.xlsx", tables, tables).isEqualTo(fresh);
    for (String table : folder.resolve("csv").toFile().list()) {
      assertThat(folder.resolve("csv/" + table)).hasSameTextualContentAs(tables.resolve(table));
    }
  }

  private void assertReadsBack(Shop shop) {
    ShopFiles.write(shop, folder.resolve("shop.xlsx"));
    ShopFiles.writeCsv(shop, folder.resolve("csv"));
    for (String name : List.of("shop.xlsx", "csv")) {
      Shop read = ShopFiles.read(folder.resolve(name));
      assertThat(read).as(name).isEqualTo(shop);
      // Equality passes over the order of an operation's machines, on which a seeded run depends.
      assertThat(read.toString()).isEqualTo(shop.toString());
    }
  }

  /** Gives a shop other names, numbers of full precision, and setups with a part left out. */
  private static final class Disguise {
    private final Random random;
    private final List<String> pool = new ArrayList<>(AWKWARD);
    private final Map<String, String> names = new HashMap<>();

    Disguise(long seed) {
      random = new Random(seed);
      Collections.shuffle(pool, random);
    }

    Shop of(Shop shop) {
      Layout layout = shop.layout();
      return new Shop(
          name("shop"),
          shop.jobs().stream().map(this::job).toList(),
          shop.machines().stream().map(this::machine).toList(),
          shop.vehicles().stream()
              .map(each -> new Vehicle(name(each.id()), each.speeds(), number()))
              .toList(),
          new Layout(
              layout.locations().stream().map(this::name).toList(),
              layout.distances(),
              name(layout.source()),
              layout.sink() == null ? null : name(layout.sink())),
          new Units(random.nextBoolean() ? "shift" : null, "kW"));
    }

    private Job job(Job job) {
      List<Operation> route = new ArrayList<>();
      int naming = random.nextInt(5);
      for (Operation operation : job.operations()) {
        Map<String, Double> times = new LinkedHashMap<>();
        operation.times().keySet().forEach(machine -> times.put(name(machine), number()));
        route.add(new Operation(times, stepName(naming, route.size())));
      }
      return new Job(name(job.id()), number(), route);
    }

    private @Nullable String stepName(int naming, int position) {
      return switch (naming) {
        case 0 -> Integer.toString(10 * position + 10);
        case 1 -> Integer.toString(position + 1);
        case 2 -> random.nextBoolean() ? AWKWARD.get(random.nextInt(AWKWARD.size())) : null;
        default -> null;
      };
    }

    private Machine machine(Machine machine) {
      Setups setups =
          new Setups(
              random.nextInt(4) == 0 ? List.of() : machine.setups().first(),
              random.nextInt(4) == 0 ? Matrix.EMPTY : machine.setups().between());
      return new Machine(
          name(machine.id()), name(machine.location()), machine.speeds(), 1.234, number(), setups);
    }

    private String name(String plain) {
      return names.computeIfAbsent(plain, unused -> pool.remove(0));
    }

    private double number() {
      return random.nextDouble() * Math.pow(10, random.nextInt(35) - 20);
    }
  }
}
