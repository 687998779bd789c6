package ejsp.io.prices;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Leaves one price for each time on the plant's clock. */
final class WallPrices {
  private WallPrices() {}

  /** The slots in order and without overlaps. The autumn hour gets the mean of its two prices. */
  static List<PriceSlot> of(List<PriceSlot> slots, PlantZone zone) {
    Map<LocalDateTime, List<PriceSlot>> starting =
        slots.stream().collect(Collectors.groupingBy(PriceSlot::from));
    NavigableSet<LocalDateTime> times = new TreeSet<>(starting.keySet());
    slots.forEach(slot -> times.add(slot.to()));
    List<PriceSlot> merged = new ArrayList<>();
    List<PriceSlot> open = new ArrayList<>();
    for (LocalDateTime time : times) {
      open.removeIf(slot -> !slot.to().isAfter(time));
      open.addAll(starting.getOrDefault(time, List.of()));
      if (!open.isEmpty()) {
        requireAgreement(open, zone.repeats(time));
        LocalDateTime to = Objects.requireNonNull(times.higher(time));
        merged.add(new PriceSlot(open.get(0).cell(), time, to, PriceSlot.meanOf(open)));
      }
    }
    return merged;
  }

  /** Downloads that were joined may repeat rows, which does no harm if they say the same. */
  private static void requireAgreement(List<PriceSlot> open, boolean comesTwice) {
    PriceSlot first = open.get(0);
    for (PriceSlot other : open) {
      if (other.price().compareTo(first.price()) != 0 && !(comesTwice && open.size() == 2)) {
        throw other
            .cell()
            .error(
                "the time of %s already has another price, in row %s; keep one of them"
                    .formatted(other.cell().shown(), first.cell().row() + 1));
      }
    }
  }
}
