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
          "Prio",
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

  /** Further names, which release 1.0.0 did not know. */
  static List<String> later(Column column) {
    return switch (column) {
      case TIME -> List.of("Piece time", "Unit time", "Run", "Cycle");
      case FROM ->
          List.of(
              "From family",
              "From product",
              "From order",
              "From material",
              "From alloy",
              "From grade",
              "From colour",
              "From color",
              "From group",
              "Previous family",
              "Previous product",
              "Previous");
      case TO ->
          List.of(
              "To family",
              "To product",
              "To order",
              "To material",
              "To alloy",
              "To grade",
              "To colour",
              "To color",
              "To group",
              "Next family",
              "Next product",
              "Next");
      case SETTING -> List.of("Parameter", "Option", "Property", "Field");
      case ORDER ->
          numbered(
              "Job",
              "Order",
              "Work order",
              "Works order",
              "Production order",
              "Prod order",
              "Manufacturing order",
              "Shop order",
              "WO",
              "MO",
              "Batch",
              "Lot",
              "Sales order",
              "Customer order",
              "SO",
              "PO");
      case PRODUCT ->
          numbered("Product", "Part", "Item", "Article", "Material", "SKU", "Workpiece");
      case QUANTITY ->
          List.of(
              "Qty",
              "Order quantity",
              "Order qty",
              "Quantity ordered",
              "Qty ordered",
              "Ordered qty",
              "Ordered quantity",
              "Open quantity",
              "Open qty",
              "Planned quantity",
              "Planned qty",
              "Target quantity",
              "Target qty",
              "Pieces",
              "Pcs",
              "Units",
              "Lot size",
              "Batch size");
      case FAMILY ->
          List.of(
              "Setup family",
              "Product family",
              "Part family",
              "Material family",
              "Family name",
              "Setup group",
              "Changeover group",
              "Product group",
              "Material group");
      case AVAILABLE ->
          List.of(
              "Released",
              "Released on",
              "Release date/time",
              "Earliest start date",
              "Earliest",
              "Not before",
              "Available",
              "Material available",
              "Material ready",
              "Ready date");
      case WANTED ->
          List.of(
              "Due on",
              "Due date/time",
              "Requested delivery",
              "Requested delivery date",
              "Delivery",
              "Ship date",
              "Ship by",
              "Need by",
              "Need by date",
              "Promised",
              "Required",
              "Finish date",
              "Basic finish date");
      case OTHER_MACHINE ->
          Stream.of("Alternative", "Alternate", "Alt")
              .flatMap(
                  word ->
                      Stream.of(
                              "",
                              "s",
                              " machine",
                              " machines",
                              " work centre",
                              " work center",
                              " resource")
                          .map(word::concat))
              .toList();
      case LAG ->
          List.of(
              "Lag time",
              "Time lag",
              "Lag after",
              "Wait",
              "Wait after",
              "Wait time",
              "Waiting time",
              "Cooling",
              "Cooling time",
              "Cool down",
              "Curing",
              "Curing time",
              "Cure time",
              "Drying",
              "Drying time");
      case CALENDAR, OWN_CALENDAR ->
          List.of(
              "Calendar name",
              "Shift calendar",
              "Shift model",
              "Shift pattern",
              "Shift plan",
              "Pattern",
              "Schedule");
      case RESOURCE ->
          Stream.concat(
                  MACHINES.stream(),
                  Stream.of(
                      "Machines",
                      "Resources",
                      "Work centres",
                      "Work centers",
                      "Applies to",
                      "For",
                      "Who",
                      "Machine or vehicle",
                      "Machine/vehicle"))
              .toList();
      default -> StateTitles.others(column);
    };
  }

  private static List<String> numbered(String... nouns) {
    return Stream.of(nouns)
        .flatMap(noun -> NUMBERED.stream().map(ending -> (noun + " " + ending).strip()))
        .toList();
  }
}
