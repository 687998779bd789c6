package ejsp.io.table;

import ejsp.shop.Units;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Setups as matrices, from the name on the left to the name on top. Several may stand one under the
 * other, each with its machine above it, in its corner or in a column Machine.
 */
final class SetupMatrices {
  private final List<Row> rows;
  private final Reading reading;
  private final List<SetupSheet.TypedChange> changes = new ArrayList<>();
  private final List<SheetCell> timeTitles = new ArrayList<>();

  /** The names that head a row of times. A header is known by having them too. */
  private final Set<String> sideNames = new HashSet<>();

  private SetupMatrices(Sheet sheet, Reading reading) {
    this.reading = reading;
    rows = sheet.rows().stream().filter(row -> !row.filled().isEmpty()).toList();
    rows.forEach(row -> side(row).ifPresent(cell -> sideNames.add(Spelling.key(cell.text()))));
  }

  /** Empty if the sheet has no matrix. */
  static Optional<SetupSheet> read(Sheet sheet, Reading reading) {
    return new SetupMatrices(sheet, reading).read();
  }

  private Optional<SetupSheet> read() {
    long count = rows.stream().filter(this::isHeader).count();
    List<SheetCell> captions = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      if (isHeader(row)) {
        List<Row> body =
            rows.stream().skip(at + 1L).takeWhile(each -> side(each).isPresent()).toList();
        if (!body.isEmpty()) {
          matrix(row, body, captions, count > 1);
        }
        at += body.size();
        captions = new ArrayList<>();
      } else if (!changes.isEmpty() && side(row).isPresent()) {
        reading.refuse(
            row.filled().get(0),
            "these setups have no header above them; name the columns of each matrix");
      } else {
        captions.addAll(0, row.filled());
      }
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(new SetupSheet(changes, timeTitles, false));
  }

  private void matrix(Row header, List<Row> body, List<SheetCell> above, boolean hasSiblings) {
    SheetCell corner = header.under(side(body.get(0)).orElseThrow());
    List<SheetCell> titles =
        header.besides(List.of()).stream().filter(cell -> cell.column() > corner.column()).toList();
    List<SheetCell> left =
        header.filled().stream().filter(cell -> cell.column() <= corner.column()).toList();
    List<SheetCell> captions = Stream.concat(left.stream(), above.stream()).toList();
    SheetCell unit =
        Stream.concat(captions.stream(), Stream.of(corner.with(corner.origin().name())))
            .filter(cell -> Units.hoursIn(TimeTitles.unit(cell)).isPresent())
            .findFirst()
            .orElse(corner.with(""));
    timeTitles.add(unit);
    SetupScope scope = SetupScope.titled(corner, captions, hasSiblings);
    for (Row row : body) {
      scope =
          left.stream()
              .filter(title -> title.column() < corner.column() && Column.RESOURCE.rank(title) >= 0)
              .map(row::under)
              .filter(cell -> !cell.isBlank())
              .map(SetupScope::named)
              .findFirst()
              .orElse(scope);
      for (SheetCell to : titles) {
        add(new SetupSheet.TypedChange(scope, row.under(corner), to, row.under(to), unit));
      }
    }
  }

  private void add(SetupSheet.TypedChange change) {
    if (!change.time().isLeftOut()) {
      changes.add(change);
    } else if (!Spelling.key(change.from().text()).equals(Spelling.key(change.to().text()))) {
      reading.noteOnce(
          change.time(),
          "a change without a time in its matrix takes none, unless a matrix for all machines gives one");
    }
  }

  private boolean isHeader(Row row) {
    return side(row).isEmpty()
        && row.filled().stream()
                .filter(cell -> sideNames.contains(Spelling.key(cell.text())))
                .count()
            >= 2;
  }

  /** The name in front of a row's times. Empty if it has no times. */
  private static Optional<SheetCell> side(Row row) {
    List<SheetCell> cells = row.filled();
    return IntStream.range(1, cells.size())
        .filter(
            at ->
                Dates.isNumber(cells.get(at))
                    || cells.get(at).isLeftOut()
                    || Durations.showsUnit(cells.get(at)))
        .mapToObj(at -> cells.get(at - 1))
        .findFirst();
  }
}
