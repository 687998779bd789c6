package ejsp.cli;

import ejsp.io.OutputFile;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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

  private static boolean isSameFile(Path out, Path input) {
    try {
      return Files.isRegularFile(out) && Files.isSameFile(out, input);
    } catch (IOException e) {
      // An input that cannot be reached is reported when it is read.
      return false;
    }
  }
}
