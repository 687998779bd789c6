package ejsp.check;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks each rule of batteries and tariffs once, in a valid shop and result. */
class EnergyCheckTest {
  private static final String CHARGE =
      "{\"vehicle\":\"A1\",\"charger\":\"C1\",\"speed\":1,\"emptyStart\":%s,\"start\":%s,\"end\":%s},";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          battery | "end":44.25       | "end":44          | the charge of A1 at C1 lasts from 40 to 44, but the battery is full after 4.25
          battery | "charges"         | "ignored"         | takes 32, but the battery holds 12
          battery | "capacity":76     | "capacity":66     | the charge of A1 at C1 takes 4, but the battery holds 2
          battery | "charger":"C1"    | "charger":"C9"    | uses a charger that the shop does not have
          battery | "emptyStart":39.0 | "emptyStart":39.5 | sets off at 39.5 and starts at 40, but PW to MW takes 1
          battery | "emptyStart":39.0 | "emptyStart":38   | sets off at 38, but the vehicle is free from 39
          battery | "charges":[       | "charges":[AFTER  | from 106.25 is followed by no trip
          battery | "charges":[       | "charges":[TWICE  | from 40 is followed by no trip
          battery | ,"battery":{"capacity":76,"chargePower":16} | `` | is for a vehicle without a battery
          battery | "sink":"PW"       | "sink":"PW","state":{"chargers":{"C1":{"ready":41}}} | starts at 40, but the charger is free from 41
          battery-one-charger | "chargePower":16 | "chargePower":8 | but the battery is full after
          tariff  | [9,7]             | [8,7]             | cost is stated as 113, but the times give 329
          """)
  void findsTheBrokenRule(String name, String right, String wrong, String message)
      throws IOException {
    String change =
        wrong
            .replace("AFTER", CHARGE.formatted(105.25, 106.25, 111))
            .replace("TWICE", CHARGE.formatted(44.25, 44.25, 44.25));
    Path shop = Cases.path("plant/" + name);
    Path result = Path.of(shop.toString().replace(".json", ".result.json"));
    assertThat(check(shop, result).violations()).isEmpty();
    assertThat(check(changed(shop, right, change), changed(result, right, change)).violations())
        .anySatisfy(violation -> assertThat(violation.message()).contains(message));
  }

  private static Verdict check(Path shop, Path result) {
    return Checker.check(ShopFiles.read(shop), ResultFiles.read(result).solutions().get(0));
  }

  private Path changed(Path file, String right, String wrong) throws IOException {
    String text = Files.readString(file).replaceAll("\\s", "");
    return Files.writeString(folder.resolve(file.getFileName()), text.replace(right, wrong));
  }
}
