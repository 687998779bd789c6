package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a shop's tables so that those which release 1.0.0 opened still open. It passed over columns
 * such as Quantity, which may therefore hold anything. Unless the tables show that the additions
 * are meant, one that has a fault is left out whole, with a warning.
 */
final class Readings {
  /** One reading: its shop, or else its faults. */
  private record TrialReading(
      Additions additions,
      List<String> notes,
      @Nullable Shop shop,
      @Nullable InvalidInputException faults) {
    Shop orThrow() {
      if (faults != null) {
        throw faults;
      }
      return Objects.requireNonNull(shop);
    }
  }

  private final BiFunction<Additions, Consumer<String>, Shop> reader;

  Readings(BiFunction<Additions, Consumer<String>, Shop> reader) {
    this.reader = reader;
  }

  Shop shop(Consumer<String> notes) {
    TrialReading trial = best();
    trial.notes.forEach(notes);
    Shop shop = trial.orThrow();
    boolean hasQuantities = shop.jobs().stream().anyMatch(job -> job.quantity() != 1);
    earlierThan(trial).ifPresent(earlier -> notes.accept(earlier.note(hasQuantities)));
    return shop;
  }

  /** Empty if that release refused the tables, or made the same shop of them. */
  Optional<EarlierReading> earlier() {
    return earlierThan(best());
  }

  private Optional<EarlierReading> earlierThan(TrialReading today) {
    List<String> counted = today.additions.counted();
    if (counted.isEmpty() || today.additions.areConfirmed()) {
      return Optional.empty();
    }
    return Optional.ofNullable(trial(Set.of()).shop)
        .filter(shop -> !shop.equals(today.shop))
        .map(shop -> new EarlierReading(shop, String.join(", ", counted)));
  }

  private TrialReading best() {
    TrialReading whole = trial(EnumSet.allOf(Addition.class));
    if (whole.faults == null || whole.additions.areMeant() || whole.additions.counted().isEmpty()) {
      return whole;
    }
    TrialReading bare = trial(Set.of());
    return bare.faults == null ? withSoundAdditions(bare) : whole;
  }

  private TrialReading withSoundAdditions(TrialReading bare) {
    TrialReading best = bare;
    Set<Addition> kept = EnumSet.noneOf(Addition.class);
    List<String> causes = new ArrayList<>();
    for (Addition addition : Addition.values()) {
      List<String> places = best.additions.places(addition);
      kept.add(addition);
      TrialReading next = places.isEmpty() ? best : trial(kept);
      if (next.faults == null) {
        best = next;
      } else {
        kept.remove(addition);
        causes.add(
            "the shop is planned without %s: %s"
                .formatted(String.join(" and ", places), next.faults.faults().get(0)));
      }
    }
    best.notes.addAll(0, causes);
    return best;
  }

  private TrialReading trial(Set<Addition> allowed) {
    Additions additions = new Additions(allowed);
    List<String> notes = new ArrayList<>();
    try {
      return new TrialReading(additions, notes, reader.apply(additions, notes::add), null);
    } catch (InvalidInputException e) {
      return new TrialReading(additions, notes, null, e);
    }
  }
}
