package ejsp.exact.model;

import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.schedule.Criterion;
import ejsp.shop.Shop;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Keeps from a model the shops that are too large, and the rules and criteria that it lacks. */
public final class Gate {
  private Gate() {}

  /**
   * Why the formulation cannot be given this shop with these criteria, if it cannot.
   *
   * @param name what the sentence calls the formulation
   */
  public static Optional<String> obstacle(
      Formulation formulation, CompiledShop shop, Collection<Criterion> criteria, String name) {
    List<String> unknown = formulation.method().unknown(shop.rules, criteria);
    if (!unknown.isEmpty()) {
      return Optional.of(name + " cannot take " + String.join(" or ", unknown));
    }
    return ModelSize.fits(shop, formulation)
        ? Optional.empty()
        : Optional.of("the shop is too large for " + name);
  }

  /** Returns the shop compiled, or refuses it with the reason and a remedy. */
  public static CompiledShop require(
      Formulation formulation, Shop shop, Collection<Criterion> criteria) {
    CompiledShop compiled = new CompiledShop(shop);
    formulation.method().require(compiled, criteria);
    ModelSize.require(compiled, formulation);
    return compiled;
  }

  /** The shop's criteria that the formulation knows. Refuses a rule that it does not know. */
  public static List<Criterion> knownCriteria(Formulation formulation, CompiledShop shop) {
    Method method = formulation.method();
    method.require(shop, List.of());
    return shop.criteria.stream().filter(each -> method.takes(shop, List.of(each))).toList();
  }
}
