package ejsp.io.table;

import ejsp.io.ShopFiles;
import ejsp.shop.Numbers;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A folder of tables typed in a line: a name, an equals sign, and rows with bars between them. */
final class Typed {
  final List<String> notes = new ArrayList<>();
  private final Path folder;

  Typed(Path folder) {
    this.folder = folder;
  }

  /** Reads tables that are separated by two ampersands. One without a name is the routes. */
  Shop read(String tables) throws IOException {
    for (String table : tables.split(" && ", -1)) {
      String[] parts = (table.contains("=") ? table : "routes=" + table).split("=", 2);
      Files.writeString(folder.resolve(parts[0] + ".csv"), parts[1].replace('|', '\n'));
    }
    return ShopFiles.read(folder, null, null, notes::add);
  }

  /** The routes in one line, such as "A: Saw 3, Mill 4 or Drill 5; B: Saw 2". */
  static String routes(Shop shop) {
    return shop.jobs().stream()
        .map(
            job ->
                job.id()
                    + ": "
                    + job.operations().stream().map(Typed::step).collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }

  private static String step(Operation step) {
    return step.times().entrySet().stream()
        .map(choice -> choice.getKey() + " " + Numbers.exact(choice.getValue()))
        .collect(Collectors.joining(" or "));
  }
}
