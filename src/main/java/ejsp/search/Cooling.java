package ejsp.search;

/** First and last temperature, as shares of what it costs to delay everything by a typical task. */
public record Cooling(double hot, double cold) {
  public Cooling times(double factor) {
    return new Cooling(factor * hot, factor * cold);
  }

  /** StrictMath gives the same bits on every machine, which a run needs to repeat. */
  public double at(double progress) {
    return hot * StrictMath.pow(cold / hot, progress);
  }
}
