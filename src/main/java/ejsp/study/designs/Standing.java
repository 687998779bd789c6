package ejsp.study.designs;

import ejsp.front.Hypervolume;
import ejsp.schedule.Criterion;
import ejsp.study.statistics.Coverage;
import ejsp.study.statistics.Sample;
import ejsp.study.statistics.Significance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How an algorithm did on a shop, and against the first algorithm. The first has no tests.
 *
 * @param covered the share of its points that the first algorithm dominates, C(first, this)
 * @param covering the share of the first algorithm's points that it dominates, C(this, first)
 */
record Standing(
    int shop,
    int entrant,
    Sample hypervolume,
    Significance hypervolumeTest,
    Sample covered,
    Sample covering,
    Significance coverageTest) {
  /** The standing of each algorithm. Holm's correction is made within each indicator. */
  static List<Standing> on(Runs runs, int shop) {
    int count = runs.entrants().size();
    Hypervolume scale = runs.hypervolume(shop);
    List<Sample> volumes = each(0, count, entrant -> runs.sample(shop, entrant, scale::of));
    List<Sample> covered = each(1, count, entrant -> coverage(runs, shop, 0, entrant));
    List<Sample> covering = each(1, count, entrant -> coverage(runs, shop, entrant, 0));
    List<Significance> volumeTests =
        Significance.of(each(1, count, entrant -> volumes.get(0).minus(volumes.get(entrant))));
    List<Significance> coverageTests =
        Significance.of(each(0, count - 1, other -> covered.get(other).minus(covering.get(other))));

    Significance none = Significance.UNTESTED;
    List<Standing> standings = new ArrayList<>();
    standings.add(new Standing(shop, 0, volumes.get(0), none, new Sample(), new Sample(), none));
    for (int other = 0; other < count - 1; other++) {
      standings.add(
          new Standing(
              shop,
              other + 1,
              volumes.get(other + 1),
              volumeTests.get(other),
              covered.get(other),
              covering.get(other),
              coverageTests.get(other)));
    }
    return standings;
  }

  private static Sample coverage(Runs runs, int shop, int entrant, int other) {
    List<Criterion> criteria = runs.settings().criteria();
    return Sample.of(
        runs.settings().runs(),
        run ->
            runs.front(shop, entrant, run)
                .flatMap(
                    ours ->
                        runs.front(shop, other, run)
                            .map(theirs -> Coverage.of(ours, theirs, criteria)))
                .orElse(Double.NaN));
  }

  private static List<Sample> each(int from, int to, IntFunction<Sample> sample) {
    return IntStream.range(from, to).mapToObj(sample).toList();
  }
}
