package ejsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.io.OutputFile;
import ejsp.io.TextFiles;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A shop as a folder with a CSV file for each table, or as one file of routes. */
public final class CsvFiles {
  private CsvFiles() {}

  public static boolean holdsTables(Path folder) {
    return new CsvFolder(folder).holdsTables();
  }

  /** Whether the start of a text has the header of the routes, whatever the file is called. */
  public static boolean beginsWithRoutes(String start) {
    String lines =
        start
            .lines()
            .filter(line -> !line.strip().startsWith("#"))
            .limit(Sheet.HEADER_ROWS)
            .collect(Collectors.joining("\n"));
    try {
      Sheet sheet = CsvReader.read("routes", lines, new TableQuota());
      // Grids do not count, since a benchmark's lines of numbers can pass for them.
      return RouteRows.isList(sheet) || StepsAcross.in(sheet).isPresent();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Reads a folder or one file. The caller puts the path in front of errors and notes. */
  public static Shop read(Path path, String defaultName, Consumer<String> notes) {
    return readings(path, defaultName).shop(notes);
  }

  public static Optional<EarlierReading> readEarlier(Path path, String defaultName) {
    return readings(path, defaultName).earlier();
  }

  private static Readings readings(Path path, String defaultName) {
    return new Readings(
        (additions, notes) ->
            ShopReader.read(sheets(path, additions, notes), defaultName, additions, notes));
  }

  private static Sheets sheets(Path path, Additions additions, Consumer<String> notes) {
    TableQuota quota = new TableQuota();
    if (!Files.isDirectory(path)) {
      if (CsvFolder.hasTablesBeside(path)) {
        notes.accept("this file is read alone; for the tables beside it, give its folder");
      }
      Sheet routes = sheet(path, "routes", quota, notes);
      return new Sheets(List.of(routes), Map.of(), Map.of());
    }
    CsvFolder folder = new CsvFolder(path);
    String prefix = folder.exportPrefix();
    List<TableSource> sources = folder.tables().stream().map(file -> source(file, prefix)).toList();
    return Contents.read(sources, quota, additions, notes);
  }

  private static TableSource source(Path file, String prefix) {
    String name = CsvFolder.name(file);
    Origin origin = new Origin(name, ',');
    String table = StringUtils.removeStart(CsvFolder.stem(file), prefix).strip();
    // A spreadsheet exports an empty sheet as an empty file. An empty file that is named as one of
    // our tables and is no such export has probably lost its content, so it is refused.
    boolean mayBeEmpty = !prefix.isEmpty() || Topic.named(table).isEmpty();
    return new TableSource(
        table,
        origin,
        (quota, notes) ->
            mayBeEmpty && isBlank(file)
                ? new Sheet(origin, List.of())
                : sheet(file, name, quota, notes));
  }

  private static boolean isBlank(Path file) {
    return Files.isRegularFile(file)
        && file.toFile().length() < 100
        && TextFiles.start(file).isBlank();
  }

  /** Writes the tables. It deletes nothing, since any file there may be the user's only copy. */
  public static void write(Shop shop, Path folder) {
    Map<Path, byte[]> files = InvalidInputException.at(folder, () -> contents(shop, folder));
    if (Files.isDirectory(folder)) {
      InvalidInputException.at(folder, () -> obstacle(folder, files.keySet()))
          .ifPresent(
              cause -> {
                throw new InvalidInputException(
                    folder + ": " + cause + "; move it away, or name another folder");
              });
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InvalidInputException(
          folder + ": cannot make this folder; see that no file has its name, and that you may", e);
    }
    files.keySet().forEach(OutputFile::requireWritable);
    files.forEach((file, bytes) -> OutputFile.write(file, out -> out.write(bytes)));
  }

  private static Map<Path, byte[]> contents(Shop shop, Path folder) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    TableQuota quota = new TableQuota();
    ShopRows.of(shop)
        .forEach(
            (topic, rows) -> {
              byte[] bytes = CsvWriter.text(rows).getBytes(UTF_8);
              quota.addBytes(bytes.length);
              files.put(fileOf(topic, folder), bytes);
            });
    return files;
  }

  /**
   * Why a folder cannot take these files: it has another that would be read with them, or one such
   * as orders.csv that is no part of a shop that was written there.
   */
  private static Optional<String> obstacle(Path folder, Set<Path> written) {
    Path settings = fileOf(Topic.SHOP, folder);
    boolean wasWritten =
        Files.isRegularFile(settings)
            && TextFiles.start(settings).contains(ShopSettings.Key.VERSION.title());
    for (Path file : new CsvFolder(folder).tables()) {
      String stem = CsvFolder.stem(file);
      boolean isAdded =
          AddedSheets.kindOf(stem).filter(kind -> !kind.standsIn()).isPresent()
              || StateSheets.mayCount(source(file, ""))
              || EnergySheets.mayCount(source(file, ""));
      Optional<Topic> topic = Topic.named(stem);
      if (written.contains(file)) {
        if (topic.isEmpty() && !wasWritten) {
          return Optional.of(CsvFolder.name(file) + " would be overwritten");
        }
      } else if (topic.filter(each -> written.contains(fileOf(each, folder))).isPresent()) {
        return Optional.of(CsvFolder.name(file) + " would be a second copy of its table");
      } else if (topic.isPresent() || isAdded) {
        return Optional.of(CsvFolder.name(file) + " would be read as a part of this shop");
      }
    }
    return Optional.empty();
  }

  private static Path fileOf(Topic topic, Path folder) {
    return folder.resolve(topic.title().toLowerCase(Locale.ROOT) + ".csv");
  }

  private static Sheet sheet(Path file, String label, TableQuota quota, Consumer<String> notes) {
    String text =
        InvalidInputException.at(
            label,
            () -> {
              quota.addBytes(file.toFile().length());
              return TextFiles.readAllowingWindows1252(
                  file, note -> notes.accept(label + ": " + note));
            });
    return CsvReader.read(label, text, quota);
  }
}
