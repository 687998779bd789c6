package ejsp.io.table;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The cells of a row from left to right. Most blank ones are left out, but there is at least one
 * cell.
 */
public record Row(List<SheetCell> cells) {
  private static final Comparator<SheetCell> LEFT_TO_RIGHT =
      Comparator.comparingInt(SheetCell::column);

  public SheetCell at(int column) {
    SheetCell blank = new SheetCell(last().origin(), last().row(), column, SheetCell.Kind.TEXT, "");
    int index = Collections.binarySearch(cells, blank, LEFT_TO_RIGHT);
    return index < 0 ? blank : cells.get(index);
  }

  SheetCell under(SheetCell title) {
    return at(title.column());
  }

  /**
   * Whether the row has data under any of these titles. A remark beside the table has none, and
   * neither has a header that is repeated for printing.
   */
  boolean holdsData(Collection<SheetCell> titles) {
    return titles.stream()
        .anyMatch(title -> !under(title).isBlank() && !under(title).text().equals(title.text()));
  }

  /** The titles in this header other than the given ones and those of columns for remarks. */
  List<SheetCell> besides(Collection<SheetCell> titles) {
    return filled().stream()
        .filter(cell -> !titles.contains(cell) && !Spelling.isRemark(cell.text()))
        .toList();
  }

  /** The last cell. In a CSV file it is the line's last field, even if that is blank. */
  SheetCell last() {
    return cells.get(cells.size() - 1);
  }

  /** The cells that show something. */
  public List<SheetCell> filled() {
    return cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
  }

  /** Whether the row holds a word such as "Total", and numbers alone beside it. */
  boolean isTotal() {
    List<SheetCell> words =
        cells.stream()
            .filter(cell -> cell.kind() == SheetCell.Kind.TEXT && !cell.isBlank())
            .filter(cell -> !NumberReader.looksLikeNumber(cell.text()))
            .limit(2)
            .toList();
    return words.size() == 1 && Spelling.isTotal(words.get(0).text());
  }
}
