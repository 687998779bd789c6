package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Units;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The units that the settings and headers such as "Time (min)" state. They have to agree. */
final class StatedUnits {
  private static final Set<String> FACTORS = Set.of("factor", "relative", "x", "×", "-");

  private StatedUnits() {}

  /**
   * In a shop with a start, known units may differ: the first holds, and {@link Durations}
   * converts.
   */
  static Optional<Statement> time(
      ShopSettings settings, Stream<SheetCell> headings, Reading reading) {
    List<Statement> all =
        Stream.concat(
                settings.statement(ShopSettings.Key.TIME_UNIT).stream(),
                headings.flatMap(title -> timeUnit(title, reading).stream()))
            .toList();
    boolean converts =
        settings.start().isPresent()
            && all.stream().allMatch(each -> Units.hoursIn(each.unit()).isPresent());
    return converts
        ? all.stream().findFirst()
        : agreed(all.stream(), unit -> new Units(unit, "kW"), reading);
  }

  private static Optional<Statement> timeUnit(SheetCell title, Reading reading) {
    String unit = TimeTitles.unit(title);
    if (unit.equals(Heading.of(title).unit())
        || !reading.additions().countsColumn(Addition.DURATIONS, title)) {
      return Statement.inHeading(title);
    }
    return unit.isEmpty() ? Optional.empty() : Optional.of(new Statement(title, unit));
  }

  static Optional<Statement> power(
      ShopSettings settings, Stream<SheetCell> headings, Reading reading) {
    return agreed(
        Stream.concat(
            settings.statement(ShopSettings.Key.POWER_UNIT).stream(),
            headings.flatMap(cell -> Statement.inHeading(cell).stream())),
        unit -> new Units("h", unit),
        reading);
  }

  /**
   * The unit of the vehicles' speeds, from their header, a title above it or the settings, in that
   * order.
   */
  static Optional<Statement> speed(ShopSettings settings, Table vehicles, Reading reading) {
    Stream<Statement> above =
        vehicles.captions().stream()
            .flatMap(cell -> Statement.inHeading(cell).stream())
            .filter(stated -> Measures.isSpeed(stated.unit()));
    List<Statement> all =
        Stream.of(
                vehicles.heading(Column.SPEED).flatMap(Statement::inHeading).stream(),
                above,
                settings.statement(ShopSettings.Key.SPEED_UNIT).stream())
            .flatMap(some -> some)
            .filter(stated -> !FACTORS.contains(Spelling.key(stated.unit())))
            .toList();
    for (Statement other : all) {
      if (Measures.pace(other.unit()).isEmpty()) {
        reading.note(
            other.cell(),
            "the unit '%s' is not known, so a trip takes its distance divided by the speed as typed"
                .formatted(other.unit()));
      } else if (!Measures.pace(other.unit()).equals(Measures.pace(all.get(0).unit()))) {
        noteOverruled(other, all.get(0).unit(), "speeds", reading);
      }
    }
    return all.stream().findFirst();
  }

  static Optional<String> distance(
      ShopSettings settings, DistanceTable distances, Reading reading) {
    Optional<Statement> setting = settings.statement(ShopSettings.Key.DISTANCE_UNIT);
    distances
        .unit()
        .ifPresent(
            unit ->
                setting
                    .filter(other -> !Measures.metres(other.unit()).equals(Measures.metres(unit)))
                    .ifPresent(other -> noteOverruled(other, unit, "distances", reading)));
    return distances.unit().or(() -> setting.map(Statement::unit));
  }

  private static void noteOverruled(Statement other, String unit, String what, Reading reading) {
    reading.note(
        other.cell(),
        "the %s are read in %s, as their table says, and not in %s"
            .formatted(what, unit, other.unit()));
  }

  /**
   * Refuses a unit on the machines' speeds. 100 under "Speed (%)" would make a machine a hundred
   * times as fast.
   */
  static void requireFactor(Table machines, Reading reading) {
    machines
        .heading(Column.SPEED)
        .flatMap(Statement::inHeading)
        .filter(speed -> !FACTORS.contains(Spelling.key(speed.unit())))
        .ifPresent(
            speed ->
                reading.refuse(
                    speed.cell(),
                    "a machine's speed is a factor, and not in %s; give 1 for the times in Routes and 2 for half of them"
                        .formatted(speed.unit())));
  }

  /**
   * The first unit that is stated; refuses any other that differs from it. To compare them, {@code
   * paired} completes each to a pair of time and power, in which "min" and "minutes" give the same
   * kWh.
   */
  private static Optional<Statement> agreed(
      Stream<Statement> stated, Function<String, Units> paired, Reading reading) {
    List<Statement> all =
        stated
            .filter(each -> reading.faults().attempt(() -> meaning(each, paired)).isPresent())
            .toList();
    for (Statement other : all) {
      Statement first = all.get(0);
      if (!meaning(other, paired).equals(meaning(first, paired))) {
        reading.refuse(
            other.cell(),
            "the unit is %s here, but %s in %s; these are not converted, so use one unit throughout"
                .formatted(other.unit(), first.unit(), first.cell().place()));
      }
    }
    return all.stream().findFirst();
  }

  private static String meaning(Statement statement, Function<String, Units> paired) {
    Units units =
        InvalidInputException.at(statement.cell().place(), () -> paired.apply(statement.unit()));
    return units.givesKilowattHours()
        ? units.energyFactor() + " kWh"
        : Spelling.key(statement.unit());
  }
}
