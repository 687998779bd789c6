package ejsp.io.table;

import static ejsp.io.table.PlantTablesTest.SHOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of a plant that probably say something else than their planner means. */
class PlantDoubtsTest {
  @TempDir Path folder;

  @Test
  void doubtsAnOrderThatIsDueBeforeItsRelease() throws IOException {
    Typed typed = new Typed(folder);
    typed.read(
        SHOP
            + "orders=Order,Product,Release,Due|1,A,01/09/2027,13/01/2027|2,A,,2027-01-04|3,A,2027-01-11,2027-01-11");

    assertThat(typed.notes)
        .anyMatch(note -> note.contains("cell A2: these are due before their release: 1;"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      shifts=Days,From,To|Sat,9:00,5:00 → true
      shifts=Days,Hours|Sat,9-5 → true
      maintenance=Machine,Date,From,To|Saw,2027-01-09,9:00,5:00 → true
      shifts=Days,From,To|Sat,9:00,5:00 +1 → false
      shifts=Days,From,To|Sat,9:00,05:00 AM → false
      maintenance=Machine,Date,From,To|Saw,2027-01-09,9:00,05:00 AM → false
      shifts=Days,From,To|Sat,22:00,5:00 → false
      shifts=Days,From,To|Sat,9:00,00:00 → false
      """)
  void doubtsANightThatMayBeAnAfternoon(String tables, boolean isDoubted) throws IOException {
    Typed typed = new Typed(folder);
    Shop shop = typed.read(SHOP + tables);

    assertThat(typed.notes.stream().anyMatch(note -> note.contains("for the afternoon")))
        .isEqualTo(isDoubted);
    Path written = folder.resolve("written.xlsx");
    ShopFiles.write(shop, written);
    List<String> notes = new ArrayList<>();
    assertThat(ShopFiles.read(written, null, null, notes::add)).isEqualTo(shop);
    assertThat(notes).noneMatch(note -> note.contains("for the afternoon"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
      Time,Base qty|A,Saw,3,100 → D1
      Time (per lot)|A,Saw,3 → C1
      Time (min/100)|A,Saw,3 → C1
      """)
  void doubtsTimesThatAreForSeveralPieces(String routes, String cell) throws IOException {
    Typed typed = new Typed(folder);
    typed.read("Product,Machine," + routes + " && orders=Order,Product|1,A");

    assertThat(typed.notes)
        .anyMatch(note -> note.contains("cell " + cell + ": each time counts for one piece"));
  }

  @Test
  void saysWhatAnEmptyExportOfOrdersLeadsTo() throws IOException {
    Typed typed = new Typed(folder);

    assertThat(Typed.routes(typed.read(SHOP + "orders=Order,Product,Qty")))
        .isEqualTo("A: Saw 3; B: Mill 4");
    assertThat(typed.notes).anyMatch(note -> note.contains("orders.csv: there are no orders"));
  }

  @Test
  void aTimePerBatchIsNoSlipOfThePen() {
    assertThatThrownBy(() -> new Typed(folder).read("Product,Machine,Time per batch|A,Saw,3"))
        .hasMessageContaining("cell C1: 'Time per batch' is for several pieces");
  }
}
