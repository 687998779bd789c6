package ejsp.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.shop.State;
import ejsp.shop.Stretch;
import ejsp.shop.Tariff;
import ejsp.shop.Vehicle;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hash of all that decides which schedules a shop has and what they cost, due times aside. Labels
 * do not count: units, the start, and the names of steps, products and calendars.
 */
final class PlantHash {
  private final Shop shop;
  private final boolean hasSetups;
  private final MessageDigest digest;
  private final ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);

  private PlantHash(Shop shop) {
    this.shop = shop;
    hasSetups = shop.machines().stream().anyMatch(each -> !each.setups().equals(Setups.NONE));
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  static String of(Shop shop) {
    PlantHash hash = new PlantHash(shop);
    // By id, since planners sort their lists of orders.
    Comparator<Integer> byId = Comparator.comparing(job -> shop.jobs().get(job).id());
    hash.each(IntStream.range(0, shop.jobs().size()).boxed().sorted(byId).toList(), hash::job);
    hash.each(shop.machines(), hash::machine);
    hash.each(shop.vehicles(), hash::vehicle);
    Optional.ofNullable(shop.layout()).ifPresent(hash::layout);
    if (shop.state() != null) {
      hash.state(shop.state());
    }
    if (ShopRule.BATTERIES.isUsedBy(shop)) {
      hash.batteries(shop.standing());
    }
    Optional.ofNullable(shop.tariff()).ifPresent(hash::tariff);
    return HexFormat.of().formatHex(hash.digest.digest(), 0, 16);
  }

  private void job(int position) {
    Job job = shop.jobs().get(position);

    text(job.id());
    numbers(job.release(), hasSetups ? shop.setupIndex(position) : 0);
    each(job.operations(), this::operation);
  }

  private void operation(Operation operation) {
    numbers(operation.lag(), operation.times().size());
    new TreeMap<>(operation.times())
        .forEach(
            (machine, time) -> {
              text(machine);
              numbers(time);
            });
  }

  private void machine(Machine machine) {
    text(machine.id());
    text(machine.location());
    numbers(machine.standbyPower(), machine.setupPower(), machine.setupAhead() ? 1 : 0);
    each(machine.speeds(), level -> numbers(level.speed(), level.power()));
    each(machine.setups().first(), this::numbers);
    matrix(machine.setups().between());
    availability(machine.availability());
  }

  private void vehicle(Vehicle vehicle) {
    numbers(vehicle.standbyPower(), vehicle.loadTime(), vehicle.unloadTime());
    each(vehicle.speeds(), level -> numbers(level.speed(), level.power()));
    availability(vehicle.availability());
  }

  private void layout(Layout layout) {
    each(layout.locations(), this::text);
    matrix(layout.distances());
    text(layout.source());
    text(Objects.requireNonNullElse(layout.sink(), ""));
  }

  private void state(State state) {
    numbers(state.now());
    numbers(shop.readyTimes());
    each(
        shop.jobs().stream().sorted(Comparator.comparing(Job::id)).map(state::of).toList(),
        job -> {
          numbers(job.done(), job.ready());
          place(job.location());
        });
    each(shop.machines(), machine -> numbers(hasSetups ? shop.setupIndex(machine) : 0));
    each(shop.vehicles(), vehicle -> place(state.of(vehicle).location()));
  }

  private void batteries(State state) {
    for (Vehicle vehicle : shop.vehicles()) {
      numbers(state.chargeOf(vehicle));
      Optional.ofNullable(vehicle.battery())
          .ifPresent(each -> numbers(each.capacity(), each.chargePower()));
    }
    each(
        shop.chargers(),
        charger -> {
          text(charger.location());
          numbers(state.of(charger).ready());
        });
  }

  private void tariff(Tariff tariff) {
    numbers(Objects.requireNonNullElse(tariff.period(), 0.0), shop.units().energyFactor());
    each(tariff.prices(), price -> numbers(price.from(), price.price()));
  }

  private void place(@Nullable String location) {
    Layout layout = shop.layout();
    text(layout == null || shop.vehicles().isEmpty() ? "" : layout.orSource(location));
  }

  private void availability(Availability availability) {
    Optional<ShiftCalendar> calendar = shop.calendarOf(availability);
    numbers(calendar.map(ShiftCalendar::period).orElse(0.0));
    stretches(calendar.map(ShiftCalendar::open).orElse(List.of()));
    stretches(availability.breaks());
    stretches(availability.outages());
  }

  private void stretches(List<Stretch> stretches) {
    each(Stretch.joined(stretches), stretch -> numbers(stretch.from(), stretch.to()));
  }

  private void matrix(Matrix matrix) {
    numbers(matrix.size());
    IntStream.range(0, matrix.size()).mapToObj(matrix::row).forEach(this::numbers);
  }

  /** Lists and texts start with their length, so that two shops cannot give the same bytes. */
  private <T> void each(List<T> items, Consumer<T> part) {
    numbers(items.size());
    items.forEach(part);
  }

  private void text(String text) {
    numbers(text.length());
    digest.update(text.getBytes(UTF_8));
  }

  private void numbers(double... values) {
    for (double value : values) {
      digest.update(bytes.putDouble(0, value).array());
    }
  }
}
