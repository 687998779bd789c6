package ejsp.evolution;

import java.util.SplittableRandom;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.variable.RealVariable;

/** The framework's simulated binary crossover and polynomial mutation, applied to {@link Keys}. */
final class KeyVariation implements Variation {
  private final RivalParameters parameters;
  private final Brake brake;
  private final PM mutation;
  private final RealVariable first = new RealVariable(0, 1);
  private final RealVariable second = new RealVariable(0, 1);

  /** There are several draws per key, and the framework's generator is slow. */
  private final SplittableRandom random = new SplittableRandom(PRNG.getRandom().nextLong());

  KeyVariation(RivalParameters parameters, Brake brake) {
    this.brake = brake;
    this.parameters = parameters;
    mutation = new PM(1, parameters.mutationIndex());
  }

  @Override
  public String getName() {
    return "sbx+pm";
  }

  @Override
  public int getArity() {
    return 2;
  }

  @Override
  public Solution[] evolve(Solution[] parents) {
    // The brake is checked here too, as NSGA-II breeds a whole generation before it evaluates any.
    brake.check();
    Solution[] children = {parents[0].copy(), parents[1].copy()};
    if (random.nextDouble() < parameters.shared().crossoverRate()) {
      cross(Keys.of(children[0]).values, Keys.of(children[1]).values);
    }
    for (Solution child : children) {
      if (random.nextDouble() < parameters.shared().mutationRate()) {
        mutate(Keys.of(child).values);
      }
    }
    return children;
  }

  /** Does what {@link SBX#evolve} does: half of the keys are blended, and half change sides. */
  private void cross(double[] one, double[] other) {
    for (int index = 0; index < one.length; index++) {
      if (random.nextBoolean() && one[index] != other[index]) {
        SBX.evolve_asymmetric(
            first.withValue(one[index]),
            second.withValue(other[index]),
            parameters.crossoverIndex());
        one[index] = first.getValue();
        other[index] = second.getValue();
      }
      if (random.nextBoolean()) {
        double kept = one[index];
        one[index] = other[index];
        other[index] = kept;
      }
    }
  }

  private void mutate(double[] keys) {
    for (int index = 0; index < keys.length; index++) {
      if (random.nextInt(keys.length) == 0) {
        mutation.mutate(first.withValue(keys[index]));
        keys[index] = first.getValue();
      }
    }
  }
}
