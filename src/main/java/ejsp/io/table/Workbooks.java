package ejsp.io.table;

import ejsp.io.OutputFile;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipOutputStream;

/** A shop as an {@code .xlsx} workbook with a sheet for each table. */
public final class Workbooks {
  private static final int ZIP = 0x504b0304;

  /** How the files of Excel 97 begin, and workbooks with a password too. */
  private static final int COMPOUND_FILE = 0xd0cf11e0;

  private Workbooks() {}

  /** Whether a file begins like a spreadsheet's, whatever its name. */
  public static boolean isSpreadsheet(Path file) {
    // Looking into a pipe would take its first bytes from the reader that follows.
    int signature = Files.isRegularFile(file) && Files.isReadable(file) ? signature(file) : 0;
    return signature == ZIP || signature == COMPOUND_FILE;
  }

  /** Reads a workbook. The caller puts the file's name in front of errors and notes. */
  public static Shop read(Path file, String defaultName, Consumer<String> notes) {
    return readings(file, defaultName).shop(notes);
  }

  public static Optional<EarlierReading> readEarlier(Path file, String defaultName) {
    return readings(file, defaultName).earlier();
  }

  private static Readings readings(Path file, String defaultName) {
    requireZip(file);
    return new Readings(
        (additions, notes) ->
            ShopReader.read(sheets(file, additions, notes), defaultName, additions, notes));
  }

  private static Sheets sheets(Path file, Additions additions, Consumer<String> notes) {
    TableQuota quota = new TableQuota();
    try (XlsxPackage parts = new XlsxPackage(file)) {
      return new XlsxReader(parts, quota).tables(additions, notes);
    } catch (IOException e) {
      throw XlsxPackage.damaged("it cannot be unpacked", e);
    }
  }

  /** Writes a workbook, whole or not at all. Refuses one that would be too large to read again. */
  public static void write(Shop shop, Path file) {
    OutputFile.requireWritable(file);
    byte[] bytes = InvalidInputException.at(file, () -> bytes(shop));
    OutputFile.write(file, out -> out.write(bytes));
  }

  private static byte[] bytes(Shop shop) {
    Map<Topic, List<List<Object>>> tables = ShopRows.of(shop);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TableQuota quota = new TableQuota();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      Packing.repack(
          out -> XlsxWriter.write(tables, out),
          zip,
          (part, content) -> {
            quota.addBytes(content.length);
            return content;
          });
    } catch (IOException e) {
      throw Packing.noRoom(e);
    }
    return bytes.toByteArray();
  }

  private static void requireZip(Path file) {
    String name = String.valueOf(file.getFileName());
    if (name.startsWith("~$")) {
      throw new InvalidInputException(
          "this is the lock file of an open workbook; give " + name.substring(2) + " itself");
    }
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException(
          "cannot read it: "
              + (Files.exists(file) ? "a workbook is a file" : "no such file or folder"));
    }
    long size = file.toFile().length();
    if (size == 0) {
      throw new InvalidInputException("the file is empty; save the workbook again");
    }
    new TableQuota().addBytes(size);
    int signature = signature(file);
    if (signature != ZIP) {
      throw new InvalidInputException(
          signature == COMPOUND_FILE
              ? "this is an old .xls workbook, or has a password; save it as .xlsx without one"
              : "this is no .xlsx workbook; open it in a spreadsheet and save it as one");
    }
  }

  private static int signature(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(Integer.BYTES);
      return start.length < Integer.BYTES ? 0 : ByteBuffer.wrap(start).getInt();
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot read it; see that you may, and that no other program locks it", e);
    }
  }
}
