package ejsp.shop;

import ejsp.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places between which vehicles drive.
 *
 * @param distances in the order of {@code locations}, used as given
 * @param source where jobs and vehicles start
 * @param sink where finished jobs go; null if they stay at their last machine
 */
public record Layout(
    List<String> locations, Matrix distances, String source, @Nullable String sink) {
  public Layout {
    Limits.require("locations", locations.size(), Limits.LOCATIONS);
    locations = Require.some("locations", locations);
    locations.forEach(location -> Require.name("a location", location));
    Require.distinct("location", locations);
    if (distances.size() != locations.size()) {
      throw new InvalidInputException(
          "distances has "
              + distances.size()
              + " rows; give one for each of the "
              + locations.size()
              + " locations");
    }
    Require.known("source", source, locations);
    if (sink != null) {
      Require.known("sink", sink, locations);
    }
  }

  /** The location that a state names, or the source if it names none. */
  @Internal
  public String orSource(@Nullable String location) {
    return location == null ? source : location;
  }
}
