package ejsp.plan;

/** The trip that a {@link ShopFloor} is looking at. It is used again and again. */
final class NextTrip {
  private final CompiledShop shop;

  int origin;
  int target;
  int vehicle;
  int level;

  /** Where the vehicle is before it, and from when. */
  int here;

  double free;

  NextTrip(CompiledShop shop) {
    this.shop = shop;
  }

  int resource() {
    return shop.machineCount + vehicle;
  }

  Levels levels() {
    return shop.vehicleLevels[vehicle];
  }

  double legTime(int atLevel, int from, int to) {
    return shop.distance[from][to] / levels().speed[atLevel];
  }

  double emptyLeg() {
    return legTime(level, here, origin);
  }

  double loadedLeg() {
    return legTime(level, origin, target);
  }

  /** Whether both legs fit the vehicle's shifts if it sets out from this place. */
  boolean fitsShiftsFrom(int place) {
    return shop.timing.canDrive(resource(), legTime(level, place, origin), loadedLeg());
  }
}
