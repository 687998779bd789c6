package ejsp.io.table;

import java.util.List;

/** A name that we give to a table, a column or a setting. */
interface Label {
  /** Ours first, and then others that are understood. */
  List<String> names();

  default String title() {
    return names().get(0);
  }

  /** The position of a text among the names, or -1. */
  default int rank(String text) {
    return names().stream().map(Spelling::letters).toList().indexOf(Spelling.letters(text));
  }

  default boolean isMistypedAs(String text) {
    // Our other names are too many and too short for a near miss to mean anything.
    return Spelling.isNear(text, title())
        || names().stream().anyMatch(name -> name.length() >= 7 && Spelling.isNear(text, name));
  }

  /** The complaint about a near miss, which would silently leave this to its default. */
  default String slip(String text) {
    return "'%s' looks like a slip for '%s'; correct it, or give it a quite different name"
        .formatted(text, title());
  }
}
