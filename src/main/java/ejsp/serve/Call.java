package ejsp.serve;

import ejsp.runs.RunBook;
import ejsp.runs.RunEntry;
import java.util.Map;
import java.util.Objects;

/** A request that has been let in, with its fields and the variables of its path. */
record Call(Exchange exchange, Form form, Map<String, String> variables, RunBook book) {
  String variable(String name) {
    return Objects.requireNonNull(variables.get(name));
  }

  RunEntry run() {
    return run("id");
  }

  RunEntry run(String variable) {
    return book.named(variable(variable));
  }
}
