package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the files of a folder that hold tables. */
final class CsvFolder {
  private static final Set<String> TEXT = Set.of("csv", "tsv", "txt");
  private static final Set<String> SPREADSHEETS = Set.of("xlsx", "xlsm", "xls", "ods");

  /** The folder's files, apart from hidden ones and the lock files of spreadsheets. */
  private final List<Path> files;

  CsvFolder(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      files =
          all.filter(file -> !name(file).startsWith(".") && !name(file).startsWith("~$"))
              .filter(file -> !Files.isDirectory(file))
              .sorted()
              .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException("cannot list this folder; see that you may read it", e);
    }
  }

  /**
   * Whether the folder holds tables and not an instance of He et al., which has only .txt files and
   * none named Routes.
   */
  boolean holdsTables() {
    return files.stream().anyMatch(file -> Topic.ROUTES.rank(stem(file)) >= 0)
        || ending("csv").anyMatch(file -> Topic.ROUTES.rank(afterPrefix(file)) >= 0)
        || (ending("csv").findAny().isPresent()
            && ending("txt").allMatch(file -> stem(file).equalsIgnoreCase("readme")));
  }

  List<Path> tables() {
    List<Path> tables =
        files.stream()
            .filter(file -> TEXT.contains(extension(file)))
            .filter(file -> !extension(file).equals("txt") || Topic.named(stem(file)).isPresent())
            .toList();
    for (Path file : files) {
      Optional<Topic> topic = Topic.named(stem(file));
      // "shop.xlsx" is no table left unsaved, but usually the workbook that the files came from.
      if (SPREADSHEETS.contains(extension(file))
          && topic.filter(named -> named != Topic.SHOP).isPresent()
          && tables.stream().noneMatch(table -> Topic.named(afterPrefix(table)).equals(topic))) {
        throw new InvalidInputException(
            name(file) + ": a folder is read for its CSV files; save this table as CSV too");
      }
    }
    return tables;
  }

  /**
   * The start that the files' names share because a spreadsheet exported them, such as "gearbox-"
   * in "gearbox-Routes.csv". Empty if there is none.
   */
  String exportPrefix() {
    List<Path> tables = tables();
    if (tables.stream().anyMatch(file -> Topic.ROUTES.rank(stem(file)) >= 0)) {
      return "";
    }
    List<String> prefixes =
        tables.stream()
            .filter(file -> Topic.named(afterPrefix(file)).isPresent())
            .map(CsvFolder::prefix)
            .filter(prefix -> !prefix.isEmpty())
            .distinct()
            .toList();
    if (prefixes.size() > 1) {
      throw new InvalidInputException(
          "the folder holds tables whose names begin with %s; keep those of one workbook"
              .formatted(String.join(" and with ", prefixes)));
    }
    return prefixes.isEmpty() ? "" : prefixes.get(0);
  }

  /** Whether a file is named as one of our tables, and others stand in its folder. */
  static boolean hasTablesBeside(Path file) {
    Predicate<Path> isTable =
        each ->
            TEXT.contains(extension(each))
                && prefix(each).equals(prefix(file))
                && Topic.named(afterPrefix(each)).isPresent();
    Path folder = file.toAbsolutePath().getParent();
    return isTable.test(file)
        && folder != null
        && Files.isReadable(folder)
        && new CsvFolder(folder).files.stream().filter(isTable).count() > 1;
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The name without its ending. Windows hides endings, so people also save "routes.csv.csv". */
  static String stem(Path file) {
    return name(file).replaceFirst("(?i)(\\.csv)?\\.[^.]*$", "");
  }

  private static String prefix(Path file) {
    if (Topic.named(stem(file)).isPresent()) {
      return "";
    }
    return stem(file)
        .substring(0, Math.max(stem(file).lastIndexOf('-'), stem(file).lastIndexOf('_')) + 1);
  }

  private static String afterPrefix(Path file) {
    return stem(file).substring(prefix(file).length());
  }

  private Stream<Path> ending(String extension) {
    return files.stream().filter(file -> extension(file).equals(extension));
  }

  private static String extension(Path file) {
    return StringUtils.substringAfterLast(name(file), ".").toLowerCase(Locale.ROOT);
  }
}
