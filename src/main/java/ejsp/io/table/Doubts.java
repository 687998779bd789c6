package ejsp.io.table;

/**
 * Gives the warnings of one kind. After the first ten it only counts them, so that they do not bury
 * other warnings.
 */
final class Doubts {
  private static final int MOST = 10;

  private final Reading reading;
  private final String about;
  private int count;

  Doubts(Reading reading, String about) {
    this.reading = reading;
    this.about = about;
  }

  void add(SheetCell cell, String doubt) {
    if (++count <= MOST) {
      reading.note(cell, doubt);
    }
  }

  void close() {
    if (count > MOST) {
      reading
          .notes()
          .accept("there are %s more such warnings on %s".formatted(count - MOST, about));
    }
  }
}
