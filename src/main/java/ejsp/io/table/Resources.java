package ejsp.io.table;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The machines and then the vehicles under one numbering, for tables that may name either. */
record Resources(Names machines, Names vehicles, Reading reading) {
  List<String> names() {
    return Stream.concat(machines.all().stream(), vehicles.all().stream()).toList();
  }

  /** Whether a row names none in particular. */
  boolean areAllIn(Table table, Row row) {
    return table
        .filled(row, Column.RESOURCE)
        .map(this::saysAll)
        .orElse(table.filled(row, Column.VEHICLE).isEmpty());
  }

  /** Those that a row names in its columns of machines and vehicles. */
  Set<Integer> namedIn(Table table, Row row) {
    Set<Integer> named = new TreeSet<>();
    table
        .filled(row, Column.RESOURCE)
        .ifPresent(
            list -> parts(list).forEach(cell -> named.addAll(find(cell, machines.has(cell)))));
    table
        .filled(row, Column.VEHICLE)
        .ifPresent(
            list ->
                parts(list)
                    .forEach(
                        cell ->
                            named.addAll(
                                saysAll(cell)
                                    ? range(machines.all().size(), names().size())
                                    : find(cell, false))));
    return named;
  }

  private List<SheetCell> parts(SheetCell list) {
    return NameLists.parts(list, this::has);
  }

  private boolean has(SheetCell cell) {
    return machines.has(cell) || vehicles.has(cell);
  }

  private boolean saysAll(SheetCell cell) {
    return cell.text().equals(SetupTable.ANY) || (!has(cell) && NameLists.saysAll(cell));
  }

  private List<Integer> find(SheetCell cell, boolean isMachine) {
    int first = machines.all().size();
    String kind = Spelling.key(cell.text()).replaceFirst("^all ", "");
    if (saysAll(cell)) {
      return range(0, names().size());
    }
    if (!isMachine && vehicles.has(cell)) {
      return List.of(first + vehicles.position(vehicles.find(cell).orElseThrow()));
    }
    if (!isMachine && kind.matches("machines|vehicles|agvs")) {
      return kind.equals("machines") ? range(0, first) : range(first, names().size());
    }
    if (!has(cell) && machines.isComplete() && vehicles.isComplete()) {
      reading.refuse(
          cell,
          "%s is no machine or vehicle; write All, or use one of %s"
              .formatted(cell.shown(), Spelling.some(names())));
    }
    return machines.has(cell)
        ? List.of(machines.position(machines.find(cell).orElseThrow()))
        : List.of();
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }
}
