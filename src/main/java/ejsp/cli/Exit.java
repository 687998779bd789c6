package ejsp.cli;

/** The exit codes. Scripts rely on them. */
final class Exit {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private Exit() {}
}
