package ejsp.study.spark;

import ejsp.shop.InvalidInputException;
import ejsp.solver.Control;
import ejsp.study.Workers;
import ejsp.study.running.Causes;
import ejsp.study.running.Trial;
import ejsp.study.running.Trial.Ending;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Does each run as a Spark job of its own. So its result reaches the driver as soon as it ends, and
 * a run that keeps crashing its executor fails alone. Spark repeats the run of a lost executor.
 */
public final class SparkWorkers implements Workers {
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile("local.*|spark://(localhost|127\\.[\\d.]+):\\d+");
  private static final long MILLIS_BETWEEN_LOOKS = 200;
  private static final double SECONDS_OF_PATIENCE = 15;

  private final SparkConf conf;
  private final Consumer<String> warnings;
  private final ExecutorWatch watch;
  private @Nullable JavaSparkContext context;

  /**
   * Further settings come from the system properties {@code spark.*}, as spark-submit sets them.
   */
  public SparkWorkers(String master, Consumer<String> warnings) {
    this(master, warnings, new ExecutorWatch(SECONDS_OF_PATIENCE));
  }

  SparkWorkers(String master, Consumer<String> warnings, ExecutorWatch watch) {
    this.warnings = warnings;
    this.watch = watch;
    conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "ejsp study")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    // Spark's own protobuf is too old for OR-Tools, so ours has to come first on the executors. In
    // local mode the runs use the driver's classes, where it already does.
    if (!master.startsWith("local")) {
      conf.setIfMissing("spark.executor.userClassPathFirst", "true");
    }
    if (ON_THIS_MACHINE.matcher(master).matches()) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
  }

  /** Twice the cores, so that an executor never waits for the driver. */
  @Override
  public int capacity() {
    return 2 * context().defaultParallelism();
  }

  @Override
  public Ending run(Trial trial, Control control) {
    Future<List<Ending>> job =
        context().parallelize(List.of(trial), 1).map(SparkWorkers::runOnExecutor).collectAsync();
    try {
      while (!control.shouldStop()) {
        try {
          return job.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS).get(0);
        } catch (TimeoutException stillRunning) {
          warnIfNoExecutor(context());
        }
      }
    } catch (ExecutionException e) {
      String cause = Causes.of(Objects.requireNonNullElse(e.getCause(), e));
      requireAlive(" (" + cause + ")");
      return new Ending(Trial.Fate.FAILED, cause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    job.cancel(true);
    return Ending.INTERRUPTED;
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }

  /** Starts Spark at the first run, so that a refused or finished study does not wait for it. */
  private synchronized JavaSparkContext context() {
    if (context == null) {
      try {
        context = new JavaSparkContext(conf);
      } catch (Exception | LinkageError e) {
        // Scala throws checked exceptions without declaring them.
        throw new InvalidInputException(
            "cannot start Spark at " + conf.get("spark.master") + ": " + Causes.of(e), e);
      }
    }
    requireAlive("");
    return context;
  }

  private synchronized void requireAlive(String cause) {
    if (context != null && context.sc().isStopped()) {
      throw new InvalidInputException(
          "Spark at "
              + conf.get("spark.master")
              + " does not answer or has stopped"
              + cause
              + "; the same command resumes the study");
    }
  }

  private void warnIfNoExecutor(JavaSparkContext spark) {
    // The list holds the driver too, which does runs only in local mode.
    boolean any = spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1;
    if (watch.shouldWarn(any, System.nanoTime() / 1e9)) {
      warnings.accept(
          "Spark at "
              + spark.master()
              + " gives the study no executor, so its runs wait;"
              + " start a worker with a free core and enough memory,"
              + " or see in its log why executors do not start");
    }
  }

  /**
   * Spark only flags a cancelled task, so the flag is read whenever the solver reports progress.
   */
  private static Ending runOnExecutor(Trial trial) {
    TaskContext task = TaskContext.get();
    Control control = Control.unlimited();
    return trial.run(
        control.reportingTo(
            progress -> {
              if (task.isInterrupted()) {
                control.cancel();
              }
            }));
  }
}
