package ejsp.io;

import ejsp.testing.HandPlant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small file in each format. */
final class FormatSamples {
  /** With {@link #plant}, it has every field of the format. */
  static final String SHOP =
      """
      {"$schema": "shop.schema.json", "version": 2, "name": "车间 Işık", "description": "a cell",
       "units": {"time": "min", "power": "kW"},
       "locations": ["Вход", "Säge", "M2"], "distances": [[0, 3, 4], [3, 0, 1.5], [4, 1, 0]],
       "source": "Вход", "sink": "Вход",
       "machines": [
        {"id": "Säge", "speeds": [{"speed": 2, "power": 6}], "standbyPower": 1, "setupPower": 2,
         "firstSetups": [4, 5], "setups": [[0, 7], [8, 0]]},
        {"id": "M2", "location": "Säge"}],
       "vehicles": [{"id": "عربة", "speeds": [{"speed": 0.5, "power": 3}], "standbyPower": 1,
                     "battery": {"capacity": 90, "chargePower": 2}}],
       "chargers": [{"id": "C1", "location": "Вход"}],
       "tariff": {"currency": "EUR", "period": 24, "prices": [[0, 0.1], [7, 0.3]]},
       "jobs": [{"id": "𠮷1", "release": 2, "due": 30, "weight": 2, "operations": [{"times": {"Säge": 11, "M2": 12}}]},
                {"id": "J2", "operations": [{"name": "OP10", "times": {"M2": 5}}]}],
       "state": {"now": 3, "jobs": {"J2": {"done": 0, "location": "M2", "ready": 4}},
                 "machines": {"M2": {"setUpFor": "J2", "ready": 5}}, "vehicles": {"عربة": {"location": "M2", "ready": 6, "charge": 41}},
                 "chargers": {"C1": {"ready": 7}}}}
      """;

  static final String JSPLIB = "# größe\n2 2\n0 3 1 4.5\n1 5 0 6\n";
  static final String FJS = "2 2 1.5\n2 2 1 3 2 4 1 2 5\n1 1 1 7\n";
  static final String DAT = "2 1\n1 1 1 3\n1 1 1 4\n0 6.5\n12 0\n";

  static final String HE =
      """
      % The values in φ are for machines, those in ϵ for vehicles.
      Mach=
        [2 1
         1 2];
      t=[35 56; 50 80];
      ST0=[23 13; 20 24];
      ST1=[0 12; 23 0];  ST2=[0 5; 6 0];
      Distance=[0 20 22 8; 20 0 8 21; 22 8 0 19; 8 21 19 0];
      φ=[8 6.5]
      ϵ=[3 5]
      """;

  private FormatSamples() {}

  /** Has every field of the format. */
  static String result() throws IOException {
    return Files.readString(Path.of("src/test/resources/version2/result.json"));
  }

  /** A shop with every field of a plant. */
  static String plant() throws IOException {
    return Files.readString(HandPlant.FILE);
  }

  static String shop(ShopFormat format) {
    return switch (format) {
      case JSON -> SHOP;
      case HE -> HE;
      case JSPLIB -> JSPLIB;
      case FJS -> FJS;
      case DAT -> DAT;
      default -> throw new IllegalArgumentException(format + " is not a text format");
    };
  }

  /** Saves a shop in the folder, and returns the path by which it is read. */
  static Path save(Path folder, ShopFormat format, byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("my shop.txt"), bytes);
    return format == ShopFormat.HE ? folder : file;
  }
}
