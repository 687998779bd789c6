package ejsp.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Takes the columns of progress in the list of orders, and warns of those that are not read. */
final class ProgressColumns {
  private static final String REMEDY =
      "to plan from where work stands, set Now in the table Shop, and give the progress in a sheet State";

  private ProgressColumns() {}

  /**
   * Takes them if the shop has a Now. A Status or a Location often means something else, so those
   * count only beside a column of steps.
   */
  static void claim(Header header, List<Row> rows, Sheets sheets, Reading reading) {
    List<NowSetting> now = StateSheets.nowIn(sheets);
    if (now.isEmpty()) {
      return;
    }
    boolean isMeant = now.stream().anyMatch(NowSetting::isPlainlyMeant);
    List<SheetCell> unread = header.unknown();
    Optional<SheetCell> steps =
        unread.stream()
            .filter(StateTitles::speaksOfProgress)
            .filter(title -> isMeant || StateTitles.headsProgress(title, rows))
            .findFirst();
    if (steps.isEmpty()) {
      noteStatus(unread, rows, reading);
    } else if (reading.additions().countsColumn(Addition.STATE, steps.get())) {
      StateTitles.FACTS.forEach(column -> take(column, unread, header));
    }
  }

  /** Says what to do about progress in a place where it is not read. */
  static void noteUnread(List<SheetCell> titles, Reading reading) {
    titles.stream()
        .filter(
            title ->
                StateTitles.speaksOfProgress(title)
                    || Spelling.letters(title.text()).matches("done|progress|setupfor|busyuntil"))
        .findFirst()
        .ifPresent(title -> note(title, reading));
  }

  private static void take(Column column, List<SheetCell> unread, Header header) {
    unread.stream()
        .filter(title -> column.rank(title) >= 0 && column != Column.SET_UP_FOR)
        .filter(title -> !StateTitles.STEPS.contains(column) || StateTitles.speaksOfProgress(title))
        // In this table, Available from is the release.
        .filter(title -> Column.AVAILABLE.rank(title) < 0)
        .min(Comparator.comparingInt(column::rank))
        .ifPresent(title -> header.known.put(column, title));
  }

  private static void noteStatus(List<SheetCell> unread, List<Row> rows, Reading reading) {
    unread.stream()
        .filter(title -> Column.STATUS.rank(title) >= 0)
        .filter(
            title ->
                rows.stream().anyMatch(row -> OrderStatus.of(row.under(title), title).hasBegun()))
        .findFirst()
        .ifPresent(
            title ->
                reading.note(
                    title,
                    "%s is not read without a column such as Steps done beside it; add that, or give the progress in a sheet State"
                        .formatted(title.shown())));
  }

  private static void note(SheetCell title, Reading reading) {
    reading.note(title, title.shown() + " does not count here; " + REMEDY);
  }
}
