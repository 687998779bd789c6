package ejsp.serve;

import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.function.FailableConsumer;
import org.eclipse.jetty.http.pathmap.UriTemplatePathSpec;

/**
 * A method and a path, and what answers them.
 *
 * @param fields all that a request may have
 */
record Endpoint(
    String method,
    UriTemplatePathSpec path,
    List<String> fields,
    Burden burden,
    FailableConsumer<Call, IOException> action) {

  /** What a request asks of the server. */
  enum Burden {
    /** It is answered at once. */
    LIGHT,
    /** It reads a shop or a result, and so takes its turn. */
    HEAVY,
    /** The same, and it adds a run, for which there has to be room. */
    NEW_RUN
  }

  /** Takes a line such as "GET /api/runs/{id}/report pick", which ends in the fields. */
  static Endpoint of(String line, Burden burden, FailableConsumer<Call, IOException> action) {
    List<String> words = List.of(line.split(" ", -1));
    return new Endpoint(
        words.get(0),
        new UriTemplatePathSpec(words.get(1)),
        words.subList(2, words.size()),
        burden,
        action);
  }
}
