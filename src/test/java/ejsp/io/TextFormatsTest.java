package ejsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFormatsTest {
  private static final String HE_FOLDER =
      """
      % A comment, in which t=[9] means nothing
      Mach=
        [2 1
         1 2];
      t=[35 56; 50 80];
      ST0=[23 13; 20 24; 99 99];
      ST1=[0 12; 23 0];  ST2=[0 5; 6 0];
      Distance=[0 20 22 8; 20 0 8 21; 22 8 0 19];
      φ=[8 6 7]
      ϵ=[3 5]
      """;

  @TempDir Path folder;

  @Test
  void jsplibCountsMachinesFromZero() throws IOException {
    Shop shop = read("tiny", "# a comment\n2 2\n0 3 1 4\n\n1\t5 0 6 \n");
    assertThat(shop.jobs().get(1))
        .isEqualTo(new Job("J2", 0, List.of(Operation.on("M2", 5), Operation.on("M1", 6))));
    assertThat(shop.vehicles()).isEmpty();
  }

  @Test
  void jsplibRoutesMayDifferInLength() throws IOException {
    assertThat(read("uneven", "3 2\n0 3\n0 1 1 2 0 4\n1 5\n").operationCount()).isEqualTo(5);
  }

  @Test
  void fjsListsChoices() throws IOException {
    assertThat(read("tiny.fjs", "1 2 1.5\n2 2 1 3 2 4 1 2 5\n").jobs().get(0).operations())
        .containsExactly(new Operation(Map.of("M1", 3.0, "M2", 4.0)), Operation.on("M2", 5));
  }

  @Test
  void datHasTwoVehiclesAndNoSink() throws IOException {
    Shop shop = read("tiny.dat", "1 1\n1 1 1 3\n0 6\n12 0\n");
    assertThat(shop.layout())
        .isEqualTo(
            new Layout(
                List.of("LU", "M1"),
                Matrix.of(new double[] {0, 6}, new double[] {12, 0}),
                "LU",
                null));
    assertThat(shop.vehicles()).containsExactly(Vehicle.plain("A1"), Vehicle.plain("A2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a     | 2 2/0 3 1 4       | the file ends before job 2 of 2
      a     | 1 2/0 3 2 4       | line 2 has '2' as a machine; expected a whole number from 0 to 1
      a     | 1 2/0 3 1         | line 2 ends where a time should follow
      a     | 2 2/0 3 1 4/1 5   | line 3 has 1 of the 2 operations that every other job has
      a     | Hello             | line 1 has 'Hello' as the number of jobs; expected a whole number
      a     | 1 2/0 3,5         | line 2 has '3,5' as a time
      a     | 1 1/0 3/0 4       | line 3 is more than the header announces
      a     | 1000000000 1      | line 1 has '1000000000' as the number of jobs
      a     | /                 | the file is empty
      a.fjs | 1 2/1 2 1 3 1 4   | line 2 lists machine 1 twice
      a.dat | 1 1/1 1 1 3/0 6/1 | line 4 has 1 travel times; expected 2
      """)
  void badFileNamesTheLine(String name, String lines, String message) {
    assertThatThrownBy(() -> read(name, lines.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(name + ": " + message);
  }

  @Test
  void heFolderIsRepairedWithANoteForEachSlip() throws IOException {
    Files.writeString(folder.resolve("all.txt"), HE_FOLDER);
    List<String> notes = new ArrayList<>();
    Shop shop = ShopFiles.read(folder, null, notes::add);
    assertThat(shop.jobs().get(0).operations())
        .containsExactly(Operation.on("M2", 35), Operation.on("M1", 56));
    assertThat(shop.machines().get(1))
        .isEqualTo(
            Recipe.machine(
                "M2",
                6,
                new Setups(
                    List.of(13.0, 24.0), Matrix.of(new double[] {0, 5}, new double[] {6, 0}))));
    assertThat(shop.vehicles()).containsExactly(Recipe.vehicle("A1", 3), Recipe.vehicle("A2", 5));
    assertThat(shop.layout().distances().row(3)).containsExactly(8, 21, 19, 0);
    assertThat(notes).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      50 80   | 50    | all.txt, line 5: t has 1 numbers in row 2; expected 2
      1 2];   | 1 x]; | all.txt, line 4 has 'x' as an entry of Mach
      1 2];   | 1 3]; | Mach has machine 3 in row 2
      [3 5]   | [3    | ϵ has no closing ]
      ϵ=      | e=    | no .txt file in the folder gives 'ϵ'
      """)
  void damagedHeFolderIsRefused(String right, String wrong, String message) throws IOException {
    Files.writeString(folder.resolve("all.txt"), HE_FOLDER.replace(right, wrong));
    assertThatThrownBy(() -> ShopFiles.read(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void folderWithoutAShopSaysWhatItShouldHold() {
    assertThatThrownBy(() -> ShopFiles.read(folder)).hasMessageContaining("neither routes.csv nor");
  }

  private Shop read(String name, String text) throws IOException {
    return ShopFiles.read(Files.writeString(folder.resolve(name), text));
  }
}
