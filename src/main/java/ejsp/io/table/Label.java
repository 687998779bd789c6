package ejsp.io.table;

import java.util.List;

/** A name that we give to a table, a column or a setting. */
interface Label {
  /** The name that we write, followed by the others that we understand. */
  List<String> names();

  default String title() {
    return names().get(0);
  }

  /** The position of a text among the names, or -1. */
  default int rank(String text) {
    return names().stream().map(Spelling::letters).toList().indexOf(Spelling.letters(text));
  }

  default boolean isMistypedAs(String text) {
    // Short alternative names do not count, since too many ordinary words are one letter from them.
    return Spelling.isNear(text, title())
        || names().stream().anyMatch(name -> name.length() >= 7 && Spelling.isNear(text, name));
  }

  /**
   * The error for a near miss. Passing over it would silently leave the column or setting to its
   * default.
   */
  default String slip(String text) {
    return "'%s' looks like a slip for '%s'; correct it, or give it a quite different name"
        .formatted(text, title());
  }
}
