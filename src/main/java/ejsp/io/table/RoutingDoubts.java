package ejsp.io.table;

import java.util.List;

/**
 * Says what follows from passing over a base quantity, which exported routings often have, since
 * the plan is then far from what its planner expects.
 */
final class RoutingDoubts {
  private RoutingDoubts() {}

  static void note(List<Sheet> routes, Reading reading) {
    routes.stream()
        .filter(RouteRows::isList)
        .flatMap(sheet -> Header.likeliest(Topic.ROUTES, sheet).unknown().stream())
        .forEach(title -> note(title, reading));
  }

  private static void note(SheetCell title, Reading reading) {
    String label = Spelling.letters(Heading.of(title).label());
    if (label.matches("(base|per|standard|std)(quantity|qty)|(lot|batch)size|per")) {
      reading.note(
          title,
          "each time counts for one piece, whatever %s says; divide those that are for several"
              .formatted(title.shown()));
    }
  }
}
