package ejsp;

import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.io.OutputFile;
import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.io.prices.PriceFiles;
import ejsp.io.prices.PriceHints;
import ejsp.replan.Situation;
import ejsp.replan.SteadySolver;
import ejsp.report.CheckedResult;
import ejsp.report.Report;
import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.solver.CheckFailedException;
import ejsp.solver.Control;
import ejsp.solver.NativesUnavailableException;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The library's front door: load, solve, check and store.
 *
 * <p>Bad input of any kind, a file that cannot be read or written included, throws an {@link
 * InvalidInputException} whose message names the place and the cause. Files are written whole or
 * not at all. Any thread may call these methods.
 */
public final class Ejsp {
  private Ejsp() {}

  /** Reads a shop in any format that the command line takes. */
  public static Shop readShop(Path path) {
    return ShopFiles.read(path);
  }

  /**
   * Reads a shop, and gives {@code notes} a line for each repair, guess or doubt. {@link
   * Result#withWarnings} keeps them with a result.
   */
  public static Shop readShop(Path path, Consumer<String> notes) {
    return ShopFiles.read(path, null, notes);
  }

  /**
   * Reads a downloaded file of prices as {@code --prices} does, for {@link Shop#withTariff}. The
   * shop needs a start, and units that give kWh.
   *
   * @param column the price column or bidding zone; null if the file has only one
   * @param zone the plant's time zone; null to go by the file
   * @param notes is given a line for each assumption and each stretch without prices
   */
  public static Tariff readPrices(
      Path file,
      Shop shop,
      @Nullable String column,
      @Nullable ZoneId zone,
      Consumer<String> notes) {
    return PriceFiles.read(
        file, shop, PriceFiles.nowOf(shop), new PriceHints(column, null, zone), notes);
  }

  /** Writes a shop in the format that the name asks for, as {@code ejsp convert} does. */
  public static void writeShop(Shop shop, Path path) {
    ShopFiles.write(shop, path);
  }

  /** A random shop by the recipe of He et al. The same arguments give the same shop. */
  public static Shop generateShop(int jobs, int machines, int vehicles, long seed) {
    return Recipe.generate(jobs, machines, vehicles, seed);
  }

  /** Searches for the front of the shop's default criteria with the hybrid, on all cores. */
  public static Result solve(Shop shop, Duration timeLimit) {
    return solve(Solvers.hybrid(), Request.of(shop), within(timeLimit));
  }

  /**
   * Minimises makespan, then idle time, then energy, with CP-SAT. The result's {@link Proof} says
   * what was proven in the time.
   *
   * @throws NativesUnavailableException if OR-Tools cannot run on this machine
   */
  public static Result solveExactly(Shop shop, Duration timeLimit) {
    return solve(
        Solvers.cpSat(), Request.of(shop).withObjectives(Objective.ALL), within(timeLimit));
  }

  /**
   * Runs one of {@link Solvers} or a solver of your own, checks every schedule that it returns, and
   * adds the bounds that need no solver. Give a budget: evaluations in the request, or time in the
   * control.
   *
   * @throws NoScheduleException if closed time keeps the solver from finding a schedule
   * @throws CheckFailedException if the solver returns a wrong schedule or bound
   */
  public static Result solve(Solver solver, Request request, Control control) {
    return Runner.run(solver, request, control);
  }

  /**
   * Takes the state of a running schedule at a time, and plans on from there with the hybrid, as
   * {@code ejsp replan} does. The schedules belong to {@link Result#shopFrom} the given shop.
   *
   * @param today the shop as it is now, with any breakdown as an outage
   * @param running one of the old result's solutions, or its {@link Result#repaired} schedule
   */
  public static Result replan(
      Shop today, Result old, Schedule running, double now, Duration timeLimit) {
    Control control = within(timeLimit);
    List<String> warnings = new ArrayList<>();
    Situation situation = Situation.of(today, old, running, now, List.of(), warnings::add);
    Solver solver = new SteadySolver(Solvers.hybrid(), situation.replan());
    return solve(solver, Request.of(situation.shop()), control)
        .withWarnings(warnings)
        .withReplan(situation.replan());
  }

  /** Checks a schedule against every rule, from its stated times alone. */
  public static Verdict check(Shop shop, Schedule schedule) {
    return Checker.check(shop, schedule);
  }

  /** Reads a result as it is stated. Only {@link #check} can say whether it is right. */
  public static Result readResult(Path file) {
    return ResultFiles.read(file);
  }

  /** Writes a result as JSON. */
  public static void writeResult(Result result, Path file) {
    ResultFiles.write(result, file);
  }

  /** Writes the interactive page for a result, which has to fit the shop and its fleet. */
  public static void writeReport(Shop shop, Result result, Path file) {
    OutputFile.write(file, Report.of(List.of(new CheckedResult(shop.name(), shop, result))).page());
  }

  private static Control within(Duration timeLimit) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new InvalidInputException("the time limit is " + timeLimit + "; give a positive one");
    }
    return Control.unlimited().limitedTo(timeLimit.toSeconds() + timeLimit.toNanosPart() / 1e9);
  }
}
