package ejsp.study.designs;

import ejsp.report.Csv;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.study.TextTable;
import ejsp.study.TextTable.Cell;
import ejsp.study.drawing.Plot;
import ejsp.study.drawing.Section;
import ejsp.study.statistics.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Objectives and hypervolume against the number of vehicles: the paper's Figures 12 and 13. */
public final class FleetSizing implements Analysis {
  private final Runs runs;
  private final double tolerance;

  /** The hypervolume of each fleet. All are on one scale, so that they compare. */
  private final List<Sample> volumes;

  /** The position of the fleet with the highest mean hypervolume. */
  private final int peak;

  /**
   * The position of the recommended fleet, or -1 while some fleet has no run, or none has a
   * schedule.
   */
  private final int choice;

  /** Says why smaller fleets than the first are left out. Null if none is. */
  private final @Nullable String tooSmall;

  public FleetSizing(Runs runs, double tolerance, @Nullable String tooSmall) {
    this.tooSmall = tooSmall;
    this.runs = runs;
    this.tolerance = tolerance;
    volumes = samples(runs, runs.hypervolume(id -> true)::of);
    peak = Sample.highest(volumes);
    double enough = (1 - tolerance) * volumes.get(peak).mean();
    choice =
        volumes.stream().anyMatch(volume -> volume.count() == 0) || volumes.get(peak).mean() == 0
            ? -1
            : fleets()
                .filter(fleet -> volumes.get(fleet).mean() >= enough)
                .findFirst()
                .orElseThrow();
  }

  @Override
  public String title() {
    return "Fleet size for " + runs.shops().get(0).name();
  }

  @Override
  public List<String> conclusions() {
    if (choice < 0) {
      return List.of(
          "No fleet size is recommended, because "
              + (volumes.stream().anyMatch(volume -> volume.count() == 0)
                  ? "some sizes have no run."
                  : "no run has found a schedule."));
    }
    List<String> conclusions = new ArrayList<>();
    conclusions.add("Recommended fleet size: " + vehicles(choice) + ".");
    conclusions.add(
        "The rule: the smallest fleet whose mean hypervolume is within %s%% of the highest, which is %s at size %s."
            .formatted(
                Numbers.rounded(100 * tolerance, 4),
                Numbers.rounded(volumes.get(peak).mean(), 4),
                vehicles(peak)));
    Measure.bests(runs.criteria()).forEach(best -> conclusions.add(enoughFor(best)));
    return conclusions;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (choice == volumes.size() - 1) {
      notes.add("That is the largest fleet tried, so a larger one may be better still.");
    } else if (choice == 0 && vehicles(0) > 1 && tooSmall == null) {
      notes.add("That is the smallest fleet tried, so a smaller one may be enough.");
    }
    Optional.ofNullable(tooSmall).ifPresent(notes::add);
    noise().ifPresent(notes::add);
    if (isMixed()) {
      notes.add(
          "The vehicles differ, so a larger fleet may gain by bringing a better vehicle and not by its number.");
    }
    notes.add(
        "The figures are what %s finds in this budget, on a scale that depends on the sizes tried. A spare vehicle can stay unused, so where a larger fleet does worse, the search fell short."
            .formatted(runs.label(0)));
    return notes;
  }

  @Override
  public Csv summary() {
    return SummaryRow.csv(fleets().mapToObj(this::summaryRow).toList());
  }

  @Override
  public List<Section> sections() {
    List<Plot> plots = new ArrayList<>(List.of(plot("Hypervolume", volumes)));
    runs.measures()
        .forEach(
            measure -> plots.add(plot(runs.plotTitle(0, measure), samples(runs, measure::of))));
    TextTable table =
        new TextTable(
            "Hypervolume and objectives by fleet size: mean (standard deviation).",
            Stream.concat(
                    Stream.of("Vehicles", "Hypervolume"),
                    runs.measures().stream().map(runs.wording()::title))
                .toList(),
            0,
            fleets().mapToObj(this::row).toList());
    return List.of(
        new Section(
            "By number of vehicles",
            "Higher hypervolume is better; it has one scale for all sizes, with the reference point 1.2. An objective's mean is over the points of a run's front. Bars show one standard deviation over the runs, and the recommended size is in bold.",
            List.of(table),
            plots));
  }

  /** Applies the rule to the best value of one criterion, which says more to a planner. */
  private String enoughFor(Measure best) {
    List<Sample> values = samples(runs, best::of);
    double lowest =
        values.stream().mapToDouble(Sample::mean).filter(Double::isFinite).min().orElseThrow();
    int enough =
        fleets()
            .filter(fleet -> values.get(fleet).mean() <= (1 + tolerance) * lowest)
            .findFirst()
            .orElseThrow();
    Criterion criterion = best.criterion();
    String aim = criterion == Objective.MAKESPAN ? "speed" : criterion.title();
    return "For %s alone: size %s is the smallest whose best %s is that close to the lowest found."
        .formatted(aim, vehicles(enough), runs.wording().title(criterion));
  }

  private boolean isMixed() {
    return runs.shops().get(volumes.size() - 1).vehicles().stream()
            .map(
                vehicle ->
                    List.of(
                        Set.copyOf(vehicle.speeds()),
                        vehicle.standbyPower(),
                        vehicle.availability(),
                        vehicle.loadTime() + vehicle.unloadTime()))
            .distinct()
            .count()
        > 1;
  }

  /** The rule looks at means alone, so the reader is told where chance may have decided. */
  private Optional<String> noise() {
    if (volumes.stream().anyMatch(volume -> volume.count() < 2)) {
      return Optional.of("With fewer than two runs of a size, nothing shows how much is chance.");
    }
    Sample highest = volumes.get(peak);
    List<String> close =
        fleets()
            .filter(
                fleet ->
                    fleet == peak
                        || highest.mean() - volumes.get(fleet).mean()
                            < 2
                                * Math.hypot(
                                    highest.standardError(), volumes.get(fleet).standardError()))
            .mapToObj(fleet -> Integer.toString(vehicles(fleet)))
            .toList();
    return close.size() < 2
        ? Optional.empty()
        : Optional.of(
            "The sizes "
                + String.join(", ", close)
                + " are within two standard errors of the highest mean, so chance may decide among them.");
  }

  private SummaryRow summaryRow(int fleet) {
    return new SummaryRow()
        .put("shop", runs.shops().get(fleet).name())
        .put("algorithm", runs.label(0))
        .put("vehicles", vehicles(fleet))
        .put("runs", volumes.get(fleet).count())
        .sample("hypervolume", volumes.get(fleet))
        .measures(runs, fleet, 0)
        .put("recommended", fleet == choice);
  }

  private List<Cell> row(int fleet) {
    return Stream.concat(
            Stream.of(Cell.of(vehicles(fleet)), Figures.of(volumes.get(fleet), 4)),
            runs.measures().stream().map(measure -> runs.cell(fleet, 0, measure)))
        .map(cell -> cell.bestIf(fleet == choice))
        .toList();
  }

  private Plot plot(String title, List<Sample> samples) {
    List<String> sizes = fleets().mapToObj(fleet -> Integer.toString(vehicles(fleet))).toList();
    return Plot.line(title, "Vehicles", sizes, samples, List.of());
  }

  private int vehicles(int fleet) {
    return runs.shops().get(fleet).vehicles().size();
  }

  private IntStream fleets() {
    return IntStream.range(0, runs.shops().size());
  }

  private static List<Sample> samples(Runs runs, ToDoubleFunction<List<Objectives>> measure) {
    return IntStream.range(0, runs.shops().size())
        .mapToObj(fleet -> runs.sample(fleet, 0, measure))
        .toList();
  }
}
