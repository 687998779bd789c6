package ejsp.runs;

/** A request that is well formed, but cannot be met now. The message is for the user. */
public final class RefusedException extends RuntimeException {
  public enum Ground {
    UNKNOWN_RUN,
    CONFLICT,
    BUSY,
    NO_SPACE
  }

  private final Ground ground;

  public RefusedException(Ground ground, String message) {
    super(message);
    this.ground = ground;
  }

  static RefusedException conflict(String message) {
    return new RefusedException(Ground.CONFLICT, message);
  }

  public Ground ground() {
    return ground;
  }
}
