package ejsp.io.table;

import ejsp.shop.Layout;
import ejsp.shop.Matrix;
import ejsp.shop.Vehicle;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads how jobs move: the distances, where they start and end, and the vehicles. */
record TransportTables(Tables tables, Names locations, Reading reading) {
  DistanceTable distances() {
    DistanceTable table = tables.distances(locations);
    if (table.distances().size() == 0 || tables.isUnreadable(Topic.MACHINES)) {
      locations.markIncomplete();
    }
    return table;
  }

  @Nullable Layout layout(Matrix distances, ShopSettings settings) {
    if (distances.size() == 0) {
      return null;
    }
    if (settings.cell(ShopSettings.Key.SOURCE).isEmpty() && !tables.isUnreadable(Topic.SHOP)) {
      reading
          .faults()
          .add(
              tables
                  .origin(Topic.DISTANCES)
                  .error(
                      "nothing says where jobs and vehicles start; in the table Shop, with the columns"
                          + " Setting and Value, set Source to one of "
                          + Spelling.some(locations.all())));
    }
    Function<SheetCell, Optional<String>> location =
        cell -> locations.require(cell, Topic.DISTANCES);
    Optional<String> source = settings.cell(ShopSettings.Key.SOURCE).flatMap(location);
    String sink = settings.cell(ShopSettings.Key.SINK).flatMap(location).orElse(null);
    return source
        .flatMap(
            start ->
                reading.faults().attempt(() -> new Layout(locations.all(), distances, start, sink)))
        .orElse(null);
  }

  TravelUnits travelUnits(ShopSettings settings, DistanceTable distances, Durations durations) {
    StatedUnits.requireFactor(tables.of(Topic.MACHINES), reading);

    return TravelUnits.of(
        StatedUnits.speed(settings, tables.of(Topic.VEHICLES), reading),
        StatedUnits.distance(settings, distances, reading),
        durations.unit(),
        reading);
  }

  List<Vehicle> fleet(
      Collection<Resource> fleet, boolean hasDistances, double scale, Durations durations) {
    if (!hasDistances && !fleet.isEmpty() && !tables.isUnreadable(Topic.DISTANCES)) {
      reading.refuse(
          fleet.iterator().next().nameCell,
          "vehicles need the table Distances; fill it in, or remove the vehicles");
    }
    if (hasDistances && fleet.isEmpty() && !tables.isUnreadable(Topic.VEHICLES)) {
      reading.notes().accept("there are distances but no vehicles, so jobs move at once");
    }
    return fleet.stream().map(rows -> rows.vehicle(scale, durations)).toList();
  }
}
