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

  /** Only a number gets past here, so that no request can name a folder. */
  RunEntry run(String variable) {
    String id = variable(variable);
    if (!id.matches("[1-9]\\d{0,8}")) {
      throw RunBook.unknown("'" + id + "'");
    }
    return book.get(Integer.parseInt(id));
  }
}
