package ejsp.benchmark;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.exact.model.Formulation;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the exact solvers are held to. The figures come from the data sets and from other models.
 */
final class ExactTargets {
  enum Group {
    STAGES,
    MAKESPAN,
    BILGE,
    DEROUSSI,
    JSPLIB,
    MILP
  }

  enum Demand {
    PROVE,
    REACH
  }

  /**
   * One run and what it has to show.
   *
   * @param known the optima by stage as far as they are known
   */
  record Target(
      String name,
      Shop shop,
      Formulation model,
      int stages,
      int seconds,
      Demand demand,
      List<Double> known) {
    boolean isMetBy(Result result) {
      List<Stage> found = result.proof().stages();
      boolean reached =
          IntStream.range(0, known.size())
              .allMatch(stage -> Math.abs(found.get(stage).value() - known.get(stage)) < 0.005);
      return switch (demand) {
        case PROVE ->
            reached && found.stream().allMatch(stage -> stage.status() == Stage.Status.OPTIMAL);
        case REACH -> reached;
      };
    }
  }

  /** By instance of He et al.; 0 is their real case. */
  private static final Map<Integer, List<Double>> OPTIMA =
      Map.ofEntries(
          Map.entry(0, List.of(1037.0)),
          Map.entry(1, List.of(377.0, 372.0, 9360.08)),
          Map.entry(3, List.of(293.0, 176.43, 10115.32)),
          Map.entry(5, List.of(293.0, 176.43)),
          Map.entry(10, List.of(293.0)),
          Map.entry(12, List.of(633.5)),
          Map.entry(13, List.of(589.0)),
          Map.entry(14, List.of(587.0)),
          Map.entry(15, List.of(587.0)),
          Map.entry(16, List.of(587.0)),
          Map.entry(17, List.of(587.0)),
          Map.entry(20, List.of(587.0)));

  private final PublishedShops shops;

  ExactTargets(Path data) {
    shops = new PublishedShops(data);
  }

  Stream<Target> of(Group group) {
    return switch (group) {
      case STAGES ->
          IntStream.rangeClosed(1, 5).mapToObj(number -> proof(number, new CpSat(), 3, 25));
      case MAKESPAN ->
          IntStream.concat(IntStream.rangeClosed(12, 20), IntStream.of(0))
              .mapToObj(number -> proof(number, new CpSat(), 1, 30));
      case BILGE ->
          published("bilge-ulusoy", 10)
              .map(
                  run ->
                      run.name.matches("EX7[14]")
                          ? new Target(
                              run.name, run.shop, run.model, 1, 60, Demand.REACH, run.known)
                          : run);
      case DEROUSSI -> published("deroussi-norre", 60);
      case JSPLIB ->
          published("jsplib", 60).filter(run -> run.name.matches("ft06|ft10|la[01]\\d|la20"));
      case MILP ->
          Stream.concat(
              IntStream.rangeClosed(1, 10).mapToObj(number -> proof(number, new Milp(), 1, 20)),
              Stream.of(proof(1, new Milp(), 3, 120)));
    };
  }

  private Target proof(int number, Formulation model, int stages, int seconds) {
    List<Double> known = OPTIMA.getOrDefault(number, List.of()).stream().limit(stages).toList();
    return new Target(
        name(number), shops.shop(name(number)), model, stages, seconds, Demand.PROVE, known);
  }

  private Stream<Target> published(String set, int seconds) {
    return shops.bestKnown(set).entrySet().stream()
        .map(
            known ->
                new Target(
                    known.getKey(),
                    shops.shop(known.getKey()),
                    new CpSat(),
                    1,
                    seconds,
                    Demand.PROVE,
                    List.of(known.getValue())));
  }

  private static String name(int number) {
    return number == 0 ? "hereal" : String.format(Locale.ROOT, "he%02d", number);
  }
}
