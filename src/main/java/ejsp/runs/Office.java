package ejsp.runs;

/** Everything that a server does with runs, put together over one data folder. */
public final class Office {
  private final DataFolder data;
  private final int threads;
  private final Journal journal;
  private final RunBook book;
  private final RunQueue queue;
  private final RunReports reports;

  /**
   * Reads the runs in the folder. Those that wait go on once the queue is told to resume.
   *
   * @param threads for the run that is solving
   * @param mostWaiting how many runs may wait behind it
   */
  public Office(DataFolder data, int threads, int mostWaiting, Journal journal) {
    this.data = data;
    this.threads = threads;
    this.journal = journal;
    book = new RunBook(data, journal);
    data.numbers().forEach(id -> Recovery.enter(id, data.run(id), book, journal));
    reports = new RunReports(data);
    queue = new RunQueue(book, mostWaiting, entry -> new Execution(entry, this));
  }

  public DataFolder data() {
    return data;
  }

  public Journal journal() {
    return journal;
  }

  public RunBook book() {
    return book;
  }

  public RunQueue queue() {
    return queue;
  }

  public RunReports reports() {
    return reports;
  }

  public Intake intake() {
    return new Intake(data, book, queue);
  }

  int threads() {
    return threads;
  }
}
