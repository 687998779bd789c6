package ejsp.io.table;

import ejsp.io.OutputFile;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.function.FailableFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes a plan as a workbook. The result's JSON is stored in it as a part that no sheet shows, so
 * the file can be given wherever a result is asked for.
 */
public final class PlanWorkbooks {
  private static final String RESULT = "ejsp/result.json";
  private static final String TYPES = "[Content_Types].xml";
  private static final String JSON_TYPE =
      "<Default Extension=\"json\" ContentType=\"application/json\"/>";

  private PlanWorkbooks() {}

  /**
   * What writes the workbook.
   *
   * @param result writes the JSON; null if the sheets come from several results
   */
  public static OutputFile.Content content(
      Map<String, List<List<Object>>> sheets, OutputFile.@Nullable Content result) {
    return bytes -> {
      try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
        List<ZipEntry> parts = new ArrayList<>();
        Packing.repack(
            out -> XlsxWriter.writePlain(sheets, out),
            zip,
            (part, content) -> {
              parts.add(part);
              return part.getName().equals(TYPES) ? withJsonType(content) : content;
            });
        if (result != null) {
          zip.setComment(seal(parts.stream()));
          zip.setLevel(Deflater.BEST_SPEED);
          zip.putNextEntry(new ZipEntry(RESULT));
          result.writeTo(CloseShieldOutputStream.wrap(zip));
        }
      }
    };
  }

  /**
   * Reads the result's JSON from a plan. Refuses a workbook that was saved again, since its sheets
   * may now differ from the JSON.
   */
  public static <T> T readResult(Path file, FailableFunction<InputStream, T, IOException> reader) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry part = zip.getEntry(RESULT);
      if (part == null || !seal(zip.stream()).equals(zip.getComment())) {
        throw new InvalidInputException(
            "this workbook holds no result: it is not a plan of ours, or it was saved again;"
                + " give a result as --out wrote it");
      }
      try (InputStream in =
          BoundedInputStream.builder()
              .setInputStream(zip.getInputStream(part))
              .setMaxCount(Limits.RESULT_BYTES)
              .get()) {
        return reader.apply(in);
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw XlsxPackage.damaged("it cannot be unpacked", e);
    }
  }

  /** A checksum over the sheets, which shows whether any cell has changed. */
  private static String seal(Stream<? extends ZipEntry> parts) {
    return "ejsp "
        + parts.filter(part -> part.getName().startsWith("xl/")).mapToLong(ZipEntry::getCrc).sum();
  }

  /** Excel refuses a workbook with a part of an undeclared type. */
  private static byte[] withJsonType(byte[] types) {
    return new String(types, StandardCharsets.UTF_8)
        .replaceFirst("<Default ", JSON_TYPE + "<Default ")
        .getBytes(StandardCharsets.UTF_8);
  }
}
