package ejsp.study.spark;

/** Notices that a cluster gives no executor. Spark itself would let the runs wait for ever. */
final class ExecutorWatch {
  private final double patience;
  private double absentSince = Double.NaN;
  private boolean warned;

  /** The patience is in seconds. It has to be longer than an executor's JVM takes to start. */
  ExecutorWatch(double patience) {
    this.patience = patience;
  }

  /** True once for each spell without executors that outlasts the patience. */
  synchronized boolean shouldWarn(boolean anyExecutor, double seconds) {
    if (anyExecutor) {
      absentSince = Double.NaN;
      warned = false;
      return false;
    }
    if (Double.isNaN(absentSince)) {
      absentSince = seconds;
    }
    boolean warns = !warned && seconds - absentSince >= patience;
    warned |= warns;
    return warns;
  }
}
