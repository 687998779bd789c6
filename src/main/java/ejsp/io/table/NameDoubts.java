package ejsp.io.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Warns of names that make a new job, machine or vehicle where a known one may be meant. */
final class NameDoubts {
  private static final Pattern NO_NAME =
      Pattern.compile(
          "(?i)[-–—?*\"'〃]{1,3}|n[/.]a\\.?|nan|null|none|any|tb[acd]|ditto|(op|operation|step) ?\\d+");

  private NameDoubts() {}

  /**
   * Warns of jobs that may be mistyped. Similar names are common among jobs, so a warning needs
   * more evidence: swapped letters, or steps that would complete the other job.
   */
  static void ofJobs(RouteTable table, Reading reading) {
    Map<Route, Route> meant = new LinkedHashMap<>();
    eachSlip(
        table.routes(),
        route -> route.job,
        route -> route.steps.size(),
        (rare, usual) -> {
          if (Lookalike.of(rare.job).hasLettersOf(Lookalike.of(usual.job))
              || (rare.steps.size() == 1 && usual.steps.size() > 1)
              || (table.isNumbered()
                  && Collections.disjoint(rare.steps.keySet(), usual.steps.keySet()))) {
            meant.putIfAbsent(rare, usual);
          }
        });
    ofStrayRows(table, meant);
    Doubts doubts = new Doubts(reading, "jobs");
    meant.forEach((rare, usual) -> doubts.add(rare.cell, slip("job", rare.job, usual.job)));
    table.routes().stream()
        .filter(route -> isNoName(route.job))
        .findFirst()
        .ifPresent(
            route ->
                doubts.add(
                    route.cell,
                    route.cell.shown() + " is read as the name of a job; see that it is one"));
    doubts.close();
  }

  /**
   * Warns of machines or vehicles that may be mistyped. Short names are similar by chance, so one
   * is doubted only if it is typed just once.
   */
  static void ofResources(Names names, Reading reading) {
    Doubts doubts = new Doubts(reading, names.kind() + "s");
    eachSlip(
        names.typedFreely(),
        name -> name,
        names::uses,
        (rare, usual) -> {
          if (rare.length() >= 5 || names.uses(rare) == 1) {
            doubts.add(names.cell(rare), slip(names.kind(), rare, usual));
          }
        });
    doubts.close();
  }

  /**
   * Whether a text is a placeholder such as TBD, a ditto mark, or a step such as "Op 2" where a
   * name belongs.
   */
  static boolean isNoName(String name) {
    return NO_NAME.matcher(name).matches();
  }

  /**
   * Finds a job of one row in the midst of another job's rows, in a table that otherwise keeps each
   * job's rows together.
   */
  private static void ofStrayRows(RouteTable table, Map<Route, Route> meant) {
    List<Route> runs = table.runs();
    boolean standTogether = runs.size() <= table.routes().size() * 1.2 + 1;
    for (int at = 1; !table.isNumbered() && standTogether && at + 1 < runs.size(); at++) {
      if (runs.get(at).steps.size() == 1 && runs.get(at - 1).equals(runs.get(at + 1))) {
        meant.putIfAbsent(runs.get(at), runs.get(at - 1));
      }
    }
  }

  /** Calls the action for each pair of similar names, with the less used one first. */
  private static <T> void eachSlip(
      List<T> all, Function<T, String> name, ToIntFunction<T> uses, BiConsumer<T, T> action) {
    List<Lookalike> spellings = all.stream().map(name).map(Lookalike::of).toList();
    for (int later = 0; later < all.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (spellings.get(later).isSlipFor(spellings.get(earlier))) {
          boolean laterIsRare =
              uses.applyAsInt(all.get(later)) <= uses.applyAsInt(all.get(earlier));
          action.accept(
              all.get(laterIsRare ? later : earlier), all.get(laterIsRare ? earlier : later));
        }
      }
    }
  }

  private static String slip(String kind, String rare, String usual) {
    return "'%s' is read as a %s of its own; if '%s' is meant, correct it"
        .formatted(rare, kind, usual);
  }
}
