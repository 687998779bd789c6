package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Decides which sheet or file holds which table. */
final class Contents {
  /** A sheet or file, which is read only if it holds a table. */
  record Entry(String name, Origin origin, Supplier<Sheet> reader) {}

  private Contents() {}

  static Map<Topic, Sheet> read(List<Entry> entries, Consumer<String> notes) {
    Map<Topic, Entry> chosen = new EnumMap<>(Topic.class);
    List<Entry> others = new ArrayList<>();
    for (Entry entry : entries) {
      Optional<Topic> topic = Topic.named(entry.name());
      if (topic.isPresent()) {
        choose(chosen, topic.get(), entry);
      } else if (!Spelling.isRemark(entry.name())) {
        others.add(entry);
      }
    }
    if (chosen.isEmpty() && others.size() == 1) {
      // Whatever a lone sheet is called, only routes make a shop by themselves.
      return Map.of(Topic.ROUTES, others.get(0).reader().get());
    }
    others.forEach(entry -> refuseSlip(entry, chosen.keySet()));
    if (!chosen.containsKey(Topic.ROUTES)) {
      throw noRoutes(entries);
    }
    if (!others.isEmpty()) {
      notes.accept(
          "not read: " + Spelling.some(others.stream().map(e -> e.origin().label()).toList()));
    }
    Map<Topic, Sheet> sheets = new EnumMap<>(Topic.class);
    chosen.forEach((topic, entry) -> sheets.put(topic, entry.reader().get()));
    return sheets;
  }

  private static void choose(Map<Topic, Entry> chosen, Topic topic, Entry entry) {
    Entry earlier = chosen.put(topic, entry);
    if (earlier != null) {
      throw entry
          .origin()
          .error(
              "%s holds the table %s too; keep one of them"
                  .formatted(earlier.origin().label(), topic.title()));
    }
  }

  private static void refuseSlip(Entry entry, Set<Topic> present) {
    for (Topic topic : Topic.values()) {
      if (!present.contains(topic) && topic.isMistypedAs(entry.name())) {
        throw entry.origin().error(topic.slip(entry.name()));
      }
    }
  }

  private static InvalidInputException noRoutes(List<Entry> entries) {
    String found = Spelling.some(entries.stream().map(entry -> entry.origin().label()).toList());
    return new InvalidInputException(
        "there is no table named Routes"
            + (found.isEmpty() ? "" : " (found: " + found + ")")
            + "; add one with the columns Job, Step, Machine and Time");
  }
}
