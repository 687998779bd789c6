package ejsp.io.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * What other programs and planners call our columns. Most optional columns have no such names,
 * since a wrong guess would change a shop that can be read without them.
 */
final class Synonyms {
  private static final List<String> NUMBERED =
      List.of("", "No", "Nr", "Number", "Num", "ID", "Code", "Name");

  private static final List<String> JOBS =
      numbered(
          "Job",
          "Order",
          "Work order",
          "Works order",
          "Production order",
          "Shop order",
          "WO",
          "Batch",
          "Lot",
          "Part",
          "Workpiece",
          "Product",
          "Item");
  private static final List<String> STEPS =
      numbered("Step", "Operation", "Op", "Sequence", "Seq", "Op seq", "Operation sequence")
          .stream()
          // These say what is done, and not when.
          .filter(name -> !name.endsWith("Name") && !name.endsWith("Code"))
          .toList();
  private static final List<String> MACHINES =
      numbered(
          "Machine",
          "Work centre",
          "Work center",
          "Workstation",
          "Station",
          "Resource",
          "Equipment");
  private static final List<String> UNITS =
      List.of("Minutes", "Mins", "Hours", "Hrs", "Seconds", "Secs");
  private static final List<String> TIMES =
      List.of(
          "Run time",
          "Running time",
          "Process time",
          "Proc time",
          "Machining time",
          "Machine time",
          "Operation time",
          "Op time",
          "Standard time",
          "Std time",
          "Work time",
          "Cycle time",
          "Run hours",
          "Run minutes",
          "Machine hours",
          "Machine minutes");

  private static final List<String> DUE_TIMES =
      List.of(
          "Due by",
          "Due at",
          "Job due",
          "Job due date",
          "Order due",
          "Order due date",
          "Delivery date",
          "Required date",
          "Required by",
          "Need date",
          "Needed by",
          "Promised date",
          "Promise date",
          "Finish by",
          "Complete by",
          "Latest finish");

  private static final List<String> WEIGHTS =
      List.of(
          "Tardiness weight",
          "Priority weight",
          "Weighting",
          "Lateness penalty",
          "Tardiness penalty");

  private Synonyms() {}

  /** The other names of a column, the likeliest first. */
  static List<String> of(Column column) {
    return switch (column) {
      case JOB -> JOBS;
      case STEP -> STEPS;
      case MACHINE -> MACHINES;
      case VEHICLE -> numbered("Vehicle", "AGV");
      case TIME -> Stream.concat(TIMES.stream(), UNITS.stream()).toList();
      case SETUP_TIME ->
          Stream.concat(Stream.of("Changeover time", "Changeover"), UNITS.stream()).toList();
      case DUE -> DUE_TIMES;
      case WEIGHT -> WEIGHTS;
      default -> List.of();
    };
  }

  private static List<String> numbered(String... nouns) {
    return Stream.of(nouns)
        .flatMap(noun -> NUMBERED.stream().map(ending -> (noun + " " + ending).strip()))
        .toList();
  }
}
