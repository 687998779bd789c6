package ejsp.io;

import ejsp.io.table.CsvFiles;
import ejsp.io.table.Workbooks;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads a shop in any format, and writes it as JSON, as a workbook or as CSV files. */
public final class ShopFiles {
  private static final List<String> SPREADSHEETS = List.of("xlsx", "xlsm", "xlsb", "xls", "ods");
  private static final List<String> TABLES = List.of("csv", "tsv");

  private ShopFiles() {}

  /** Reads a shop in the format that the path has, and drops any notes on repairs. */
  public static Shop read(Path path) {
    return read(path, null, note -> {});
  }

  /**
   * Reads a shop.
   *
   * @param format null to recognise it
   * @param notes gets a line for each slip in the input that was repaired, and each part that was
   *     not read
   */
  public static Shop read(Path path, @Nullable ShopFormat format, Consumer<String> notes) {
    return InvalidInputException.at(
        path, () -> parse(path, format, note -> notes.accept(path + ": " + note)));
  }

  /** Writes a workbook if the name ends in .xlsx, and else instance JSON; whole or not at all. */
  public static void write(Shop shop, Path file) {
    String extension = extension(file);
    if (extension.equals("xlsx")) {
      Workbooks.write(shop, file);
    } else if (SPREADSHEETS.contains(extension) || TABLES.contains(extension)) {
      throw new InvalidInputException(
          "%s: a shop cannot be one .%s file; end the name in .xlsx, in .json, or in / for a folder of CSV files"
              .formatted(file, extension));
    } else {
      OutputFile.write(file, out -> ShopJsonWriter.write(shop, out));
    }
  }

  /** Writes a CSV file for each table, and makes the folder if need be. */
  public static void writeCsv(Shop shop, Path folder) {
    CsvFiles.write(shop, folder);
  }

  private static Shop parse(Path path, @Nullable ShopFormat given, Consumer<String> notes) {
    ShopFormat format = given == null ? recognise(path) : given;
    String name =
        Files.isDirectory(path) ? name(path) : name(path).replaceFirst("(?<=.)\\.[^.]*$", "");
    return switch (format) {
      case XLSX -> Workbooks.read(path, name, notes);
      case CSV -> CsvFiles.read(path, name, notes);
      case HE -> HeFolderReader.read(path, name, notes);
      case JSON, JSPLIB, FJS, DAT -> {
        String text = TextFiles.read(path);
        yield format == ShopFormat.JSON || (given == null && text.stripLeading().startsWith("{"))
            ? ShopJsonReader.read(text, name)
            : BenchmarkReader.read(text, name, format);
      }
    };
  }

  /** JSON under another name is only seen once the text is read. */
  private static ShopFormat recognise(Path path) {
    if (Files.isDirectory(path)) {
      return CsvFiles.holdsTables(path) ? ShopFormat.CSV : ShopFormat.HE;
    }
    if (SPREADSHEETS.contains(extension(path)) || Workbooks.isSpreadsheet(path)) {
      return ShopFormat.XLSX;
    }
    return switch (extension(path)) {
      case "json" -> ShopFormat.JSON;
      case "fjs" -> ShopFormat.FJS;
      case "dat" -> ShopFormat.DAT;
      default -> TABLES.contains(extension(path)) ? ShopFormat.CSV : ShopFormat.JSPLIB;
    };
  }

  private static String name(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  private static String extension(Path path) {
    return StringUtils.substringAfterLast(name(path), ".").toLowerCase(Locale.ROOT);
  }
}
