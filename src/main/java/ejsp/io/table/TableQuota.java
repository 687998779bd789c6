package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;

/** Counts what the tables of one shop take up, so that a huge file is refused while it is read. */
public final class TableQuota {
  static final int CELLS = 1_000_000;
  static final int COLUMNS = 2_000;

  /** The most letters that a spreadsheet holds in one cell. */
  static final int LETTERS = 32_767;

  private final long mostCells;
  private final long mostBytes;
  private long cells;
  private long letters;
  private long bytes;

  public TableQuota() {
    this(CELLS, Limits.SHOP_BYTES);
  }

  private TableQuota(long mostCells, long mostBytes) {
    this.mostCells = mostCells;
    this.mostBytes = mostBytes;
  }

  /** A quota that the first filled cell exceeds, to find out cheaply whether a sheet is empty. */
  static TableQuota forNoCells() {
    return new TableQuota(0, 1 << 20);
  }

  SheetCell admit(SheetCell cell) {
    if (cell.column() >= COLUMNS) {
      throw cell.error("a table ends by column " + COLUMNS + "; delete this cell");
    }
    if (cell.text().length() > LETTERS) {
      throw cell.error("a cell holds at most " + LETTERS + " letters; shorten it");
    }
    if (++cells > mostCells) {
      throw InvalidInputException.pastLimit(cell.place() + ": " + tooMuch(CELLS + " cells"));
    }
    // The file's size does not limit this, since a workbook stores a repeated text only once.
    letters += cell.text().length();
    if (letters > Limits.SHOP_BYTES) {
      throw InvalidInputException.pastLimit(
          cell.place() + ": " + tooMuch((Limits.SHOP_BYTES >> 20) + " MiB of text"));
    }
    return cell;
  }

  void addBytes(long count) {
    bytes += count;
    if (bytes > mostBytes) {
      throw InvalidInputException.pastLimit(tooMuch((Limits.SHOP_BYTES >> 20) + " MiB, unpacked"));
    }
  }

  static String tooMuch(String limit) {
    return "the tables hold more than the limit of "
        + limit
        + "; use defaults for setups, a smaller shop or JSON";
  }
}
