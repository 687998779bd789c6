package ejsp.study.storage;

import java.io.Serializable;

/** A run's place in its study. All three count from 0. */
public record RunId(int shop, int entrant, int run) implements Serializable {
  /** The name holds numbers only, so that no shop's or algorithm's name can change the path. */
  String fileName() {
    return (shop + 1) + "-" + (entrant + 1) + "-" + (run + 1) + ".json";
  }
}
