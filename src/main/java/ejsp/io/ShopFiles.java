package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a shop in any format, and writes it as JSON. */
public final class ShopFiles {
  private ShopFiles() {}

  /** Reads a shop in the format that the path has, and drops any notes on repairs. */
  public static Shop read(Path path) {
    return read(path, null, note -> {});
  }

  /**
   * Reads a shop.
   *
   * @param format null to recognise it
   * @param notes gets a line for each slip in the input that was repaired
   */
  public static Shop read(Path path, @Nullable ShopFormat format, Consumer<String> notes) {
    return InvalidInputException.at(
        path, () -> parse(path, format, note -> notes.accept(path + ": " + note)));
  }

  /** Writes instance JSON, whole or not at all. */
  public static void write(Shop shop, Path file) {
    OutputFile.write(file, out -> ShopJsonWriter.write(shop, out));
  }

  private static Shop parse(Path path, @Nullable ShopFormat given, Consumer<String> notes) {
    String fileName = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (given == ShopFormat.HE || (given == null && Files.isDirectory(path))) {
      return HeFolderReader.read(path, fileName, notes);
    }
    String text = TextFiles.read(path);
    String name = fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
    ShopFormat format = given == null ? recognise(fileName, text) : given;
    return format == ShopFormat.JSON
        ? ShopJsonReader.read(text, name)
        : BenchmarkReader.read(text, name, format);
  }

  private static ShopFormat recognise(String fileName, String text) {
    String lowerName = fileName.toLowerCase(Locale.ROOT);
    if (lowerName.endsWith(".json") || text.stripLeading().startsWith("{")) {
      return ShopFormat.JSON;
    }
    if (lowerName.endsWith(".fjs")) {
      return ShopFormat.FJS;
    }
    return lowerName.endsWith(".dat") ? ShopFormat.DAT : ShopFormat.JSPLIB;
  }
}
