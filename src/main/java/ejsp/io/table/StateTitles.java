package ejsp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The columns of the table State, and what planners and their programs call them. */
final class StateTitles {
  /** The title under which a number is a count, even if a step has it as its name. */
  static final String COUNT = "Number of steps done";

  /** The columns that say whom a row is about. */
  static final List<Column> SUBJECTS =
      List.of(Column.TRACKED, Column.MACHINE, Column.VEHICLE, Column.CHARGER, Column.ANY_NAME);

  /** The same without Name, which may hold any kind. */
  static final List<Column> KINDS = SUBJECTS.subList(0, SUBJECTS.size() - 1);

  /** The columns that say how far an order has come. */
  static final List<Column> STEPS =
      List.of(Column.STEPS_DONE, Column.LAST_STEP, Column.NEXT_STEP, Column.CURRENT_STEP);

  /** The columns that say something of a row's subject. */
  static final List<Column> FACTS =
      Stream.concat(
              STEPS.stream(),
              Stream.of(Column.STATUS, Column.WHEREABOUTS, Column.SET_UP_FOR, Column.READY))
          .toList();

  /** The same with the one that no list of orders has. There, a Charge is a batch. */
  static final List<Column> ALL_FACTS =
      Stream.concat(FACTS.stream(), Stream.of(Column.CHARGE)).toList();

  static final List<Column> COLUMNS = Stream.concat(SUBJECTS.stream(), ALL_FACTS.stream()).toList();

  static final List<Column> WRITTEN =
      List.of(
          Column.TRACKED,
          Column.MACHINE,
          Column.VEHICLE,
          Column.CHARGER,
          Column.STEPS_DONE,
          Column.WHEREABOUTS,
          Column.SET_UP_FOR,
          Column.READY,
          Column.CHARGE);

  private static final List<String> STEP_WORDS = List.of("step", "operation", "op");
  private static final List<String> DONE_WORDS =
      List.of("done", "completed", "complete", "finished", "confirmed");

  private StateTitles() {}

  /** The other names of a column, the likeliest first. */
  static List<String> others(Column column) {
    return switch (column) {
      case TRACKED ->
          joined(
              Synonyms.later(Column.ORDER),
              list("Current order|Current job|Running order|Running job"),
              Synonyms.of(Column.JOB));
      case ANY_NAME -> list("ID|What|Order/machine|Order or machine|Order/machine/vehicle");
      case STEPS_DONE ->
          joined(
              phrases("Number of STEPs DONE|No of STEPs DONE|STEPs DONE|DONE STEPs"), list("Done"));
      case LAST_STEP ->
          phrases("Last STEP DONE|Last DONE STEP|Last STEP|Last STEP no|DONE up to|Last DONE");
      case NEXT_STEP -> phrases("Next STEP|Next STEP no|First open STEP|Waiting for STEP");
      case CURRENT_STEP ->
          joined(
              phrases("Current STEP|Current STEP no|Running STEP|Active STEP|At STEP"),
              Synonyms.of(Column.STEP));
      case STATUS ->
          phrases("STEP status|Order status|Job status|State|Progress|Finished|Completed|Complete");
      case WHEREABOUTS -> list("Current location|Where|Position|Place|At|Lies at|Located at");
      case SET_UP_FOR ->
          list(
              "Current setup|Last setup|Setup|Tooled for|Current family|Last family|Last product"
                  + "|Last order|Last job");
      case READY ->
          list(
              "Ready after start|Ready at|Ready from|Ready time|Busy until|Busy till|Free from"
                  + "|Free at|Available from|Available at|Running until|Down until|Until"
                  + "|Expected end|Expected finish|Estimated end|Ends at");
      default -> EnergyTitles.others(column);
    };
  }

  /** Whether a title speaks of steps that are done or due. A bare Done or Step may not. */
  static boolean speaksOfProgress(SheetCell title) {
    return STEPS.stream().anyMatch(column -> column.rank(title) >= 0)
        && !isBareDone(title)
        && Column.STEP.rank(title) < 0;
  }

  /**
   * Whether a column can hold nothing but progress. A list of things to do may have a Next step
   * too, but has no numbers under it.
   */
  static boolean headsProgress(SheetCell title, List<Row> rows) {
    String letters = Spelling.letters(title.text());
    boolean isPlain =
        letters.equals("setupfor")
            || (speaksOfProgress(title)
                && (Column.STEPS_DONE.rank(title) >= 0 || letters.endsWith("done")));
    return rows.stream()
        .map(row -> row.under(title))
        .filter(cell -> !cell.saysNone())
        .anyMatch(
            cell ->
                isPlain || (speaksOfProgress(title) && Steps.numberIn(cell.text()).isPresent()));
  }

  static boolean isBareDone(SheetCell title) {
    return Spelling.letters(Heading.of(title).label()).equals("done");
  }

  static boolean saysCount(SheetCell title) {
    return Spelling.letters(title.text()).matches("(number|no)of.*|.*count");
  }

  /** Each phrase with every word for a step and for done. */
  private static List<String> phrases(String patterns) {
    return list(patterns).stream()
        .flatMap(phrase -> STEP_WORDS.stream().map(word -> phrase.replace("STEP", word)))
        .flatMap(phrase -> DONE_WORDS.stream().map(word -> phrase.replace("DONE", word)))
        .toList();
  }

  private static List<String> list(String names) {
    return List.of(names.split("\\|", -1));
  }

  @SafeVarargs
  private static List<String> joined(List<String>... lists) {
    List<String> all = new ArrayList<>();
    for (List<String> names : lists) {
      all.addAll(names);
    }
    return all;
  }
}
