package ejsp.io.table;

import ejsp.io.OutputFile;
import ejsp.io.TextFiles;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Packs a workbook from fastexcel again as a plain zip file. fastexcel writes 64-bit sizes, on
 * which programs that read a file as a stream fail.
 */
final class Packing {
  /** Turns a part's bytes into those to store. */
  @FunctionalInterface
  interface PartEditor {
    byte[] apply(ZipEntry part, byte[] bytes);
  }

  private Packing() {}

  /** Copies the parts, and leaves the zip open for further ones. */
  static void repack(OutputFile.Content workbook, ZipOutputStream out, PartEditor editor)
      throws IOException {
    Path draft = draft();
    try {
      try (OutputStream stream = Files.newOutputStream(draft)) {
        workbook.writeTo(stream);
      }
      try (ZipFile in = new ZipFile(draft.toFile())) {
        for (ZipEntry part : Collections.list(in.entries())) {
          out.putNextEntry(new ZipEntry(part.getName()));
          out.write(editor.apply(part, in.getInputStream(part).readAllBytes()));
        }
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path draft() {
    try {
      return Files.createTempFile("ejsp-book", ".xlsx");
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  static InvalidInputException noRoom(IOException e) {
    return new InvalidInputException(
        "cannot use the folder for temporary files: " + TextFiles.reason(e), e);
  }
}
