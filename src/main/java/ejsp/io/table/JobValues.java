package ejsp.io.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Takes one value for each job from columns that may give it in several rows. */
final class JobValues {
  private JobValues() {}

  /** Refuses a cell that the reader refuses, one without a job, and two that disagree. */
  static <T> Map<String, T> of(
      List<JobColumn> columns,
      Names jobs,
      String what,
      Reading reading,
      Function<SheetCell, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    Map<String, SheetCell> firsts = new HashMap<>();
    for (JobColumn.JobValue each :
        columns.stream().flatMap(column -> column.values().stream()).toList()) {
      SheetCell cell = each.cell();
      Optional<T> value = reading.faults().attempt(() -> reader.apply(cell));
      if (each.job().isBlank()) {
        reading.refuse(cell, cell.shown() + " stands in a row without a job; move or delete it");
      } else if (value.isPresent() && jobs.has(each.job())) {
        String job = jobs.find(each.job()).orElseThrow();
        SheetCell first = firsts.computeIfAbsent(job, unused -> cell);
        if (!values.computeIfAbsent(job, unused -> value.get()).equals(value.get())) {
          reading.refuse(
              cell,
              "the %s of '%s' is %s here, but %s in %s; give it one"
                  .formatted(what, job, cell.shown(), first.shown(), first.place()));
        }
      }
    }
    return values;
  }
}
