package ejsp.io.table;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells one reading of the tables which additions count, and keeps where it met any. */
final class Additions {
  private final Set<Addition> allowed;
  private final Map<Addition, Set<String>> met = new EnumMap<>(Addition.class);
  private boolean areMeant;
  private boolean areConfirmed;

  Additions(Set<Addition> allowed) {
    this.allowed = Set.copyOf(allowed);
  }

  /** Whether an addition counts. Ask only where the tables have it, and say what it is there. */
  boolean counts(Addition addition, String what) {
    met.computeIfAbsent(addition, unused -> new LinkedHashSet<>()).add(what);
    return allowed.contains(addition);
  }

  boolean countsColumn(Addition addition, SheetCell title) {
    return counts(addition, "the column " + title.shown() + " of " + title.origin().label());
  }

  /** The places where the reading met an addition. */
  List<String> places(Addition addition) {
    return List.copyOf(met.getOrDefault(addition, Set.of()));
  }

  /** The places of all additions that were met and count. */
  List<String> counted() {
    return met.keySet().stream()
        .filter(allowed::contains)
        .flatMap(each -> places(each).stream())
        .distinct()
        .toList();
  }

  /** The tables set a clock, so a plan without their dates, shifts or orders would be of no use. */
  void markMeant() {
    areMeant = true;
  }

  /** The tables state their version, so nobody relies on what an earlier release made of them. */
  void confirm() {
    areMeant = true;
    areConfirmed = true;
  }

  boolean areMeant() {
    return areMeant;
  }

  boolean areConfirmed() {
    return areConfirmed;
  }
}
