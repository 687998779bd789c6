package ejsp.cli;

import ejsp.io.OutputFile;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Checks on the files that a command is told to write. */
final class Outputs {
  private Outputs() {}

  /** Refuses a file that cannot be written, or that is one of the command's inputs. */
  static void requireUsable(Path out, Path... inputs) {
    OutputFile.requireWritable(out);
    for (Path input : inputs) {
      if (isSameFile(out, input)) {
        throw new InvalidInputException(
            out + ": writing here would overwrite the input; name another file");
      }
    }
  }

  /**
   * Whether two paths that {@link #requireUsable} has passed name the same file, which need not
   * exist yet.
   */
  static boolean isSameTarget(Path one, Path other) {
    Path a = one.toAbsolutePath();
    Path b = other.toAbsolutePath();
    try {
      return isSameFile(a, b)
          || (a.endsWith(b.getFileName()) && Files.isSameFile(a.getParent(), b.getParent()));
    } catch (IOException e) {
      // A folder that has just gone is reported when the file is written.
      return false;
    }
  }

  static boolean isPage(Path file) {
    return List.of("html", "htm").contains(extension(file));
  }

  static boolean isWorkbook(Path file) {
    return extension(file).equals("xlsx");
  }

  /** The file's ending in lower case, or an empty text if it has none. */
  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static boolean isSameFile(Path out, Path input) {
    try {
      return Files.isRegularFile(out) && Files.isSameFile(out, input);
    } catch (IOException e) {
      // An input that cannot be reached is reported when it is read.
      return false;
    }
  }
}
