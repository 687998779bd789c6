package ejsp.shop;

/** How far the fleet gets in one go, by one of the rules that limit it. Places are positions. */
interface Reach {
  /** The least share of what one go allows that a leg takes. Above 1, no vehicle can make it. */
  double share(int from, int to, boolean loaded);

  /** Ends the sentence "no vehicle can carry a job from here to there", with cause and remedy. */
  String complaint(int from, int to, boolean loaded);
}
