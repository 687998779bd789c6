package ejsp.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Finds jobs, machines and vehicles by id. */
final class Ids {
  private Ids() {}

  static <T> Map<String, Integer> index(List<T> items, Function<T, String> id) {
    Map<String, Integer> index = new HashMap<>();
    items.forEach(item -> index.put(id.apply(item), index.size()));
    return index;
  }

  static int find(Map<String, Integer> index, String id) {
    return Objects.requireNonNull(index.get(id), id);
  }
}
