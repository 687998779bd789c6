package ejsp.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Routes with a row per job: columns of machine and time by turns, or cells such as "Saw (10)".
 * Beside a column Step, the pairs are the alternatives for that step.
 */
final class StepsAcross {
  private static final String NUMBER = "(?<time>\\d[\\d.,]{0,30})";
  private static final List<Pattern> MACHINE_AND_TIME =
      List.of(
          Pattern.compile("(?<machine>.{1,200}?) ?\\(" + NUMBER + "\\)"),
          Pattern.compile(NUMBER + " ?\\((?<machine>\\p{L}[^()]{0,200})\\)"),
          Pattern.compile("\\((?<machine>.{1,200}?)[,;] ?" + NUMBER + "\\)"),
          Pattern.compile("(?<machine>\\p{L}.{0,200}?) ?[:,;] ?" + NUMBER));

  private final Sheet sheet;
  private final Header header;
  private final List<StepTitle> machines;
  private final List<StepTitle> times;

  private StepsAcross(Sheet sheet, int index) {
    this.sheet = sheet;
    Row row = sheet.rows().get(index);
    header = new Header(Topic.ROUTES, row, index);
    List<StepTitle> titles =
        row.filled().stream().flatMap(cell -> StepTitle.of(cell).stream()).toList();
    // Beside "Machine 1", a column "Step 1" describes the work.
    List<StepTitle> named = only(StepTitle.Subject.MACHINE, titles);
    machines = named.isEmpty() ? only(StepTitle.Subject.STEP, titles) : named;
    times = only(StepTitle.Subject.TIME, titles);
  }

  static Optional<StepsAcross> in(Sheet sheet) {
    return IntStream.range(0, Math.min(sheet.top().size(), sheet.rows().size() - 1))
        .mapToObj(index -> new StepsAcross(sheet, index))
        .filter(StepsAcross::fits)
        .findFirst();
  }

  RouteRows read(Reading reading) {
    requirePairs();
    preferDistinctJobs();
    List<SheetCell> used = new ArrayList<>(List.of(job()));
    step().ifPresent(used::add);
    Stream.concat(machines.stream(), times.stream()).forEach(title -> used.add(title.cell()));
    List<Row> body = sheet.below(header.index, reading);
    List<Row> filled = body.stream().filter(row -> row.holdsData(used)).toList();
    Row titles = sheet.rows().get(header.index);
    List<JobColumn> jobColumns =
        JobColumn.under(JobColumn.titles(titles.besides(used), titles, reading), body, job(), used);
    jobColumns.forEach(column -> used.add(column.title()));
    reading.noteUnread(titles.besides(used));
    sheet.noteCellsWithoutHeader(header.index, body, used, reading);
    step()
        .ifPresentOrElse(
            step -> reading.note(step, "the machines in a row are read as choices for its step"),
            () -> Names.requireOnce(filled.stream().map(row -> row.under(job())), "job", reading));
    List<RouteRow> rows = new ArrayList<>();
    filled.forEach(row -> rows.addAll(steps(row, reading)));
    noteGuesses(rows, reading);
    return new RouteRows(
        rows, times.stream().map(StepTitle::cell).toList(), job().text(), jobColumns);
  }

  private void noteGuesses(List<RouteRow> rows, Reading reading) {
    StepTitle second = machines.get(1);
    if (step().isEmpty() && machines.get(0).number() < 0 && second.number() >= 0) {
      reading.note(
          second.cell(),
          second.cell().shown() + " is read as the job's next step, and not as another choice");
    }
    rows.stream()
        .map(RouteRow::machine)
        .filter(machine -> times.isEmpty() && NumberReader.looksLikeNumber(machine.text()))
        .findFirst()
        .ifPresent(
            machine ->
                reading.note(
                    machine,
                    "of two numbers in a cell, the first is read as the machine and the second as the time"));
  }

  private boolean fits() {
    if (machines.size() < 2 || jobTitle().isEmpty() || (header.isComplete() && isListed())) {
      return false;
    }
    SheetCell first = sheet.rows().get(header.index + 1).under(machines.get(0).cell());
    return times.size() >= 2 || (times.isEmpty() && split(first).isPresent());
  }

  /**
   * Whether the sheet is a plain list that only seems to have pairs, because of further columns
   * such as "Machine name" and "Cycle time".
   */
  private boolean isListed() {
    boolean hasNumbers = machines.stream().anyMatch(title -> title.number() >= 0);
    long wordings =
        machines.stream().map(title -> Spelling.key(title.cell().text())).distinct().count();
    return step().isPresent() || (!hasNumbers && wordings > 1);
  }

  /**
   * Where several columns could name the job, such as an order and a part, takes the one in which
   * no two rows are equal.
   */
  private void preferDistinctJobs() {
    List<Row> body = sheet.rows().subList(header.index + 1, sheet.rows().size());
    header.candidates(Column.JOB).stream()
        .filter(title -> step().isEmpty())
        .filter(
            title ->
                body.stream().map(row -> row.under(title).text()).distinct().count() == body.size())
        .findFirst()
        .ifPresent(title -> header.known.put(Column.JOB, title));
  }

  private void requirePairs() {
    for (int at = 0; !times.isEmpty() && at < Math.max(machines.size(), times.size()); at++) {
      if (at >= machines.size() || at >= times.size() || differ(machines.get(at), times.get(at))) {
        SheetCell odd = (at < machines.size() ? machines : times).get(at).cell();
        throw odd.error(
            "%s has no partner; give each step one column for its machine and one for its time"
                .formatted(odd.shown()));
      }
    }
  }

  /**
   * Whether a machine and a time belong to different steps. Excel adds arbitrary numbers to
   * repeated titles but not to the first, so numbers count only if the first titles have them.
   */
  private boolean differ(StepTitle machine, StepTitle time) {
    return machines.get(0).number() >= 0
        && times.get(0).number() >= 0
        && machine.number() != time.number();
  }

  private List<RouteRow> steps(Row row, Reading reading) {
    List<RouteRow> steps = new ArrayList<>();
    SheetCell job = row.under(job());
    SheetCell step = step().map(row::under).orElse(null);
    for (int at = 0; at < machines.size(); at++) {
      SheetCell machine = row.under(machines.get(at).cell());
      SheetCell time = times.isEmpty() ? machine : row.under(times.get(at).cell());
      if (RouteRow.next(job, machine, time).isPadding()) {
        continue;
      }
      Optional<List<SheetCell>> both =
          times.isEmpty() ? split(machine) : Optional.of(List.of(machine, time));
      both.ifPresentOrElse(
          pair -> steps.add(new RouteRow(job, step, pair.get(0), pair.get(1))),
          () -> reading.refuse(machine, "write the machine and the time, as in Saw (10)"));
    }
    if (steps.isEmpty()) {
      reading.refuse(job, "the job %s has no steps; fill them in".formatted(job.shown()));
    }
    return steps;
  }

  private static Optional<List<SheetCell>> split(SheetCell cell) {
    return MACHINE_AND_TIME.stream()
        .map(pattern -> pattern.matcher(Spelling.tidy(cell.text())))
        .filter(Matcher::matches)
        .findFirst()
        .map(parts -> List.of(cell.with(parts.group("machine")), cell.with(parts.group("time"))));
  }

  /**
   * The titles with this subject, in the order of their numbers if the first has one, and else from
   * the left.
   */
  private static List<StepTitle> only(StepTitle.Subject subject, List<StepTitle> titles) {
    List<StepTitle> same = titles.stream().filter(title -> title.subject() == subject).toList();
    // After "Time 1" and "Time 2", a plain "Duration" is their sum.
    return same.isEmpty() || same.get(0).number() < 0
        ? same
        : same.stream()
            .filter(title -> title.number() >= 0)
            .sorted(Comparator.comparingLong(StepTitle::number))
            .toList();
  }

  /** The title over the jobs, which may be an empty cell in the corner. */
  private Optional<SheetCell> jobTitle() {
    SheetCell first = sheet.rows().get(header.index + 1).cells().get(0);
    return Optional.ofNullable(header.known.get(Column.JOB))
        .or(
            () ->
                Optional.of(sheet.rows().get(header.index).under(first))
                    .filter(SheetCell::isBlank));
  }

  private SheetCell job() {
    return jobTitle().orElseThrow();
  }

  private Optional<SheetCell> step() {
    return Optional.ofNullable(header.known.get(Column.STEP));
  }
}
