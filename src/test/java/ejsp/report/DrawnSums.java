package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds up the power curve, the shares and the completions that the scripts work out. */
final class DrawnSums {
  private static final String SUMS =
      """
      (report) => {
        const view = viewOf(report);
        const end = view.schedule.values.makespan;
        const idle = (row) => usageOf(row, end).standby * openTime(row.hours, row.ready, end);
        return d3.range(5)
          .map((term) => d3.sum(view.curve, (step) => step.powers[term] * duration(step)))
          .concat(d3.sum(view.rows.filter((row) => row.type === 'machine'), idle))
          .concat(d3.max(view.jobs, (job) => job.finish) ?? report.now)
          .concat(d3.sum(lateJobs(view.jobs), (job) => job.weight * job.lateness))
          .join(' ');
      }""";

  private DrawnSums() {}

  /** Takes the schedule's number, and the seed that a failure is to name. */
  static void requireCheckersValues(CheckedResult result, int number, long seed) {
    Schedule checked = result.schedules.get(number - 1);
    Objectives values = checked.objectives();
    List<Double> expected = new ArrayList<>(checked.energy().terms());
    expected.addAll(List.of(values.idleTime(), values.makespan()));
    expected.add(
        values.criteria().contains(Criteria.TARDINESS) ? values.get(Criteria.TARDINESS) : 0);
    String data = Report.of(List.of(result)).selecting(Integer.toString(number)).data();
    String sums = Drawn.DRAWING.call(SUMS, data, "");
    assertThat(Arrays.stream(sums.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .as("seed %s", seed)
        .containsExactly(expected.stream().mapToDouble(value -> value).toArray(), within(1e-3));
  }
}
