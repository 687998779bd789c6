package ejsp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sheets that hold a state, and the tables in them. Earlier releases passed over these
 * sheets, and one called Status may hold anything, so its name alone does not make it count.
 */
final class StateSheets {
  static final String NO_ROWS = "there are no rows, so this table gives no progress";

  private static final Pattern NAMES =
      Pattern.compile(
          "(current|orders?|jobs?|machines?|vehicles?|agvs?|chargers?|battery|shop(floor)?|plant|production|mes)?"
              + "(state|status|progress|wip|workinpro(gress|cess))(list|report|export)?"
              + "|mes(export)?");
  private static final Pattern CAPTION =
      Pattern.compile("(order|job|machine|vehicle|agv|charger)s");

  private StateSheets() {}

  /**
   * Those of these sheets that count. Without the setting Now, none does unless the columns of one
   * can mean nothing else.
   */
  static List<TableSource> among(
      List<TableSource> sources, @Nullable TableSource settings, Consumer<String> notes) {
    List<TableSource> named = sources.stream().filter(StateSheets::isNamedSo).toList();
    boolean hasNow =
        !named.isEmpty()
            && Stream.ofNullable(settings)
                .flatMap(source -> source.peek(new TableQuota()).stream())
                .flatMap(sheet -> NowSetting.in(sheet).stream())
                .anyMatch(NowSetting::isPlainlyMeant);
    boolean hasState =
        hasNow || named.stream().anyMatch(source -> counts(source, false, note -> {}));
    return named.stream().filter(source -> counts(source, hasState, notes)).toList();
  }

  /** Other empty sheets pass in silence, but this one is what a failed export leaves. */
  static void noteEmpty(List<TableSource> sources, Consumer<String> notes) {
    sources.stream()
        .filter(source -> isNamedSo(source) && source.isEmpty())
        .forEach(source -> notes.accept(source.origin().label() + ": " + NO_ROWS));
  }

  /** Whether the sheet would count beside the setting Now. */
  static boolean mayCount(TableSource source) {
    return isNamedSo(source) && counts(source, true, note -> {});
  }

  /** The times in the table Shop, and then those above the headers of the state. */
  static List<NowSetting> nowIn(Sheets sheets) {
    return Stream.concat(
            sheets.all(Topic.SHOP).stream().map(NowSetting::in),
            sheets.all(Topic.STATE).stream().map(StateSheets::nowIn))
        .flatMap(List::stream)
        .toList();
  }

  private static List<NowSetting> nowIn(Sheet sheet) {
    return NowSetting.above(sheet.top().stream().takeWhile(row -> !isHeader(row)).toList());
  }

  /** The tables that stand one under the other, each beginning with its header. */
  static List<Sheet> parts(Sheet sheet) {
    List<List<Row>> parts = new ArrayList<>();
    for (Row row : sheet.rows()) {
      if (isHeader(row)) {
        if (!parts.isEmpty()) {
          dropCaption(parts.get(parts.size() - 1));
        }
        parts.add(new ArrayList<>());
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).add(row);
      }
    }
    return parts.stream().map(rows -> new Sheet(sheet.origin(), rows)).toList();
  }

  /** The rows above the first header, but for one that gives the time. */
  static List<Row> above(Sheet sheet) {
    return sheet.rows().stream()
        .takeWhile(row -> !isHeader(row))
        .filter(row -> NowSetting.above(List.of(row)).isEmpty())
        .toList();
  }

  private static boolean isNamedSo(TableSource source) {
    return NAMES.matcher(Spelling.letters(source.name())).matches();
  }

  private static boolean counts(TableSource source, boolean hasNow, Consumer<String> notes) {
    if (hasNow && Topic.STATE.rank(source.name()) >= 0) {
      return true;
    }
    Sheet sheet = source.peek(new TableQuota()).orElse(new Sheet(source.origin(), List.of()));
    List<Sheet> parts = parts(sheet);
    boolean isTimed = hasNow || nowIn(sheet).stream().anyMatch(NowSetting::isPlainlyMeant);
    if (parts.stream().anyMatch(part -> isTimed || holdsProgress(part))) {
      return true;
    }
    if (isTimed || parts.stream().anyMatch(part -> part.rows().size() > 1)) {
      notes.accept(
          source.origin().label()
              + ": if this says where work stands, "
              + (isTimed
                  ? "give it a header such as Order and Steps done"
                  : "set Now in the table Shop")
              + "; as it is, it does not count");
    }
    return false;
  }

  private static boolean holdsProgress(Sheet part) {
    List<Row> body = part.rows().subList(1, part.rows().size());
    return part.rows().get(0).filled().stream()
        .anyMatch(title -> StateTitles.headsProgress(title, body));
  }

  /** A header says whom its rows are about, and something of them. Quoted names are no titles. */
  private static boolean isHeader(Row row) {
    Predicate<Column> has =
        column ->
            row.filled().stream()
                .anyMatch(cell -> !Names.isQuoted(cell.text()) && column.rank(cell) >= 0);
    if (StateTitles.KINDS.stream().anyMatch(has)) {
      return StateTitles.ALL_FACTS.stream().anyMatch(has);
    }
    // Any list may have a Name with a Status or a Location.
    return has.test(Column.ANY_NAME)
        && Stream.concat(
                StateTitles.STEPS.stream(),
                Stream.of(Column.SET_UP_FOR, Column.READY, Column.CHARGE))
            .anyMatch(has);
  }

  /** A word such as Machines belongs to the table under it. */
  private static void dropCaption(List<Row> rows) {
    List<SheetCell> last = rows.get(rows.size() - 1).filled();
    if (last.size() == 1 && CAPTION.matcher(Spelling.letters(last.get(0).text())).matches()) {
      rows.remove(rows.size() - 1);
    }
  }
}
