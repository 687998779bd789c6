package ejsp.io.table;

import java.util.stream.Stream;

/** What a word under Status says of an order, or of its current step. */
enum OrderStatus {
  WAITING(
      "waiting|wait|queued|(in)?queue|ready|open|released|planned|new|notstarted|pending|idle|free"
          + "|available|ok"),
  RUNNING("running|run|started|active|busy|working|inprogress|inprocess|inwork|wip|onmachine"),
  FINISHED("finished|done|alldone|complete|completed|closed|shipped|delivered"),
  UNKNOWN("");

  private final String words;

  OrderStatus(String words) {
    this.words = words;
  }

  static OrderStatus of(SheetCell cell) {
    String letters = Spelling.letters(cell.text());
    return Stream.of(values())
        .filter(status -> letters.matches(status.words))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Under a title such as Finished, a cell may also say yes or no. */
  static OrderStatus of(SheetCell cell, SheetCell title) {
    String letters = Spelling.letters(cell.text());
    if (of(title) == FINISHED && letters.matches("yes|y|x|true|no|n|false")) {
      return letters.matches("no|n|false") ? WAITING : FINISHED;
    }
    return of(cell);
  }

  boolean hasBegun() {
    return this == RUNNING || this == FINISHED;
  }
}
