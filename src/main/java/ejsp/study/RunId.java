package ejsp.study;

import java.io.Serializable;

/** A run's place in its study. All three count from 0. */
record RunId(int shop, int entrant, int run) implements Serializable {
  /** Numbers only, so that no name steers a path. */
  String fileName() {
    return (shop + 1) + "-" + (entrant + 1) + "-" + (run + 1) + ".json";
  }
}
