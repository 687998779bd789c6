package ejsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Says for which machines some setups hold.
 *
 * @param cell names them, or if {@code isNamed} is false only gives the place
 * @param captions the texts around a matrix, which may name them instead, the likeliest first
 * @param hasSiblings whether other matrices share the sheet, so that a caption has to be understood
 */
record SetupScope(SheetCell cell, boolean isNamed, List<SheetCell> captions, boolean hasSiblings) {
  private static final Pattern FILLER =
      Pattern.compile(
          "(?i)\\(.*\\)|\\[.*]|(?<![\\p{L}\\d])(set-?ups?|change-?overs?|times?|matrix|matrices|table|list|family|families|products?|materials?|colou?rs?|groups?|per|jobs?|from|to|by|on|for|of|in|min|minutes|hours|machines?(?! ?\\d))(?![\\p{L}\\d])");

  static SetupScope named(SheetCell cell) {
    return new SetupScope(cell, true, List.of(), false);
  }

  static SetupScope titled(SheetCell place, List<SheetCell> captions, boolean hasSiblings) {
    return new SetupScope(place, false, captions, hasSiblings);
  }

  /** A cell for each machine, or one with a star. */
  List<SheetCell> machines(Names machines, Reading reading) {
    if (isNamed) {
      boolean isAll =
          !machines.has(cell)
              && (NameLists.saysAll(cell) || Spelling.key(cell.text()).equals("all machines"));
      return isAll ? List.of(cell.with(SetupTable.ANY)) : NameLists.parts(cell, machines::has);
    }
    for (SheetCell caption : captions) {
      List<SheetCell> parts =
          NameLists.parts(machines.has(caption) ? caption : bare(caption), machines::has);
      if (parts.stream().anyMatch(machines::has)) {
        return parts;
      }
    }
    // A sheet called "Setups Mill" is not for all machines, even if there is no Mill.
    SheetCell sheet =
        bare(cell.with(cell.origin().name().replaceFirst("(?i)^.+-(?=setup|changeover)", "")));
    if (!sheet.isBlank()) {
      return named(sheet).machines(machines, reading);
    }
    Optional<SheetCell> other =
        captions.stream().map(SetupScope::bare).filter(text -> !text.isBlank()).findFirst();
    if (other.isPresent() && hasSiblings) {
      return named(other.get()).machines(machines, reading);
    }
    other
        .filter(text -> !NameLists.saysAll(text))
        .ifPresent(
            text ->
                reading.note(text, "this names no machine, so the setups under it hold for all"));
    return List.of(cell.with(SetupTable.ANY));
  }

  private static SheetCell bare(SheetCell caption) {
    return caption.with(
        StringUtils.strip(FILLER.matcher(caption.text()).replaceAll(""), " :-–—_/\\→↓>,"));
  }
}
