package ejsp.schedule;

import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All the power that a schedule draws, priced at the time when it is used. */
enum Cost implements Criterion {
  INSTANCE;

  @Override
  public String toString() {
    return "cost";
  }

  @Override
  public String title() {
    return "cost";
  }

  @Override
  public String superlative() {
    return "cheapest";
  }

  @Override
  public @Nullable String unit(Shop shop) {
    Tariff tariff = shop.tariff();
    return tariff == null ? null : tariff.currency();
  }

  @Override
  public double unitFactor(Units units) {
    return 1;
  }

  @Override
  public Optional<String> onClock(double value, WallClock clock) {
    return Optional.empty();
  }

  @Override
  public String titleOnClock(Shop shop) {
    return "energy cost";
  }

  @Override
  public Optional<String> obstacleIn(Shop shop) {
    return shop.tariff() == null ? Optional.of("it has no tariff") : Optional.empty();
  }

  @Override
  public boolean favoursTopSpeed() {
    return false;
  }

  @Override
  public double measure(Totals totals) {
    return totals.cost();
  }
}
