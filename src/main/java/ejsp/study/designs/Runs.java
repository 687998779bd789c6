package ejsp.study.designs;

import ejsp.front.Hypervolume;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.study.Entrant;
import ejsp.study.Settings;
import ejsp.study.TextTable.Cell;
import ejsp.study.statistics.Sample;
import ejsp.study.storage.RunId;
import ejsp.study.storage.StoredRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The runs that a study has so far. Some may be missing, and every figure has to allow for that.
 */
public record Runs(
    List<Shop> shops, List<Entrant> entrants, Settings settings, Map<RunId, StoredRun> stored) {
  Optional<List<Objectives>> front(int shop, int entrant, int run) {
    return Optional.ofNullable(stored.get(new RunId(shop, entrant, run))).map(StoredRun::front);
  }

  Sample sample(int shop, int entrant, ToDoubleFunction<List<Objectives>> measure) {
    return Sample.of(
        settings.runs(),
        run -> front(shop, entrant, run).map(measure::applyAsDouble).orElse(Double.NaN));
  }

  /** The hypervolume on a scale that spans all fronts of one shop. */
  Hypervolume hypervolume(int shop) {
    return hypervolume(id -> id.shop() == shop);
  }

  Hypervolume hypervolume(Predicate<RunId> compared) {
    return new Hypervolume(
        stored.entrySet().stream()
            .filter(run -> compared.test(run.getKey()))
            .flatMap(run -> run.getValue().front().stream())
            .toList(),
        settings.criteria());
  }

  /** The criteria that tables and plots show, whether the runs traded them off or not. */
  List<Criterion> criteria() {
    return SharedCriteria.of(shops);
  }

  List<Measure> measures() {
    return Measure.all(criteria());
  }

  Wording wording() {
    return new Wording(shops);
  }

  /** A measure over the runs of one algorithm on one shop, for a table. */
  Cell cell(int shop, int entrant, Measure measure) {
    return wording().cell(measure.criterion(), sample(shop, entrant, measure::of), shops.get(shop));
  }

  /** The title of a plot of a measure on one shop. */
  String plotTitle(int shop, Measure measure) {
    return wording().title(measure) + wording().scale(measure.criterion(), shops.get(shop));
  }

  /** Whether every run is done, and none has found a schedule. */
  public boolean foundNothing() {
    return missing() == 0 && stored.values().stream().allMatch(run -> run.front().isEmpty());
  }

  public int missing() {
    return total() - stored.size();
  }

  /** The shop's name, and its number too if another has the same. */
  String shopName(int shop) {
    String name = shops.get(shop).name();
    boolean shared = shops.stream().filter(other -> other.name().equals(name)).count() > 1;
    return shared ? name + " (" + (shop + 1) + ")" : name;
  }

  /**
   * The numbers of jobs, machines and vehicles, such as "6x6x3", and that of the chargers if a
   * study varies it.
   */
  String size(int index) {
    Shop shop = shops.get(index);
    String size = shop.jobs().size() + "x" + shop.machines().size() + "x" + shop.vehicles().size();
    int chargers = shop.chargers().size();
    boolean varies =
        shops.stream()
            .anyMatch(
                other -> other.name().equals(shop.name()) && other.chargers().size() != chargers);
    return varies ? size + " with " + Numbers.count(chargers, "charger") : size;
  }

  String label(int entrant) {
    return entrants.get(entrant).label();
  }

  public String describe(RunId id) {
    return "%s, %s, %s, run %s"
        .formatted(shops.get(id.shop()).name(), size(id.shop()), label(id.entrant()), id.run() + 1);
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (missing() > 0) {
      notes.add(
          "Incomplete: %s of %s runs are missing, and the figures leave them out. The same command adds them."
              .formatted(missing(), total()));
    }
    IntStream.range(0, shops.size()).forEach(shop -> withoutSchedule(shop).ifPresent(notes::add));
    List<String> versions =
        stored.values().stream().map(StoredRun::toolVersion).distinct().sorted().toList();
    if (versions.size() > 1) {
      notes.add(
          "The runs come from different versions of ejsp: " + String.join(", ", versions) + ".");
    }
    for (Criterion criterion : SharedCriteria.leftOut(shops)) {
      notes.add("Not every shop has %s, so the study leaves it out.".formatted(criterion.title()));
    }
    if (settings.countsEvaluations()) {
      entrants.stream()
          .map(Entrant::note)
          .filter(note -> !note.isEmpty())
          .distinct()
          .forEach(notes::add);
    }
    return notes;
  }

  private Optional<String> withoutSchedule(int shop) {
    long count =
        stored.entrySet().stream()
            .filter(run -> run.getKey().shop() == shop && run.getValue().front().isEmpty())
            .count();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "%s, %s: %s found no schedule. Such a run has a hypervolume of 0, and is left out of the objectives' figures.%s"
                .formatted(
                    shops.get(shop).name(),
                    size(shop),
                    Numbers.count(count, "run"),
                    shops
                        .get(shop)
                        .wayTooLong()
                        .map(cause -> " The likely cause is that " + cause + ".")
                        .orElse("")));
  }

  private int total() {
    return shops.size() * entrants.size() * settings.runs();
  }
}
