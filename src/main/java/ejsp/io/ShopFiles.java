package ejsp.io;

import ejsp.Internal;
import ejsp.io.table.CsvFiles;
import ejsp.io.table.EarlierReading;
import ejsp.io.table.Workbooks;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads a shop in any format, and writes it as JSON, as a workbook or as CSV files. */
public final class ShopFiles {
  private static final List<String> SPREADSHEETS = List.of("xlsx", "xlsm", "xlsb", "xls", "ods");
  private static final List<String> TABLES = List.of("csv", "tsv");
  private static final List<ShopFormat> BENCHMARKS =
      List.of(ShopFormat.JSPLIB, ShopFormat.FJS, ShopFormat.DAT);
  private static final Pattern JSON = Pattern.compile("\\p{javaWhitespace}*+\\{");

  private ShopFiles() {}

  /** Reads a shop in the format that the path has, and drops any notes on repairs. */
  public static Shop read(Path path) {
    return read(path, null, note -> {});
  }

  /** Reads a shop, and gives {@code notes} each warning with the path in front. */
  public static Shop read(Path path, @Nullable ShopFormat format, Consumer<String> notes) {
    return read(path, format, null, note -> notes.accept(path + ": " + note));
  }

  /**
   * Reads a shop.
   *
   * @param format null to recognise it
   * @param instance which one, if the file holds several
   * @param notes gets a line for each repair, each doubt and each part that was not read
   */
  public static Shop read(
      Path path, @Nullable ShopFormat format, @Nullable String instance, Consumer<String> notes) {
    return InvalidInputException.at(
        path, () -> parse(path, format, instance, shopName(path), notes));
  }

  /**
   * Reads a copy of a file that has another name elsewhere. That names the shop and the faults, and
   * is never taken for a path.
   */
  @Internal
  public static Shop readCopy(Path copy, String fileName, Consumer<String> notes) {
    return InvalidInputException.at(fileName, () -> parse(copy, null, null, stem(fileName), notes));
  }

  /**
   * The ending, with its dot, by which a copy is recognised as the original is. It may be empty.
   */
  @Internal
  public static String endingForCopyOf(String fileName) {
    String extension = extension(fileName);
    return Stream.of(SPREADSHEETS, TABLES, List.of("json", "fjs", "dat", "txt"))
        .flatMap(List::stream)
        .filter(extension::equals)
        .map(known -> "." + known)
        .findFirst()
        .orElse("");
  }

  /** The shop as release 1.0.0 read it, if it is in tables of which that passed over a part. */
  @Internal
  public static Optional<EarlierReading> readEarlier(Path path, @Nullable ShopFormat format) {
    return switch (format == null ? recognise(path) : format) {
      case XLSX -> Workbooks.readEarlier(path, shopName(path));
      case CSV -> CsvFiles.readEarlier(path, shopName(path));
      default -> Optional.empty();
    };
  }

  /** Writes a workbook if the name ends in .xlsx, and else instance JSON; whole or not at all. */
  public static void write(Shop shop, Path file) {
    requireWritableAs(file);
    if (extension(file).equals("xlsx")) {
      Workbooks.write(shop, file);
    } else {
      OutputFile.write(file, out -> ShopJsonWriter.write(shop, out));
    }
  }

  /** Refuses a name that promises another format than {@link #write} would give it. */
  @Internal
  public static void requireWritableAs(Path file) {
    String extension = extension(file);
    if (!extension.equals("xlsx")
        && (SPREADSHEETS.contains(extension) || TABLES.contains(extension))) {
      throw new InvalidInputException(
          "%s: a shop cannot be one .%s file; end the name in .xlsx, in .json, or in / for a folder of CSV files"
              .formatted(file, extension));
    }
  }

  /** Writes a CSV file for each table, and makes the folder if need be. */
  public static void writeCsv(Shop shop, Path folder) {
    CsvFiles.write(shop, folder);
  }

  private static Shop parse(
      Path path,
      @Nullable ShopFormat given,
      @Nullable String instance,
      String name,
      Consumer<String> notes) {
    ShopFormat format = given == null ? recognise(path) : given;
    if (instance != null && !BENCHMARKS.contains(format)) {
      throw new InvalidInputException(
          "this is one shop; --instance is for benchmark files of several");
    }
    return switch (format) {
      case XLSX -> Workbooks.read(path, name, notes);
      case CSV -> CsvFiles.read(path, name, notes);
      case HE -> HeFolderReader.read(path, name, notes);
      case JSON -> json(TextFiles.read(path), name, notes);
      case JSPLIB, FJS, DAT -> {
        String text = TextFiles.read(path);
        if (given != null) {
          yield new BenchmarkFiles(text, name, instance).readAs(given);
        }
        // JSON from a pipe is recognised only here, since a pipe can be read only once.
        yield JSON.matcher(text).lookingAt()
            ? json(text, name, notes)
            : new BenchmarkFiles(text, name, instance).recognise(format, notes);
      }
    };
  }

  private static Shop json(String text, String name, Consumer<String> notes) {
    Shop shop = ShopJsonReader.read(text, name);
    JsonState.doubtAbout(shop).ifPresent(notes);
    return shop;
  }

  /**
   * Recognises the format by the content, or by the name where the content is too damaged to tell.
   */
  private static ShopFormat recognise(Path path) {
    if (Files.isDirectory(path)) {
      return CsvFiles.holdsTables(path) ? ShopFormat.CSV : ShopFormat.HE;
    }
    if (SPREADSHEETS.contains(extension(path)) || Workbooks.isSpreadsheet(path)) {
      return ShopFormat.XLSX;
    }
    ShopFormat named =
        switch (extension(path)) {
          case "json" -> ShopFormat.JSON;
          case "fjs" -> ShopFormat.FJS;
          case "dat" -> ShopFormat.DAT;
          default -> TABLES.contains(extension(path)) ? ShopFormat.CSV : ShopFormat.JSPLIB;
        };
    return Files.isRegularFile(path) ? byContent(TextFiles.start(path), named) : named;
  }

  private static ShopFormat byContent(String start, ShopFormat named) {
    if (JSON.matcher(start).lookingAt()
        && (named != ShopFormat.CSV || start.contains("\"jobs\""))) {
      return ShopFormat.JSON;
    }
    if (CsvFiles.beginsWithRoutes(start)) {
      return ShopFormat.CSV;
    }
    boolean beginsWithSizes =
        new BenchmarkLines(start, 0, 1, start.length())
            .next()
            .filter(line -> line.matches(BenchmarkLayout.SIZES))
            .isPresent();
    return beginsWithSizes && !BENCHMARKS.contains(named) ? ShopFormat.JSPLIB : named;
  }

  private static String shopName(Path path) {
    return Files.isDirectory(path) ? name(path) : stem(name(path));
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static String name(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  private static String extension(Path path) {
    return extension(name(path));
  }

  private static String extension(String fileName) {
    return StringUtils.substringAfterLast(fileName, ".").toLowerCase(Locale.ROOT);
  }
}
