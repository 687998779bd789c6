package ejsp.search.plant;

import ejsp.schedule.Criteria;
import ejsp.search.Weighting;
import java.util.List;

/**
 * The part of {@link PlantTuning} that differs for tardiness alone. There a way costs a third, as
 * no speed is tried, and only a late job has a price, so a job may take more room from the others.
 * {@code ./benchmark replans} shows what a change of those values does.
 *
 * @param mostJobsOut the most jobs taken out at once. With 5 too few tries pass, and one alone
 *     never makes room for another.
 * @param troubledShare how often the first of them is late or ends last. Both 0.05 and 0.5 did a
 *     little worse.
 * @param waysKept the ways kept to each operation of a job. 3 did worse, and saved little time.
 * @param mostMachineCharge for a machine's time. It makes a job prefer short setups and fast
 *     machines where it would pay for neither. For a front, both 2 and 10 did worse.
 * @param leastOverrunCharge for pushing a task past its latest end. For a front it is well above 1,
 *     because a few minutes can cost a night.
 * @param overrunSpread the factor up to which that charge is drawn higher. At the top a job takes
 *     only what is free.
 */
record InsertionTuning(
    int mostJobsOut,
    double troubledShare,
    int waysKept,
    double mostMachineCharge,
    double leastOverrunCharge,
    double overrunSpread) {
  private static final InsertionTuning USUAL =
      new InsertionTuning(
          /* mostJobsOut= */ 3,
          /* troubledShare= */ 0.25,
          /* waysKept= */ 6,
          /* mostMachineCharge= */ 5,
          /* leastOverrunCharge= */ 3.5,
          /* overrunSpread= */ 50);

  private static final InsertionTuning FOR_TARDINESS =
      new InsertionTuning(
          /* mostJobsOut= */ 2,
          /* troubledShare= */ 0.15,
          /* waysKept= */ 16,
          /* mostMachineCharge= */ 1,
          /* leastOverrunCharge= */ 1,
          /* overrunSpread= */ 20);

  static InsertionTuning of(Weighting weighting) {
    return weighting.criteria().equals(List.of(Criteria.TARDINESS)) ? FOR_TARDINESS : USUAL;
  }
}
