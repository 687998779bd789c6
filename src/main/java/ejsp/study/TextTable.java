package ejsp.study;

import ejsp.Internal;
import java.util.List;

/**
 * A table of text, for the terminal, the page and LaTeX alike.
 *
 * @param nameColumns how many columns at the left hold names; the others hold numbers
 */
public record TextTable(
    String caption, List<String> header, int nameColumns, List<List<Cell>> rows) {
  /** A cell, which may stand out as the best of its kind. */
  public record Cell(String text, boolean best) {
    /** A cell that does not stand out. */
    @Internal
    public static Cell of(Object text) {
      return new Cell(text.toString(), false);
    }

    /** The same with a mark of significance after the text. */
    @Internal
    public Cell marked(String mark) {
      return new Cell((text + " " + mark).strip(), best);
    }

    @Internal
    public Cell bestIf(boolean isBest) {
      return new Cell(text, isBest);
    }
  }
}
