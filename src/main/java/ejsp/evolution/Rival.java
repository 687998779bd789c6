package ejsp.evolution;

import ejsp.Internal;

/** The algorithms that He et al. (2022) compare EMOEA with. */
@Internal
public enum Rival {
  NSGA2(new RivalParameters(new EmoeaParameters(50, 0.9, 0.2, 0.2), 20, 10)),
  SPEA2(new RivalParameters(new EmoeaParameters(60, 0.8, 0.3, 0.2), 20, 20)),
  MOEAD(new RivalParameters(new EmoeaParameters(91, 0.7, 0.3, 0.2), 20, 20));

  // The records are immutable, which Error Prone cannot see.
  @SuppressWarnings("ImmutableEnumChecker")
  private final RivalParameters paper;

  Rival(RivalParameters paper) {
    this.paper = paper;
  }

  /** The values of the paper's Table 5. That gives no OBL rate, so the rivals have EMOEA's. */
  public RivalParameters paper() {
    return paper;
  }
}
