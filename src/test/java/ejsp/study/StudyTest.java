package ejsp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.study.storage.PortableShop;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
  private static final Study STUDY = Studies.against(() -> Studies.after(request -> {}));

  @TempDir Path folder;

  @Test
  void moreRunsAddOnlyTheMissingAndEqualAnUnbrokenStudy() {
    List<Long> seeds = Collections.synchronizedList(new ArrayList<>());
    Study counted = Studies.against(() -> Studies.after(request -> seeds.add(request.seed())));
    run(counted, 2, "steps");
    run(counted, 5, "steps");
    assertThat(seeds).hasSize(2 * 5).doesNotHaveDuplicates();
    Studies.run(STUDY, 5, folder.resolve("whole"), Workers.local(3));
    assertSameOutputs("steps", "whole");
  }

  @Test
  void interruptedRunIsNotKeptAndTheStudyResumes() {
    Control control = Control.unlimited();
    AtomicInteger calls = new AtomicInteger();
    Study interrupted =
        Studies.against(
            () ->
                Studies.after(
                    request -> {
                      if (calls.incrementAndGet() == 3) {
                        control.cancel();
                      }
                    }));
    StudyResult findings =
        interrupted.run(
            Settings.ofEvaluations(3, 300),
            folder.resolve("steps"),
            Workers.local(1),
            control,
            progress -> {});
    assertThat(findings.missing()).isEqualTo(12 - 5);
    assertThat(findings.notes().get(0)).startsWith("Incomplete: 7 of 12");
    assertThat(run(STUDY, 3, "steps").missing()).isZero();
    run(STUDY, 3, "whole");
    assertSameOutputs("steps", "whole");
  }

  @Test
  void failedRunsAreReportedAndTriedAgain() {
    StudyResult findings = run(Studies.failing(), 2, "study");
    assertThat(findings.failures())
        .hasSize(2)
        .allMatch(line -> line.matches(".*4x3x2, own, run [12]: .*out of ideas"));
    assertThat(folder.resolve("study/runs").toFile().list()).hasSize(6);
    assertThat(folder.resolve("study/report.html")).content().contains("out of ideas");
    assertThat(run(STUDY, 2, "study").missing()).isZero();
  }

  @Test
  void failedRunNamesEachCauseOnceAndNoTrace() {
    Study study =
        Studies.against(
            () ->
                Studies.after(
                    request -> {
                      var root = new IOException("disk full\n\tat Some.frame(Some.java:1)");
                      throw new IllegalStateException("no cache", new UncheckedIOException(root));
                    }));
    assertThat(run(study, 1, "study").failures().get(0))
        .endsWith(
            ": java.lang.IllegalStateException: no cache;"
                + " caused by java.io.UncheckedIOException: java.io.IOException: disk full");
  }

  @Test
  void folderOfAnotherStudyIsRefusedUntouched() throws IOException {
    run(STUDY, 1, "study");
    Path study = folder.resolve("study");
    String summary = Files.readString(study.resolve("summary.csv"));
    assertThatThrownBy(() -> STUDY.run(Settings.ofEvaluations(1, 301), study))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("evaluations is 300 there, and 301 now");
    assertThatThrownBy(() -> run(Studies.against(Studies.EMOEA.factory()), 1, "study"))
        .hasMessageContaining("algorithms[1].name is \"own\" there");
    List<Shop> edited =
        List.of(
            named(Recipe.generate(3, 3, 2, 2), Studies.SHOPS.get(0).name()), Studies.SHOPS.get(1));
    Entrant own = Entrant.of("own", () -> Studies.after(request -> {}));
    assertThatThrownBy(() -> run(Study.compare(edited, List.of(Studies.EMOEA, own)), 1, "study"))
        .hasMessageContaining("has changed");
    assertThat(study.resolve("summary.csv")).content().isEqualTo(summary);
  }

  @Test
  void foreignBusyOrDamagedFoldersAreRefused() throws IOException {
    run(STUDY, 2, "study");
    assertThatThrownBy(() -> run(STUDY, 1, "."))
        .hasMessageContaining("holds files but no study.json");
    Study nested = Studies.against(() -> Studies.after(request -> run(STUDY, 1, "busy")));
    assertThat(run(nested, 1, "busy").failures().get(0)).contains("another study is running");

    Path run = folder.resolve("study/runs/1-1-2.json");
    for (String text :
        List.of("", "{\"seed\": 1", Files.readString(run.resolveSibling("1-1-1.json")))) {
      Files.writeString(run, text);
      assertThatThrownBy(() -> run(STUDY, 2, "study"))
          .hasMessageContaining("1-1-2.json: it is damaged");
    }
  }

  @Test
  void namesStayText() {
    String name = "=../<b>a&b_50%\\x";
    List<Entrant> entrants = List.of(Studies.EMOEA, Entrant.of("[<i>", Studies.EMOEA.factory()));
    run(Study.compare(List.of(named(Studies.SHOPS.get(0), name)), entrants), 2, "study");
    assertThat(folder.toFile().list()).containsExactly("study");
    assertThat(folder.resolve("study/summary.csv")).content().contains("\n'" + name + ",");
    assertThat(folder.resolve("study/report.html"))
        .content()
        .contains("&lt;b&gt;a&amp;b")
        .doesNotContain("<b>", "<i>");
    assertThat(folder.resolve("study/table.tex"))
        .content()
        .contains(
            "=../\\textless{}b\\textgreater{}a\\&b\\_50\\%\\textbackslash{}x & ",
            "{[}\\textless{}i");
  }

  /** The sample's fronts were edited to round numbers, so these figures show that it was read. */
  @Test
  void resumesAFolderOfVersion1() throws IOException {
    Studies.copyOfSample("version1", folder.resolve("study"));
    Entrant entrant = Entrant.of("emoea", Studies.EMOEA.factory());
    Study study = Study.fleet(Cases.shop("one-operation"), 1, 2, entrant, 0.01);
    assertThat(run(study, 1, "study").table().rows())
        .extracting(row -> row.get(1).text() + " " + row.get(2).text())
        .containsExactly("0.2880 20.00", "1.7280 10.00");
    assertThat(run(study, 2, "study").missing()).isZero();
    assertThat(folder.resolve("study/runs/1-1-2.json")).content().doesNotContain("criteria");
  }

  @Test
  void everyKindOfShopComesBackFromItsCopy() {
    for (int seed = 0; seed < 50; seed++) {
      Shop shop = RandomShops.any(seed, RandomShops.Size.MEDIUM);
      assertThat(new PortableShop(shop).shop()).isEqualTo(shop);
    }
  }

  private StudyResult run(Study study, int runs, String name) {
    return Studies.run(study, runs, folder.resolve(name), Workers.local(1));
  }

  private void assertSameOutputs(String one, String other) {
    for (String file : List.of("summary.csv", "table.tex", "report.html")) {
      assertThat(folder.resolve(one).resolve(file))
          .hasSameBinaryContentAs(folder.resolve(other).resolve(file));
    }
  }

  private static Shop named(Shop shop, String name) {
    return new Shop(name, shop.jobs(), shop.machines(), shop.vehicles(), shop.layout());
  }
}
