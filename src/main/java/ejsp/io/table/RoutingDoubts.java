package ejsp.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Notices routings whose times are for several pieces, as exported ones often are. We take each
 * time for one piece, so the plan would be far from what its planner expects.
 */
final class RoutingDoubts {
  private static final Pattern PER_SEVERAL =
      Pattern.compile("(?i)(/|[ _(]per)[ _]?(batch|lot|order|\\d\\d+)");

  private RoutingDoubts() {}

  static void note(List<Sheet> routes, Reading reading) {
    routes.stream()
        .filter(RouteRows::isList)
        .map(sheet -> Header.likeliest(Topic.ROUTES, sheet))
        .flatMap(
            header ->
                Stream.concat(
                    header.unknown().stream().filter(RoutingDoubts::isBaseQuantity),
                    Stream.ofNullable(header.known.get(Column.TIME))
                        .filter(RoutingDoubts::isForSeveral)))
        .forEach(
            title ->
                reading.note(
                    title,
                    "each time counts for one piece, whatever %s says; divide those that are for several"
                        .formatted(title.shown())));
  }

  /** Whether a title is like "Time per batch" or "Time (min/100)". */
  static boolean isForSeveral(SheetCell title) {
    return PER_SEVERAL.matcher(title.text()).find();
  }

  private static boolean isBaseQuantity(SheetCell title) {
    return Spelling.letters(Heading.of(title).label())
        .matches("(base|per|standard|std)(quantity|qty)|(lot|batch)size|per");
  }
}
