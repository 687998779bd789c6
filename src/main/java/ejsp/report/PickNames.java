package ejsp.report;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import java.util.Iterator;
import java.util.stream.Stream;

/** The name of every pick that some shop has, as it is typed on the command line. */
public final class PickNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Stream.concat(
            Criteria.ALL.stream().map(Criterion::superlative),
            Stream.of(Picks.BALANCED, Listed.REPAIRED))
        .map(PickNames::typed)
        .iterator();
  }

  static String typed(String pick) {
    return pick.replace(' ', '-');
  }
}
