package ejsp.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The smallest workbook that a planner could type. */
public final class TypedWorkbook {
  private TypedWorkbook() {}

  /** One operation on the sheet Routes, with this in the cell D2. */
  public static byte[] withTime(String time) throws IOException {
    List<List<String>> rows =
        List.of(List.of("Job", "Step", "Machine", "Time"), List.of("A", "1", "Saw", time));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Routes");
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          sheet.value(row, column, rows.get(row).get(column));
        }
      }
    }
    return bytes.toByteArray();
  }
}
