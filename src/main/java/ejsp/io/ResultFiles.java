package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.solver.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes result files. */
public final class ResultFiles {
  private ResultFiles() {}

  /** Reads a result as it is stated. Only the checker can say whether it is right. */
  public static Result read(Path file) {
    return InvalidInputException.at(file, () -> parse(file));
  }

  /** Writes the file whole or not at all. */
  public static void write(Result result, Path file) {
    OutputFile.write(file, out -> ResultWriter.write(result, out));
  }

  private static Result parse(Path file) {
    try {
      // A pipe can be read only once.
      if (Files.isRegularFile(file)) {
        requireWithinLimits(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return ResultReader.read(TextFiles.reader(in));
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(e);
    }
  }

  private static void requireWithinLimits(Path file) throws IOException {
    if (Files.size(file) > Limits.RESULT_BYTES) {
      throw new InvalidInputException(
          "the file is larger than the limit of "
              + (Limits.RESULT_BYTES >> 30)
              + " GiB for a result; keep fewer schedules, with --max-solutions");
    }
    try (InputStream in = Files.newInputStream(file)) {
      ResultCensus.requireWithinLimits(TextFiles.reader(in));
    }
  }
}
