package ejsp.evolution;

import ejsp.Internal;
import org.moeaframework.core.spi.RegisteredOperatorProvider;

/** Makes EMOEA's operators the framework's defaults for a {@link Chromosome}. */
@Internal
public final class ShopOperators extends RegisteredOperatorProvider {
  private static final String CROSSOVER = "layer-crossover";
  private static final String MUTATION = "swap-mutation";

  public ShopOperators() {
    EmoeaParameters paper = EmoeaParameters.PAPER;
    register(CROSSOVER, (properties, problem) -> new LayerCrossover(paper.crossoverRate()));
    register(MUTATION, (properties, problem) -> new SwapMutation(paper.mutationRate()));
    setCrossoverHint(Chromosome.class, CROSSOVER);
    setMutationHint(Chromosome.class, MUTATION);
  }
}
