package ejsp.shop;

import ejsp.Internal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An outage that is reported beside the shop's file, and not typed into it.
 *
 * @param isMachine else it is a vehicle's, whose id may be that of a machine too
 */
@Internal
public record Downtime(boolean isMachine, String id, Stretch time) {
  /** A workbook keeps a time to the millisecond, which is no more than this in any unit. */
  private static final double SAME_TIME = 1e-3;

  /** Refuses an id that the shop does not have. */
  public void requireKnownIn(Shop shop) {
    Require.known(kind(), id, ids(shop));
  }

  public boolean isKnownIn(Shop shop) {
    return ids(shop).contains(id);
  }

  /** "machine" or "vehicle". */
  public String kind() {
    return isMachine ? "machine" : "vehicle";
  }

  public boolean isOfSameResource(Downtime other) {
    return isMachine == other.isMachine && id.equals(other.id);
  }

  /** The shop with this outage, once. */
  public Shop addedTo(Shop shop) {
    return changed(shop, outages -> Stream.concat(others(outages), Stream.of(time)).toList());
  }

  public Shop takenFrom(Shop shop) {
    return changed(shop, outages -> others(outages).toList());
  }

  private Stream<Stretch> others(List<Stretch> outages) {
    return outages.stream()
        .filter(
            each ->
                Math.abs(each.from() - time.from()) > SAME_TIME
                    || Math.abs(each.to() - time.to()) > SAME_TIME);
  }

  private List<String> ids(Shop shop) {
    return isMachine
        ? shop.machines().stream().map(Machine::id).toList()
        : shop.vehicles().stream().map(Vehicle::id).toList();
  }

  private Shop changed(Shop shop, UnaryOperator<List<Stretch>> change) {
    UnaryOperator<Availability> open =
        old -> new Availability(old.calendar(), old.breaks(), change.apply(old.outages()));
    return shop.withParts(
        shop.jobs(),
        shop.machines().stream()
            .map(
                each ->
                    isMachine && each.id().equals(id)
                        ? each.withAvailability(open.apply(each.availability()))
                        : each)
            .toList(),
        shop.vehicles().stream()
            .map(
                each ->
                    !isMachine && each.id().equals(id)
                        ? each.withAvailability(open.apply(each.availability()))
                        : each)
            .toList());
  }
}
