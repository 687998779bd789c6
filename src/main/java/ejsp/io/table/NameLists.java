package ejsp.io.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Takes apart a cell that lists several names, such as "Lathe 1, Lathe 2". */
final class NameLists {
  private static final Pattern SEPARATOR = Pattern.compile("[,;/|+&\\n]| and | or ");
  private static final Pattern EVERY =
      Pattern.compile("\\*|all|any|every(one|thing)|all resources|(whole )?(plant|shop|factory)");

  private NameLists() {}

  /** A cell for each name, in the same place. A name that is known as a whole stays whole. */
  static List<SheetCell> parts(SheetCell cell, Predicate<SheetCell> isKnown) {
    return !cell.holdsValue() || isKnown.test(cell) ? List.of(cell) : parts(cell);
  }

  static List<SheetCell> parts(SheetCell cell) {
    List<SheetCell> parts =
        SEPARATOR
            .splitAsStream(cell.text())
            .map(cell::with)
            .filter(part -> !part.isBlank())
            .toList();
    return parts.size() < 2 || Names.isQuoted(cell.text()) ? List.of(cell) : parts;
  }

  static boolean saysAll(SheetCell cell) {
    return EVERY.matcher(Spelling.key(cell.text())).matches();
  }
}
