package ejsp.io;

import ejsp.io.MatlabText.MatlabTable;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The assignments in a folder of MATLAB-like text files, by name. */
final class MatlabTables {
  /**
   * The code pages to try if a file is not UTF-8; GB18030 includes GBK. A wrong guess changes only
   * names and comments, and no number.
   */
  private static final List<Charset> CODE_PAGES =
      List.of(Charset.forName("GB18030"), TextFiles.WINDOWS_1252);

  private final Map<String, MatlabTable> tables = new HashMap<>();
  private final List<MatlabTable> nameless = new ArrayList<>();

  MatlabTables(Path folder, Consumer<String> notes) {
    MatlabText.Allowance allowance = new MatlabText.Allowance();
    for (Path file : textFiles(folder)) {
      String name = String.valueOf(file.getFileName());
      Consumer<Charset> note = charset -> notes.accept(name + ": not UTF-8, so read as " + charset);
      String text =
          InvalidInputException.at(name, () -> TextFiles.readAllowing(file, CODE_PAGES, note));
      new MatlabText(name, text, allowance).forEachTable(this::add);
    }
    GreekNames.restore(nameless, tables, notes);
  }

  boolean has(String name) {
    return tables.containsKey(name);
  }

  double[][] rows(String name) {
    return table(name).rows().toArray(double[][]::new);
  }

  /** The rows of a table that must have the given shape. */
  double[][] rows(String name, int rowCount, int columnCount) {
    double[][] rows = rows(name);
    if (rows.length != rowCount) {
      throw error(name, "has " + rows.length + " rows; expected " + rowCount);
    }
    for (int row = 0; row < rowCount; row++) {
      if (rows[row].length != columnCount) {
        throw error(
            name,
            "has "
                + rows[row].length
                + " numbers in row "
                + (row + 1)
                + "; expected "
                + columnCount);
      }
    }
    return rows;
  }

  /** All numbers of a table, row by row. */
  double[] values(String name) {
    return Arrays.stream(rows(name)).flatMapToDouble(Arrays::stream).toArray();
  }

  double scalar(String name) {
    return rows(name, 1, 1)[0][0];
  }

  InvalidInputException error(String name, String complaint) {
    return new InvalidInputException(table(name).place() + ": " + name + " " + complaint);
  }

  private MatlabTable table(String name) {
    MatlabTable table = tables.get(name);
    if (table == null) {
      throw new InvalidInputException(
          "no .txt file in the folder gives '"
              + name
              + "'; expected the four files of one instance of He et al.,"
              + " in which phi and epsilon may stand for φ and ϵ");
    }
    return table;
  }

  private void add(MatlabTable table) {
    String name = GreekNames.usual(table.name());
    if (name.isEmpty()) {
      nameless.add(table);
    } else if (tables.put(name, table) != null) {
      throw error(name, "is given twice; remove one");
    }
  }

  private static List<Path> textFiles(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      // Names with a leading dot are left behind by archivers and editors.
      List<Path> files =
          all.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.txt"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InvalidInputException(
            "the folder holds neither routes.csv nor the .txt files of an instance of He et al.;"
                + " name the shop's own file or folder");
      }
      long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
      Limits.require("bytes of text", bytes, Limits.SHOP_BYTES);
      return files;
    } catch (IOException e) {
      throw new InvalidInputException("cannot read it as a folder: " + TextFiles.reason(e), e);
    }
  }
}
