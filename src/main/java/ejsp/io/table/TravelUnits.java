package ejsp.io.table;

import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Fits the vehicles' speeds to the units of distance and time.
 *
 * @param time the shop's unit of time, which a speed in m/s states if nothing else does
 * @param scale turns a typed speed into the shop's distance per time
 */
record TravelUnits(Optional<String> time, double scale) {
  private static final double KILOMETRE = 1000;

  static TravelUnits of(
      Optional<Statement> speed,
      Optional<String> length,
      Optional<Statement> time,
      Reading reading) {
    Optional<Measures.Pace> pace = speed.flatMap(stated -> Measures.pace(stated.unit()));
    if (pace.isEmpty()) {
      time.ifPresent(stated -> length.ifPresent(unit -> noteTravelTimes(stated, unit, reading)));
      return new TravelUnits(time.map(Statement::unit), 1);
    }
    Statement stated = speed.orElseThrow();
    String timeUnit = time.map(Statement::unit).orElse(pace.get().time());
    OptionalDouble lengths = ratio(pace.get().length(), length.orElse(""), Measures::metres);
    OptionalDouble times = ratio(timeUnit, pace.get().time(), Units::hoursIn);
    if (times.isEmpty() || (times.getAsDouble() != 1 && lengths.isEmpty())) {
      refuse(stated, pace.get(), time.orElseThrow(), reading);
      return new TravelUnits(Optional.of(timeUnit), 1);
    }
    double scale = lengths.orElse(1) * times.getAsDouble();
    List<String> doubts = new ArrayList<>();
    if (scale != 1) {
      doubts.add("they are converted to %s/%s".formatted(length.orElseThrow(), timeUnit));
    }
    if (lengths.isEmpty() && (length.isPresent() || isForRoads(pace.get()))) {
      doubts.add(
          "all distances count as %s; if they are not, set Distance unit in the table Shop"
              .formatted(pace.get().length()));
    }
    if (time.isEmpty() && !Units.hoursIn(timeUnit).equals(Units.hoursIn("min"))) {
      doubts.add(
          "all times count as %s; if they are not, set Time unit in the table Shop"
              .formatted(timeUnit));
    }
    doubts.forEach(
        doubt -> reading.note(stated.cell(), "speeds are in " + stated.unit() + ", so " + doubt));
    return new TravelUnits(Optional.of(timeUnit), scale);
  }

  /**
   * Warns if the distances are travel times and a vehicle lacks speed 1, since they are divided by
   * its speed like any distance.
   */
  static void noteSpeedsOnTimes(DistanceTable distances, List<Vehicle> fleet, Reading reading) {
    boolean areTimes = distances.unit().filter(unit -> Units.hoursIn(unit).isPresent()).isPresent();
    fleet.stream()
        .filter(each -> areTimes && each.speeds().stream().noneMatch(level -> level.speed() == 1))
        .findFirst()
        .ifPresent(
            each ->
                reading
                    .notes()
                    .accept(
                        "the distances are times, and are divided by the speed of %s; give it speed 1 for the times as typed"
                            .formatted(each.id())));
  }

  /** How many of the second unit make one of the first. Empty if that is not known. */
  private static OptionalDouble ratio(
      String first, String second, Function<String, OptionalDouble> size) {
    if (Spelling.key(first).equals(Spelling.key(second))) {
      return OptionalDouble.of(1);
    }
    return size.apply(first).isPresent() && size.apply(second).isPresent()
        ? OptionalDouble.of(size.apply(first).getAsDouble() / size.apply(second).getAsDouble())
        : OptionalDouble.empty();
  }

  /**
   * Whether a speed is in kilometres or miles, in which the distances of a shop floor are unlikely
   * to be.
   */
  private static boolean isForRoads(Measures.Pace pace) {
    return Measures.metres(pace.length()).orElse(0) >= KILOMETRE;
  }

  private static void refuse(Statement speed, Measures.Pace pace, Statement time, Reading reading) {
    boolean canConvert = Measures.isSpeed(speed.unit()) && Units.hoursIn(time.unit()).isPresent();
    reading.refuse(
        speed.cell(),
        "the speed is in %s, with the unit %s here, but %s in %s; give it per %s%s"
            .formatted(
                speed.unit(),
                pace.time(),
                time.unit(),
                time.cell().place(),
                time.unit(),
                canConvert ? ", or set Distance unit in the table Shop to have it converted" : ""));
  }

  private static void noteTravelTimes(Statement time, String distanceUnit, Reading reading) {
    if (ratio(distanceUnit, time.unit(), Units::hoursIn).orElse(1) != 1) {
      reading.note(
          time.cell(),
          "times are in %s, but the distances are times in %s, and are not converted"
              .formatted(time.unit(), distanceUnit));
    }
  }
}
