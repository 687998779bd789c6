package ejsp.io.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The title of a column that belongs to one step, such as "Machine 2", "Op 2 time" or "O2".
 *
 * @param number -1 if the title has none
 */
record StepTitle(SheetCell cell, Subject subject, long number) {
  enum Subject {
    MACHINE,
    TIME,
    /** The title names only the step, as "Op 2" does. */
    STEP
  }

  private static final String WORD = "(?:operation|step|stage|task|op|o)?";
  private static final Pattern NUMBERED =
      Pattern.compile("(\\D{0,30}?)" + WORD + "(\\d{1,9})(?:st|nd|rd|th)?" + WORD + "(\\D{0,30})");

  static Optional<StepTitle> of(SheetCell cell) {
    String label = Spelling.letters(Heading.of(cell).label());
    Matcher parts = NUMBERED.matcher(label);
    if (!parts.matches()) {
      return subject(label)
          .filter(subject -> subject != Subject.STEP)
          .map(subject -> new StepTitle(cell, subject, -1));
    }
    return subject(parts.group(1) + parts.group(3))
        .map(subject -> new StepTitle(cell, subject, Long.parseLong(parts.group(2))));
  }

  /** The step's number in a title. -1 if the cell is no such title, or has no number. */
  static long numberIn(SheetCell cell) {
    return of(cell).map(StepTitle::number).orElse(-1L);
  }

  static boolean saysMachine(SheetCell cell) {
    return of(cell).filter(title -> title.subject == Subject.MACHINE).isPresent();
  }

  private static Optional<Subject> subject(String word) {
    if (word.equals("m") || Column.MACHINE.rank(word) >= 0) {
      return Optional.of(Subject.MACHINE);
    }
    if (word.matches("t|p|pt") || Column.TIME.rank(word) >= 0) {
      return Optional.of(Subject.TIME);
    }
    return word.isEmpty() ? Optional.of(Subject.STEP) : Optional.empty();
  }
}
