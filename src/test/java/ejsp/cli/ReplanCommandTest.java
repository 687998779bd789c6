package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.schedule.Processing;
import ejsp.shop.Stretch;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two saws from 06:00. The old schedule has A and then B on Saw 1, and C on Saw 2, an hour each. B
 * is due at 08:30.
 */
class ReplanCommandTest {
  private static final String SHOP =
      """
      {"name": "saws", "units": {"time": "min"}, "start": "2027-01-04T06:00",
       "machines": [{"id": "Saw 1"}, {"id": "Saw 2"}],
       "jobs": [{"id": "A", "due": 600, "operations": [{"times": {"Saw 1": 60}}]},
                {"id": "B", "due": 150, "operations": [{"times": {"Saw 1": 60, "Saw 2": 60}}]},
                {"id": "C", "due": 600, "operations": [{"times": {"Saw 2": 60}}]}]}
      """;

  private static final String RESULT =
      """
      {"instance": "saws", "solutions": [{"objectives": {"makespan": 120, "idleTime": 0, "energy": 0}, "operations": [
       {"job": "A", "step": 1, "machine": "Saw 1", "speed": 1, "setupStart": 0, "start": 0, "end": 60},
       {"job": "B", "step": 1, "machine": "Saw 1", "speed": 1, "setupStart": 60, "start": 60, "end": 120},
       {"job": "C", "step": 1, "machine": "Saw 2", "speed": 1, "setupStart": 0, "start": 0, "end": 60}]}]}
      """;

  @TempDir Path folder;
  private Path shop;
  private Path old;
  private Path out;

  @BeforeEach
  void writeFiles() throws IOException {
    shop = Files.writeString(folder.resolve("shop.json"), SHOP);
    old = Files.writeString(folder.resolve("old.json"), RESULT);
    out = folder.resolve("new.json");
  }

  /** The repaired schedule ends at 10:40, and the best at 09:40. */
  @Test
  void saysIfTheRepairedScheduleMissesTheDeadline() {
    assertThat(breakdown("--deadline", "2027-01-04T10:00").out())
        .contains("The repaired schedule ends after the deadline, Mon 4 Jan 2027 10:00,");
    assertThat(ResultFiles.read(out).points()).allMatch(point -> point.makespan() == 220);
    assertThat(replan("--now=40", "--machine-down=Saw 1=2h", "--deadline=180").status())
        .isEqualTo(1);
  }

  /** A runs again from 08:40. Behind it B would end at 10:40, and on Saw 2 it ends at 08:00. */
  @Test
  void saysWhatChangesAndWhatThatGains() {
    Path state = folder.resolve("state.json");
    Cli run = breakdown("--out-shop", state);

    assertThat(run.err()).isEmpty();
    assertThat(run.out().replaceAll(" +", " "))
        .contains(
            "From Mon 4 Jan 2027 06:40 on: 2 orders open, and 1 finished",
            "Saw 1 is down until Mon 4 Jan 2027 08:40.",
            "repaired - Mon 4 Jan 2027 10:40 0 min 2 h 10 min 0\n",
            "best 1 Mon 4 Jan 2027 09:40 0 min 0 min 1\n",
            "1 order is complete later, which makes none newly late:",
            "A Mon 4 Jan 2027 07:00 Mon 4 Jan 2027 09:40 2 h 40 min on time",
            "Of 2 operations, 1 moves to another machine and 0 to another place in the queue:",
            "B 1 Saw 1 2 Saw 2 1 Mon 4 Jan 2027 07:00");
    assertThat(ShopFiles.read(state).machines().get(0).availability().outages())
        .containsExactly(new Stretch(40, 160));
    assertThat(Cli.run("check", state, out).status()).isZero();
    assertThat(Cli.run("check", shop, out).err())
        .contains("the state and the downtimes that the result holds");
    assertThat(shop).hasContent(SHOP);
    assertThat(old).hasContent(RESULT);
  }

  @Test
  void aReplanIsReplannedFromEitherShopAndFromItsWorkbook() {
    Path state = folder.resolve("state.xlsx");
    out = folder.resolve("new.xlsx");
    breakdown("--out-shop", state);
    Path next = folder.resolve("next.json");

    for (Path today : List.of(shop, state)) {
      Cli run =
          Cli.run(
              "replan",
              today,
              out,
              "--solution=repaired",
              "--now=90",
              "--evaluations=2000",
              "--out",
              next);

      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.out()).contains("Saw 1 is down until Mon 4 Jan 2027 08:40.");
      assertThat(ResultFiles.read(next).solutions().get(0).operations())
          .extracting(entry -> entry.job() + " " + entry.machine() + " " + entry.start())
          .containsExactlyInAnyOrder("A Saw 1 160.0", "B Saw 2 90.0");
    }
  }

  /** The files are those of {@link #saysWhatChangesAndWhatThatGains}, as a release wrote them. */
  @ParameterizedTest
  @CsvSource({"state.json", "state.xlsx"})
  void aStoredReplanOpensWholeAndGoesOn(String name) {
    shop = Path.of("src/test/resources/version2", name);
    old = shop.resolveSibling("replan.result.json");

    assertThat(Cli.run("check", shop, old).out()).contains("1 valid schedule");
    assertThat(ResultFiles.read(old).repaired().orElseThrow().objectives().makespan())
        .isEqualTo(280);
    assertThat(replan("--now=50").out())
        .contains("Saw 1 is down until Mon 4 Jan 2027 08:40.", "No order is complete later.");
    assertThat(Objects.requireNonNull(ResultFiles.read(out).replan()).past().operations())
        .containsExactly(new Processing("C", 1, "Saw 2", 1, 0, 0, 60));
  }

  @Test
  void afterTheLastJobNothingIsLeft() {
    Cli run =
        Cli.run(
            "replan", shop, old, "--now=500", "--out", out, "--report", folder.resolve("new.html"));

    assertThat(run.out()).contains("0 orders open, and 3 finished");
    assertThat(Cli.run("replan", shop, out, "--now=600").status()).isZero();
  }

  @Test
  void aShopWithAStateNeedsNoNow() {
    Cli run =
        Cli.run(
            "replan",
            Cases.path("plant/state"),
            Cases.path("plant/state.result"),
            "--evaluations=50000",
            "--out",
            out);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(ResultFiles.read(out).points()).isEqualTo(Cases.front("plant/state"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --now=-5                   | before the start of the plan, Mon 4 Jan 2027 06:00
          --now=10:40                | --now: '10:40' is no point in time; give a date and a time of day
          --now=2027-01-04           | --now: '2027-01-04' has no time of day
          --now=03/04/2027 10:00     | may have the day or the month first
          --now=1e16                 | is beyond 1e15
          --solution=2               | --solution is '2', but the result has 1 schedule; give 1 to 1
          --solution=repaired        | --solution is 'repaired'
          --machine-down=Saw 1       | does not say for how long
          --machine-down=Saw=2h      | --machine-down: machine 'Saw' is unknown; use one of Saw 1, Saw 2
          --machine-down=Saw 1=14:00 | may be a length or a time of day
          --machine-down=Saw 1=soon  | 'soon' is no length of time
          --machine-down=Saw 1=-5    | '-5' ends before now
          --vehicle-down=A1=5        | vehicle 'A1' is unknown, as the shop lists none
          """)
  void refusesAFlagWithItsCause(String flag, String message) {
    assertRefused(flag.startsWith("--now") ? replan(flag) : replan("--now=40", flag), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Saw 2                        | Saw 3          | job C step 1 on machine 'Saw 2', which the shop no longer has
          "id": "([ABC])"              | "id": "X$1"    | belongs to another shop: none of its jobs, such as A, is in this one
          "Saw 1": 60(, "Saw 2": 60)?  | "Saw 2": 60    | belongs to another shop: 2 of its 3 operations, such as job A step 1 on Saw 1, are not in
          "Saw 1": 60}                 | "Saw 2": 60}   | job A began step 1 on Saw 1 at Mon 4 Jan 2027 06:00, but its route in the shop has no such step
          """)
  void refusesAShopThatTheScheduleCannotHaveRunIn(String pattern, String edit, String message)
      throws IOException {
    Files.writeString(shop, SHOP.replaceAll(pattern, edit));

    assertRefused(replan("--now=40"), message);
  }

  @Test
  void anotherNameIsAnotherShopOnlyIfTheTimesDifferToo() throws IOException {
    Files.writeString(shop, SHOP.replace("saws", "copy").replace("\": 60}", "\": 70}"));
    Files.writeString(shop, Files.readString(shop).replace("\": 60,", "\": 70,"));
    assertRefused(replan("--now=40"), "belongs to another shop, 'saws': 3 of its 3 operations");

    Files.writeString(shop, SHOP.replace("saws", "copy"));
    assertThat(replan("--now=40").err())
        .contains("made for 'saws', which is taken for an earlier form of 'copy'");
  }

  @Test
  void refusesATimeBeforeTheLastReplanAndAnotherStart() throws IOException {
    breakdown();
    old = Files.move(out, folder.resolve("first.json"));

    assertRefused(
        replan("--now=39"),
        "now is Mon 4 Jan 2027 06:39, which is before the time from which the result was planned, Mon 4 Jan 2027 06:40");
    Files.writeString(shop, SHOP.replace("01-04", "01-05"));
    assertRefused(
        replan("--now=50"),
        "its times count from 2027-01-04 06:00, but the shop starts at 2027-01-05 06:00");
  }

  @Test
  void refusesAShopThatLacksTheStateOfItsResult() {
    Path plain = folder.resolve("plain.json");
    ShopFiles.write(Cases.shop("plant/state").withState(null), plain);

    assertRefused(
        Cli.run("replan", plain, Cases.path("plant/state.result"), "--now=20"),
        "the result was made from a state, but the shop has none");
  }

  @ParameterizedTest
  @CsvSource({
    "--out, old.json",
    "--out, shop.json",
    "--out-shop, old.json",
    "--out-shop, shop.json"
  })
  void neverWritesOverAnOldFile(String flag, String name) {
    Cli run = Cli.run("replan", shop, old, "--now=40", flag, folder.resolve(name));

    assertRefused(run, "would overwrite the input");
    assertThat(shop).hasContent(SHOP);
    assertThat(old).hasContent(RESULT);
  }

  private Cli breakdown(Object... flags) {
    Cli run =
        replan(
            Stream.concat(
                    Stream.of("--now=2027-01-04 06:40", "--machine-down=Saw 1=2h"),
                    Stream.of(flags))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private Cli replan(Object... flags) {
    return Cli.run(
        Stream.concat(
                Stream.of("replan", shop, old, "--evaluations=2000", "--out", out),
                Stream.of(flags))
            .toArray());
  }

  private void assertRefused(Cli run, String message) {
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(2);
    assertThat(out).doesNotExist();
  }
}
