package ejsp.io.table;

import java.util.List;
import java.util.Optional;

/** Knows the sheets that hold an {@link Addition} by their names. */
final class AddedSheets {
  /** The table that sheets hold whose names, in lower case and without spaces, match a pattern. */
  record SheetKind(Topic topic, Addition addition, String names) {
    /** Whether it is only another name for a table, and counts only if that is missing. */
    boolean standsIn() {
      return topic == Topic.SHOP || topic == Topic.MACHINES;
    }
  }

  private static final List<SheetKind> KINDS =
      List.of(
          new SheetKind(
              Topic.SHOP,
              Addition.SETTINGS_SHEET,
              "plant|plan|general|parameters|config(uration)?|(plant|plan)settings"),
          new SheetKind(
              Topic.MACHINES, Addition.MACHINES_SHEET, "workcent(re|er)s|workstations|resources"),
          new SheetKind(
              Topic.ORDERS,
              Addition.ORDERS,
              "(erp|open)?(works?|production|prod|sales|customer|shop|manufacturing)?order(s|s?(list|book|export)|s(week|wk|cw)?\\d+)?|demand|backlog|erp(export)?"),
          new SheetKind(
              Topic.PRODUCTS,
              Addition.PRODUCTS,
              "(product|part|item|article|material)(s|list|master)"),
          new SheetKind(Topic.FAMILIES, Addition.FAMILIES, "(product|part|setup)?families"),
          new SheetKind(
              Topic.SETUPS,
              Addition.SETUPS,
              "changeover|(family|product)?(setup|changeover).*\\D.*(?<!s\\d{4})|.+(setups|changeovers)"),
          new SheetKind(
              Topic.SHIFTS,
              Addition.SHIFTS,
              "(machine|work|plant)?(shift(s|(plan|table|model|pattern|calendar|time|schedule)s?)?|calendars?)|(working|work|opening)(hours|times?)"),
          new SheetKind(
              Topic.HOLIDAYS,
              Addition.HOLIDAYS,
              "(public|bank|plant)?(holiday|closure|shutdown)s?((and)?(breaks|maintenance)|\\d{4})?|(meal)?breaks|daysoff|closed(days)?|nonworkingdays|(calendar)?exceptions"),
          new SheetKind(
              Topic.MAINTENANCE,
              Addition.MAINTENANCE,
              "(planned|machine)?(maintenance(plan|schedule|windows)?|outages?|downtimes?)|breakdowns"));

  private AddedSheets() {}

  static Optional<SheetKind> kindOf(String name) {
    String letters = Spelling.letters(name);
    return KINDS.stream().filter(kind -> letters.matches(kind.names)).findFirst();
  }
}
