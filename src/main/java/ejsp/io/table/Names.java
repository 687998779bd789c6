package ejsp.io.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The jobs, machines, vehicles or locations met so far, in order. Letter case and spacing do not
 * tell two names apart, unless a name stands in double quotes: then it is taken letter for letter.
 */
final class Names {
  private final String kind;
  private final int most;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final Consumer<String> notes;
  private boolean hasNoted;

  Names(String kind, int most, Consumer<String> notes) {
    this.kind = kind;
    this.most = most;
    this.notes = notes;
  }

  static boolean isQuoted(String text) {
    return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
  }

  /** The name in a cell, whether it is known or not. */
  static String spelt(Cell cell, String what) {
    String text = cell.value(what);
    return isQuoted(text) ? text.substring(1, text.length() - 1) : Spelling.tidy(text);
  }

  /** The name as it was first spelt. It need not be new. */
  String add(Cell cell) {
    String name = spelt(cell, kind);
    Optional<String> known = find(cell);
    if (known.isPresent()) {
      noteOnce(cell, name, known.get());
      return known.get();
    }
    if (name.isBlank()) {
      throw cell.error("the " + kind + " is missing; fill it in");
    }
    cell.requireAtMost(kind + "s", positions.size() + 1L, most);
    positions.put(name, positions.size());
    if (!isQuoted(cell.text())) {
      byKey.put(Spelling.key(name), name);
    }
    return name;
  }

  Optional<String> find(Cell cell) {
    String name = spelt(cell, kind);
    if (positions.containsKey(name)) {
      return Optional.of(name);
    }
    return Optional.ofNullable(isQuoted(cell.text()) ? null : byKey.get(Spelling.key(name)));
  }

  /** A name that the given table must have listed. */
  String require(Cell cell, Topic home) {
    return find(cell)
        .orElseThrow(
            () ->
                cell.error(
                    "the %s %s is unknown; add it to the table %s, or use one of %s"
                        .formatted(kind, cell.shown(), home.title(), Spelling.some(all()))));
  }

  int position(String name) {
    return Objects.requireNonNull(positions.get(name));
  }

  List<String> all() {
    return List.copyOf(positions.keySet());
  }

  private void noteOnce(Cell cell, String name, String known) {
    if (!hasNoted && !name.equals(known)) {
      hasNoted = true;
      notes.accept(
          "%s: %s is read as the %s '%s'".formatted(cell.place(), cell.shown(), kind, known));
    }
  }
}
