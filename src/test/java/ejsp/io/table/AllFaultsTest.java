package ejsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import ejsp.io.ShopFiles;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One try lists all faults, and none that only follows from another. */
class AllFaultsTest {
  @TempDir Path folder;

  @Test
  void acrossRowsAndTables() {
    assertThat(
            faults(
                "Job,Stpe,Machine,Time|A,1,Saw,x|A,2,Sow,-1|B,,Saw,2"
                    + " && machines=Machine,Speed,Power|Saw,1,high"
                    + " && jobs=Job,Release|C,1|B,soon"
                    + " && setups=Machine,From,To,Time|*,A,D,1"))
        .map(fault -> fault.replaceAll(".*: (\\w+)\\.csv, cell (\\w+): .*", "$1 $2"))
        .containsExactlyInAnyOrder(
            "routes B1",
            "routes D2",
            "routes C3",
            "routes D3",
            "routes B4",
            "machines C2",
            "jobs A2",
            "jobs B3",
            "setups C2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          routes → Time → Effort
          machines → Machine, → Thing,
          distances → ,In,Saw,Hall → ,a,b,c
          distances → ,Hall| → ,Hal|
          shop → Setting,Value → Setting,b
          shop → Source → Suorce
          vehicles → ,2| → ,2|Checked by Kim|
          machines → Saw,1.5 → Saw,fast
          """)
  void oneSlipIsOneFault(String table, String old, String text) throws IOException {
    SmallShop.write(folder, table, old, text);
    assertThatThrownBy(() -> ShopFiles.read(folder)).message().hasLineCount(1);
  }

  @Test
  void anUnknownNameCountsOnce() {
    assertThat(
            faults("Job,Machine,Time" + "|A,Sow,1".repeat(30) + "|A,Saw,x && machines=Machine|Saw"))
        .hasSize(2);
  }

  @Test
  void upToTwenty() {
    List<String> faults = faults("Job,Machine,Time" + "|A,Saw,x".repeat(50));
    assertThat(faults).hasSize(21).last().asString().contains("further faults");
    assertThat(faults.get(19)).contains("cell C21");
  }

  private List<String> faults(String tables) {
    return catchThrowableOfType(InvalidInputException.class, () -> new Typed(folder).read(tables))
        .faults();
  }
}
