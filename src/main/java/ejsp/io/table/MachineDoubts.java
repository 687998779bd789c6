package ejsp.io.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Warns of a machine's name that may stand for several machines, or for none. */
final class MachineDoubts {
  private static final Pattern EITHER = Pattern.compile("[/|\\\\]| or ");
  private static final Pattern LIST = Pattern.compile(" ?[/|\\\\,;+&] ?| or | and ");
  private static final Pattern WITH_TIME = Pattern.compile("\\(\\d[\\d.,]*\\) ?\\p{L}|:\\d");
  private static final Set<String> FILLERS = Set.of("or", "and", "any", "either");
  private static final int LONGEST = 100;

  private final Names machines;
  private final boolean areListed;

  /** Each name as its words, with single spaces between them. */
  private final Set<String> known;

  /**
   * Prepares the check.
   *
   * @param areListed whether the table Machines names them, which shows that they are meant
   */
  MachineDoubts(Names machines, boolean areListed) {
    this.machines = machines;
    this.areListed = areListed;
    known =
        machines.all().stream()
            .map(name -> String.join(" ", words(name)))
            .collect(Collectors.toSet());
  }

  void note(Reading reading) {
    Doubts doubts = new Doubts(reading, "machines");
    List<String> names =
        machines.typedFreely().stream().filter(name -> name.length() <= LONGEST).toList();
    long words = names.stream().filter(name -> !NumberReader.looksLikeNumber(name)).count();
    for (String name : names) {
      SheetCell cell = machines.cell(name);
      boolean isOddOne = words == 1 && names.size() > 3 && !NumberReader.looksLikeNumber(name);
      if (namesTwo(words(name)) || (!areListed && (isList(name) || namesAKind(name)))) {
        doubts.add(
            cell,
            "%s is read as one machine of its own; for a choice, give each machine a row with the same job and step"
                .formatted(cell.shown()));
      } else if (!areListed && (isOddOne || NameDoubts.isNoName(name))) {
        doubts.add(cell, cell.shown() + " is read as the name of a machine; see that it is one");
      }
    }
    doubts.close();
  }

  /** Whether a name lists several machines, as "Saw / Lathe" does and "M/C 4" does not. */
  private boolean isList(String name) {
    String key = Spelling.key(name);
    List<String> parts = List.of(LIST.split(key));
    boolean offersAChoice =
        EITHER.matcher(key).find() && parts.stream().allMatch(part -> part.length() >= 2);
    boolean hasAKnownPart =
        parts.stream().anyMatch(part -> known.contains(String.join(" ", words(part))));
    return (parts.size() > 1 && (offersAChoice || hasAKnownPart)) || WITH_TIME.matcher(key).find();
  }

  /** Whether the words name two known machines, as in "M1 M2" or "Lathe 1-2". */
  private boolean namesTwo(List<String> words) {
    List<String> bare = words.stream().filter(word -> !FILLERS.contains(word)).toList();
    for (int cut = 1; cut < bare.size(); cut++) {
      String right = String.join(" ", bare.subList(cut, bare.size()));
      String sibling = String.join(" ", bare.subList(0, cut - 1)) + " " + right;
      if (known.contains(String.join(" ", bare.subList(0, cut)))
          && (known.contains(right) || (StringUtils.isNumeric(right) && known.contains(sibling)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a name stands for a kind of machine, as "Any lathe" does beside "Lathe 1" and "Lathe
   * 2".
   */
  private boolean namesAKind(String name) {
    String kind =
        words(name).stream()
            .filter(word -> !FILLERS.contains(word))
            .collect(Collectors.joining(" "));
    return known.contains(kind + " 1") && known.contains(kind + " 2");
  }

  private static List<String> words(String name) {
    String spaced = Spelling.key(name).replaceAll("[^\\p{L}\\d]+|(?<=\\p{L})(?=\\d)", " ");
    return List.of(StringUtils.split(spaced, ' '));
  }
}
