package ejsp.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The jobs, machines, vehicles or locations met so far, in order. Letter case and spacing do not
 * tell two names apart, unless a name stands in double quotes: then it is taken letter for letter.
 */
final class Names {
  private record First(int position, SheetCell cell) {}

  private final String kind;
  private final int most;
  private final Reading reading;
  private final Map<String, First> firsts = new LinkedHashMap<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  /**
   * The unknown names already refused, each with its table, so that many rows with one name give
   * one fault.
   */
  private final Set<List<String>> missed = new HashSet<>();

  private boolean hasNoted;
  private boolean isIncomplete;

  Names(String kind, int most, Reading reading) {
    this.kind = kind;
    this.most = most;
    this.reading = reading;
  }

  static boolean isQuoted(String text) {
    return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
  }

  /** The name that a cell spells, without quotes and stray spaces. */
  static String spelt(SheetCell cell, String what) {
    String text = cell.value(what);
    return isQuoted(text) ? text.substring(1, text.length() - 1) : Spelling.tidy(text);
  }

  /** Refuses a missing or repeated name, in a table that has one row for each. */
  static void requireOnce(Stream<SheetCell> cells, String kind, Reading reading) {
    Map<String, SheetCell> seen = new HashMap<>();
    cells.forEach(
        cell -> {
          SheetCell earlier =
              seen.put(isQuoted(cell.text()) ? cell.text() : Spelling.key(cell.text()), cell);
          if (cell.isBlank()) {
            reading.refuse(cell, "the " + kind + " is missing; fill it in");
          } else if (earlier != null) {
            reading.refuse(cell, twice(kind, cell, earlier));
          }
        });
  }

  static String twice(String kind, SheetCell cell, SheetCell earlier) {
    return "the %s %s is given twice, here and at %s; keep one"
        .formatted(kind, cell.shown(), earlier.address());
  }

  /** Adds a name if it is new, and returns its first spelling. Empty after a fault. */
  Optional<String> add(SheetCell cell) {
    Optional<String> name = reading.faults().attempt(() -> known(cell));
    name.ifPresentOrElse(known -> uses.merge(known, 1, Integer::sum), this::markIncomplete);
    return name;
  }

  /**
   * Notes that some names could not be read. From then on an unknown name is no fault, since it may
   * be one of those.
   */
  void markIncomplete() {
    isIncomplete = true;
  }

  /** Whether the cell holds one of the names. Unlike {@link #find}, it refuses no cell. */
  boolean has(SheetCell cell) {
    return cell.holdsValue() && find(cell).isPresent();
  }

  Optional<String> find(SheetCell cell) {
    String name = spelt(cell, kind);
    if (firsts.containsKey(name)) {
      return Optional.of(name);
    }
    return Optional.ofNullable(isQuoted(cell.text()) ? null : byKey.get(Spelling.key(name)));
  }

  /**
   * Finds a name that the given table must have listed, or else records a fault and returns empty.
   */
  Optional<String> require(SheetCell cell, Topic home) {
    Optional<Optional<String>> found = reading.faults().attempt(() -> find(cell));
    if (found.isPresent()
        && found.get().isEmpty()
        && !isIncomplete
        && missed.add(List.of(cell.origin().label(), Spelling.key(cell.text())))) {
      reading.refuse(
          cell,
          "the %s %s is unknown; add it to the table %s, or use one of %s"
              .formatted(kind, cell.shown(), home.title(), Spelling.some(all())));
    }
    return found.flatMap(name -> name);
  }

  boolean isComplete() {
    return !isIncomplete;
  }

  String kind() {
    return kind;
  }

  int position(String name) {
    return Objects.requireNonNull(firsts.get(name)).position;
  }

  /** The cell in which the name first appears. */
  SheetCell cell(String name) {
    return Objects.requireNonNull(firsts.get(name)).cell;
  }

  /** How many cells have added the name. */
  int uses(String name) {
    return uses.getOrDefault(name, 0);
  }

  List<String> all() {
    return List.copyOf(firsts.keySet());
  }

  /**
   * The names typed without quotes. Quotes say that a name is meant as it is, so those are never
   * doubted.
   */
  List<String> typedFreely() {
    return all().stream().filter(name -> !isQuoted(cell(name).text())).toList();
  }

  private String known(SheetCell cell) {
    String name = spelt(cell, kind);
    Optional<String> known = find(cell);
    if (known.isPresent()) {
      noteOnce(cell, name, known.get());
      return known.get();
    }
    if (name.isBlank()) {
      throw cell.error("the " + kind + " is missing; fill it in");
    }
    cell.requireAtMost(kind + "s", firsts.size() + 1L, most);
    firsts.put(name, new First(firsts.size(), cell));
    if (!isQuoted(cell.text())) {
      byKey.put(Spelling.key(name), name);
    }
    return name;
  }

  private void noteOnce(SheetCell cell, String name, String known) {
    if (!hasNoted && !name.equals(known)) {
      hasNoted = true;
      reading.note(cell, "%s is read as the %s '%s'".formatted(cell.shown(), kind, known));
    }
  }
}
