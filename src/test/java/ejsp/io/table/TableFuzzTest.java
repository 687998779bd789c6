package ejsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to the files, the outcome is a shop or a message that names the file. */
class TableFuzzTest {
  private static final int ROUNDS = Integer.getInteger("ejsp.fuzz", 400);
  private static final List<String> SCRAPS =
      List.of(
          "",
          ",",
          ";",
          "\n",
          "\t",
          "\"",
          "\"\"",
          "*",
          "(start)",
          "-",
          "0",
          "1",
          "1,234",
          "1e999",
          "99999999999",
          "Total",
          "Saw",
          "Job",
          "#N/A",
          "(h)",
          "sep=;\n",
          "\u0000",
          "\uFEFF",
          "<",
          "&",
          "<c/>",
          "<row>",
          "<f/>",
          "<v>",
          "XFD",
          " t='e'",
          "<mergeCell ref='A1:C9'/>");

  @TempDir Path folder;
  private final Random random = new Random(1);
  private int shops;
  private int refusals;

  @AfterEach
  void bothOutcomesOccur() {
    assertThat(shops).isPositive();
    assertThat(refusals).isPositive();
  }

  @Test
  void csvFiles() throws IOException {
    SmallShop.write(folder, UTF_8, text -> text);
    List<String> tables = SmallShop.TABLES.keySet().stream().sorted().toList();
    for (int round = 0; round < 3 * ROUNDS; round++) {
      String table = tables.get(round % tables.size());
      Path file = folder.resolve(table + ".csv");
      Files.writeString(file, mutated(SmallShop.TABLES.get(table)));
      read(folder);
      Files.writeString(file, SmallShop.TABLES.get(table));
    }
  }

  @Test
  void partsOfAWorkbook() throws IOException {
    Path file = folder.resolve("shop.xlsx");
    ShopFiles.write(SmallShop.SHOP, file);
    Map<String, String> clean = RawWorkbook.parts(file);
    clean.remove("docProps/core.xml");
    List<String> names = List.copyOf(clean.keySet());
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> parts = new TreeMap<>(clean);
      parts.compute(names.get(round % names.size()), (name, xml) -> mutated(xml));
      read(RawWorkbook.write(file, parts));
    }
  }

  @Test
  void bytesOfAWorkbook() throws IOException {
    byte[] clean = Files.readAllBytes(Path.of("instances/gearbox.xlsx"));
    Shop shop = ShopFiles.read(Path.of("instances/gearbox"));
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes =
          Arrays.copyOf(clean, round % 10 == 0 ? random.nextInt(clean.length) + 1 : clean.length);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      read(Files.write(folder.resolve("shop.xlsx"), bytes))
          .ifPresent(read -> assertThat(read).isEqualTo(shop));
    }
  }

  /** Half of the changes replace a whole word or number, so that they get past the syntax. */
  private String mutated(String clean) {
    StringBuilder text = new StringBuilder(clean);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(8));
      Matcher word = Pattern.compile("(?<=[>\",\n])[\\w.]+").matcher(text);
      if (random.nextBoolean() && word.find(start)) {
        start = word.start();
        end = word.end();
      }
      text.replace(start, end, SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return text.toString();
  }

  private Optional<Shop> read(Path path) {
    try {
      Shop shop = ShopFiles.read(path);
      shops++;
      return Optional.of(shop);
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith(path + ": ");
      refusals++;
      return Optional.empty();
    }
  }
}
