package ejsp.io.table;

import static ejsp.io.table.RawWorkbook.number;
import static ejsp.io.table.RawWorkbook.routes;
import static ejsp.io.table.RawWorkbook.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is too large is refused, and before it fills the memory. */
class TableLimitsTest {
  private static final String ROUTE = row(number(1), number(1), number(1), number(1));

  @TempDir Path folder;

  /** Prints why each path is refused. */
  public static void main(String[] paths) {
    for (String path : paths) {
      try {
        System.out.println("read " + ShopFiles.read(Path.of(path)).name());
      } catch (InvalidInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void refusesWithinASmallHeap() throws Exception {
    Map<Path, String> causes = new LinkedHashMap<>();
    causes.put(book("bomb", " ".repeat(40 << 20), ""), "32 MiB");
    causes.put(
        book("far", "<row><c r='XFD1048576'><v>1</v></c></row>", ""),
        "cell XFD1048576: a table ends by column 2000");
    causes.put(book("merged", ROUTE, "<mergeCell ref='A2:XFD1048576'/>"), "1000000 cells");
    causes.put(book("deep", "<a>".repeat(1_000_000), ""), "damaged");
    causes.put(book("comment", "<!--" + "a".repeat(31 << 20) + "-->", ""), "damaged");
    causes.put(oneLongTextInEveryRow(), "32 MiB of text");
    causes.put(csv("wide", "1,".repeat(2_000_000)), "1000000 cells");
    causes.put(csv("long", "1\n".repeat(1_100_000)), "1000000 cells");
    causes.put(csv("jobs", distinctRoutes(2_001)), "cell A2002: 2001 jobs");
    Path setups = csv("setups", distinctRoutes(2_000));
    Files.writeString(setups.resolve("setups.csv"), "Machine,From,To,Time\n*,*,*,5\n");
    causes.put(setups, "setups.csv, cell D2: 4000000000 setup times");

    assertThat(inSmallHeap(causes.keySet()))
        .zipSatisfy(causes.values(), (line, cause) -> assertThat(line).contains(cause));
  }

  @Test
  void writesNothingThatCouldNotBeReadAgain() {
    Shop large = Recipe.generate(200, 8, 1, 1);
    assertThatThrownBy(() -> ShopFiles.write(large, folder.resolve("a.xlsx")))
        .hasMessageContainingAll("a.xlsx", "1000000 cells", "JSON");
    assertThatThrownBy(() -> ShopFiles.writeCsv(large, folder.resolve("a")))
        .hasMessageContaining("1000000 cells");
    assertThat(folder).isEmptyDirectory();
  }

  private List<String> inSmallHeap(Collection<Path> paths) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-cp", System.getProperty("java.class.path")));
    command.add(TableLimitsTest.class.getName());
    paths.forEach(path -> command.add(path.toString()));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(log.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(log, UTF_8);
  }

  private Path book(String name, String rows, String merges) throws IOException {
    return RawWorkbook.write(folder.resolve(name + ".xlsx"), routes(rows, merges));
  }

  private Path oneLongTextInEveryRow() throws IOException {
    Map<String, String> parts = routes("<row><c t='s'><v>0</v></c></row>".repeat(20_000), "");
    parts.put(RawWorkbook.STRINGS, "<sst><si><t>" + "a ".repeat(15_000) + "</t></si></sst>");
    return RawWorkbook.write(folder.resolve("texts.xlsx"), parts);
  }

  private Path csv(String name, String rows) throws IOException {
    Path shop = Files.createDirectory(folder.resolve(name));
    Files.writeString(shop.resolve("routes.csv"), "Job,Machine,Time\n" + rows);
    return shop;
  }

  private static String distinctRoutes(int jobs) {
    return IntStream.range(0, jobs)
        .mapToObj(job -> "J" + job + ",M" + job % 1_000 + ",1\n")
        .collect(Collectors.joining());
  }
}
