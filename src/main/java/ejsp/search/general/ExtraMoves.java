package ejsp.search.general;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Stop;
import ejsp.search.Dice;
import ejsp.search.Strides;

/** Random changes to a plan's waits and stops, for the searches that decode each. */
final class ExtraMoves {
  private final CompiledShop shop;
  private final Dice dice;
  private final Strides strides;

  ExtraMoves(CompiledShop shop, double typicalTask, Dice dice) {
    this.shop = shop;
    this.dice = dice;
    strides = new Strides(typicalTask > 0 ? typicalTask : 1, dice);
  }

  /** No charge, the plain rule's, or one at any charger and speed. */
  void changeStop(Extras extras, int trip, int vehicle) {
    int chargers = shop.shop.chargers().size();
    Stop old = extras.stop(trip);
    if (chargers == 0 || dice.below(2) == 0) {
      extras.setStop(trip, dice.below(3) == 0 ? Stop.IF_NEEDED : Stop.NONE);
    } else if (old.charges() && dice.below(2) == 0) {
      // Waiting lets another vehicle have the charger first, or the leg a lower price.
      double from = Math.max(0, strides.from(Math.max(old.legFrom(), old.chargeFrom())));
      extras.setStop(trip, new Stop(old.charger(), old.level(), dice.below(2) * from, from));
    } else {
      extras.setStop(
          trip, new Stop(dice.below(chargers), dice.below(shop.vehicleLevels[vehicle].count())));
    }
  }

  /** Lets a task that now has these times start at others, in whole or in part, or not wait. */
  void changeWaits(Extras extras, int task, double preparationStart, double start) {
    double other = strides.from(start);
    double shifted = preparationStart + (other - start);
    switch (dice.below(5)) {
      case 0 -> extras.setWaits(task, 0, 0);
      case 1 -> extras.setWaits(task, strides.from(preparationStart), start);
      case 2 -> extras.setWaits(task, 0, other);
      default -> extras.setWaits(task, shifted, other);
    }
  }
}
