package ejsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.Internal;
import ejsp.io.table.PlanWorkbooks;
import ejsp.io.table.Workbooks;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.solver.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.function.Failable;
import org.jspecify.annotations.Nullable;

/** Reads and writes result files. */
public final class ResultFiles {
  private ResultFiles() {}

  /**
   * Reads a result as it is stated, from JSON or from a workbook that a command wrote. Only the
   * checker can say whether it is right.
   */
  public static Result read(Path file) {
    return read(file, position -> true).result();
  }

  /** Reads only the schedules whose positions pass the test, which is far quicker. */
  @Internal
  public static Excerpt read(Path file, IntPredicate isWanted) {
    return InvalidInputException.at(file, () -> parse(file, isWanted));
  }

  /** Writes JSON, whole or not at all. */
  public static void write(Result result, Path file) {
    OutputFile.write(file, out -> ResultWriter.write(result, out));
  }

  /**
   * Writes sheets as a workbook, which {@link #read} can take the result from again.
   *
   * @param result null if the sheets do not come from one result
   */
  public static void writeWorkbook(
      Map<String, List<List<Object>>> sheets, @Nullable Result result, Path file) {
    OutputFile.write(file, workbook(sheets, result));
  }

  /** The same workbook for any stream. */
  @Internal
  public static OutputFile.Content workbook(
      Map<String, List<List<Object>>> sheets, @Nullable Result result) {
    return PlanWorkbooks.content(
        sheets, result == null ? null : out -> ResultWriter.write(result, out));
  }

  /** The JSON of a result. */
  @Internal
  public static String text(Result result) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Failable.run(() -> ResultWriter.write(result, out));
    return out.toString(UTF_8);
  }

  /** The result that {@link #text} stands for. */
  @Internal
  public static Result fromText(String json) {
    return ResultReader.read(new StringReader(json), position -> true).result();
  }

  static Excerpt parse(Path file, IntPredicate isWanted) {
    if (!Workbooks.isSpreadsheet(file)) {
      requireSmallEnough(file);
    }
    // A pipe can be read only once.
    if (Files.isRegularFile(file)) {
      pass(
          file,
          text -> {
            ResultCensus.requireWithinLimits(text);
            return file;
          });
    }
    return pass(file, text -> ResultReader.read(text, isWanted));
  }

  /** Reads the file's JSON once. */
  static <T> T pass(Path file, Function<Reader, T> reader) {
    if (Workbooks.isSpreadsheet(file)) {
      return PlanWorkbooks.readResult(file, in -> reader.apply(TextFiles.reader(in)));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return reader.apply(TextFiles.reader(in));
    } catch (IOException e) {
      throw TextFiles.unreadable(e);
    }
  }

  private static void requireSmallEnough(Path file) {
    if (file.toFile().length() > Limits.RESULT_BYTES) {
      throw new InvalidInputException(
          "the file is larger than the limit of "
              + (Limits.RESULT_BYTES >> 30)
              + " GiB for a result; keep fewer schedules, with --max-solutions");
    }
  }
}
