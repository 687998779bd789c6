package ejsp.io.table;

import ejsp.shop.Faults;
import ejsp.shop.InvalidInputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Decides which sheet or file holds which table: by its name, and for the routes by its cells. */
final class Contents {
  private final Map<Topic, TableSource> named = new EnumMap<>(Topic.class);
  private final List<TableSource> others = new ArrayList<>();
  private final Map<Topic, List<TableSource>> added = new EnumMap<>(Topic.class);

  private Contents(List<TableSource> sources) {
    for (TableSource source : sources) {
      Optional<Topic> topic = Topic.named(source.name());
      if (topic.isPresent()) {
        choose(topic.get(), source);
      } else if (!Spelling.isRemark(source.name()) && !source.isEmpty()) {
        others.add(source);
      }
    }
    if (!named.containsKey(Topic.DISTANCES)) {
      others.stream()
          .filter(Contents::isDistancesWithUnit)
          .forEach(e -> choose(Topic.DISTANCES, e));
      others.removeAll(named.values());
    }
  }

  static Sheets read(
      List<TableSource> sources, TableQuota quota, Additions additions, Consumer<String> notes) {
    Contents contents = new Contents(sources);
    List<TableSource> routes = contents.routes(notes);
    contents.others.removeAll(routes);
    contents.named.values().removeAll(routes);
    contents.takeAdditions(additions);
    contents.takeEnergy(Topic.CHARGERS, Addition.CHARGERS, additions, notes);
    contents.takeEnergy(Topic.TARIFF, Addition.TARIFF, additions, notes);
    contents.takeState(additions, notes);
    StateSheets.noteEmpty(sources, notes);
    contents.refuseSlips(!routes.isEmpty());
    if (routes.isEmpty()) {
      throw noRoutes(sources);
    }
    if (!contents.others.isEmpty()) {
      notes.accept("not read: " + labels(contents.others));
    }
    Faults faults = new Faults();
    Function<TableSource, Optional<Sheet>> read =
        source -> faults.attempt(() -> source.reader().apply(quota, notes));
    List<Sheet> routeSheets =
        routes.stream().flatMap(source -> read.apply(source).stream()).toList();
    Map<Topic, Sheet> sheets = new EnumMap<>(Topic.class);
    contents.named.forEach(
        (topic, source) -> read.apply(source).ifPresent(s -> sheets.put(topic, s)));
    Map<Topic, List<Sheet>> further = new EnumMap<>(Topic.class);
    contents.added.forEach(
        (topic, all) ->
            further.put(
                topic, all.stream().flatMap(source -> read.apply(source).stream()).toList()));
    faults.throwIfAny();
    return new Sheets(routeSheets, sheets, further);
  }

  /** These are taken after the routes, since a sheet such as Orders or Products may hold those. */
  private void takeAdditions(Additions additions) {
    for (TableSource source : List.copyOf(others)) {
      AddedSheets.kindOf(source.name())
          .filter(kind -> !kind.standsIn() || !named.containsKey(kind.topic()))
          .filter(kind -> additions.counts(kind.addition(), source.origin().label()))
          .ifPresent(
              kind -> {
                others.remove(source);
                if (kind.standsIn()) {
                  named.put(kind.topic(), source);
                } else {
                  added.computeIfAbsent(kind.topic(), unused -> new ArrayList<>()).add(source);
                }
              });
    }
  }

  /** This comes last, since it depends on the settings. */
  private void takeState(Additions additions, Consumer<String> notes) {
    take(
        Topic.STATE,
        StateSheets.among(others, named.get(Topic.SHOP), notes),
        Addition.STATE,
        additions);
  }

  private void takeEnergy(
      Topic topic, Addition addition, Additions additions, Consumer<String> notes) {
    take(topic, EnergySheets.among(others, topic, notes), addition, additions);
  }

  private void take(Topic topic, List<TableSource> found, Addition addition, Additions additions) {
    List<TableSource> counted =
        found.stream()
            .filter(source -> additions.counts(addition, source.origin().label()))
            .toList();
    others.removeAll(counted);
    added.put(topic, counted);
  }

  private List<TableSource> routes(Consumer<String> notes) {
    TableSource titled = named.get(Topic.ROUTES);
    if (titled != null) {
      return others.isEmpty() ? List.of(titled) : RouteSearch.withPartner(titled, others);
    }
    if (named.isEmpty() && others.size() == 1) {
      // A lone sheet must be the routes, since no other table makes a shop by itself.
      return List.copyOf(others);
    }
    // A sheet called Jobs often holds the routes, and one called Machines may hold their grid of
    // machines.
    List<TableSource> candidates =
        Stream.concat(
                Stream.of(Topic.JOBS, Topic.MACHINES)
                    .flatMap(topic -> Stream.ofNullable(named.get(topic))),
                others.stream())
            .toList();
    List<TableSource> found = RouteSearch.among(candidates);
    if (found.size() == 1 && others.stream().anyMatch(source -> !found.contains(source))) {
      notes.accept(labels(found) + " is read as the table Routes");
    }
    return found;
  }

  private void choose(Topic topic, TableSource source) {
    TableSource earlier = named.put(topic, source);
    if (earlier != null) {
      throw source
          .origin()
          .error(
              "%s holds the table %s too; keep one of them"
                  .formatted(earlier.origin().label(), topic.title()));
    }
  }

  private static boolean isDistancesWithUnit(TableSource source) {
    Heading name = Heading.of(source.name());
    return Topic.DISTANCES.rank(name.label()) >= 0 && Measures.metres(name.unit()).isPresent();
  }

  private void refuseSlips(boolean hasRoutes) {
    Faults faults = new Faults();
    for (Topic topic : Topic.FIRST) {
      if (topic == Topic.ROUTES ? !hasRoutes : hasRoutes && !named.containsKey(topic)) {
        others.stream()
            .filter(source -> topic.isMistypedAs(source.name()))
            .forEach(source -> faults.add(source.origin().error(topic.slip(source.name()))));
      }
    }
    faults.throwIfAny();
  }

  static String labels(List<TableSource> sources) {
    return Spelling.some(sources.stream().map(source -> source.origin().label()).toList());
  }

  private static InvalidInputException noRoutes(List<TableSource> sources) {
    return new InvalidInputException(
        "there is no table named Routes"
            + (sources.isEmpty() ? "" : " (found: " + labels(sources) + ")")
            + "; add one with the columns Job, Step, Machine and Time, or two grids with the jobs down the side and the steps across");
  }
}
