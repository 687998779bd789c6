package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPModelProto;
import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Scope;
import ejsp.exact.model.StandIn;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import ejsp.solver.Control;
import ejsp.solver.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** The MILP as text for other solvers. OR-Tools' own export would round to six digits. */
public enum ModelExport {
  LP,
  MPS;

  /** The format that a file's name asks for. */
  public static ModelExport of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format.name().toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file + ": cannot tell the model's format; end the name in .lp or .mps"));
  }

  /** The model with all choices that matter to the objectives, minimising the first of them. */
  public String text(Shop shop, List<Criterion> objectives) {
    return text(shop, objectives, Double.POSITIVE_INFINITY);
  }

  /** The same, for the schedules that end by a deadline. */
  public String text(Shop shop, List<Criterion> objectives, double deadline) {
    Routes routes = new Routes(Gate.require(new Milp(), shop, objectives));
    // A stand-in that keeps the order of energies has times too long for other solvers' tolerances.
    StandIn standIn = StandIn.of(routes, List.of(Objective.MAKESPAN));
    Scope scope = new Scope(standIn.routes(), objectives);
    Budget unlimited = new Budget(Control.unlimited(), Request.UNLIMITED, 1, 0);
    MPModelProto model =
        new ShopProgram(scope, Math.min(deadline, scope.longestMakespan()), unlimited)
            .minimising(objectives.subList(0, 1))
            .build();
    List<String> comments = legend(shop);
    if (standIn.changesValues()) {
      comments.addAll(shortening(Leap.allIn(routes.shop).get(0)));
    }
    return this == LP
        ? marked(comments, "\\ ") + LpText.of(model)
        : marked(comments, "* ") + MpsText.of(model);
  }

  /** Names in the model are positions. Users' ids appear only here, as comments in quotes. */
  private static List<String> legend(Shop shop) {
    List<String> lines = new ArrayList<>();
    lines.add("The shop " + quoted(shop.name()) + ", exported by ejsp.");
    lines.add(
        "O2.3 is the third operation of job 2, and T2.3 the transport to it. L1 is the lowest speed.");
    list(lines, "job ", shop.openJobs().stream().map(Job::id).toList());
    list(lines, "M", shop.machines().stream().map(Machine::id).toList());
    list(lines, "A", shop.vehicles().stream().map(Vehicle::id).toList());
    Layout layout = shop.layout();
    list(lines, "P", layout == null ? List.of() : layout.locations());
    return lines;
  }

  private static List<String> shortening(Leap leap) {
    return List.of(
        "Huge times are shortened, so the optimum is a lower bound for the shop as given.",
        "A solution whose makespan is at most "
            + Numbers.exact(Math.floor(leap.ordinary()))
            + " has none of them, and its values are true.");
  }

  private static String marked(List<String> lines, String mark) {
    return lines.stream().map(line -> mark + line + "\n").collect(Collectors.joining());
  }

  private static void list(List<String> lines, String prefix, List<String> ids) {
    for (int index = 0; index < ids.size(); index++) {
      lines.add(prefix + (index + 1) + " is " + quoted(ids.get(index)));
    }
  }

  /** Readers limit the length of a line, and some take nothing but ASCII. */
  private static String quoted(String id) {
    return '"' + StringEscapeUtils.escapeJava(StringUtils.abbreviate(id, 40)) + '"';
  }
}
