package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.solver.Result;
import java.nio.file.Path;

/** Reads and writes result files. */
public final class ResultFiles {
  private ResultFiles() {}

  /** Reads a result as it is stated. Only the checker can say whether it is right. */
  public static Result read(Path file) {
    return InvalidInputException.at(file, () -> ResultReader.read(TextFiles.read(file)));
  }

  /** Writes the file whole or not at all. */
  public static void write(Result result, Path file) {
    OutputFile.write(file, out -> ResultWriter.write(result, out));
  }
}
