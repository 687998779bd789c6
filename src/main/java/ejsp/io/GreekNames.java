package ejsp.io;

import ejsp.io.MatlabText.MatlabTable;
import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The two Greek names in the files of He et al., which most code pages cannot hold. */
final class GreekNames {
  static final String PHI = "φ";
  static final String EPSILON = "ϵ";

  /** Other spellings of the two names. Windows writes f for φ in a code page that lacks it. */
  private static final Map<String, String> SPELLINGS =
      Map.of("phi", PHI, "ϕ", PHI, "f", PHI, "epsilon", EPSILON, "ε", EPSILON);

  private GreekNames() {}

  static String usual(String name) {
    return SPELLINGS.getOrDefault(name, name);
  }

  /** Gives the missing names to the tables that lost theirs, in the published order. */
  static void restore(
      List<MatlabTable> nameless, Map<String, MatlabTable> tables, Consumer<String> notes) {
    // A folder that states its machines' powers has no φ.
    List<String> missing =
        (tables.containsKey("P1") ? Stream.of(EPSILON) : Stream.of(PHI, EPSILON))
            .filter(name -> !tables.containsKey(name))
            .toList();
    if (!nameless.isEmpty() && nameless.size() != missing.size()) {
      throw new InvalidInputException(
          nameless.get(0).place()
              + ": a list has lost its name, as φ and ϵ do in some code pages;"
              + " write phi= for the machines and epsilon= for the vehicles");
    }
    for (int index = 0; index < nameless.size(); index++) {
      MatlabTable table = nameless.get(index);
      tables.put(missing.get(index), table);
      notes.accept(
          table.place() + ": a list has lost its name; taking it as " + missing.get(index));
    }
  }
}
