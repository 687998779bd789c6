package ejsp.serve;

import static ejsp.serve.Endpoint.Burden.LIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.report.Assets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;
import org.eclipse.jetty.http.HttpStatus;

/** The scripts, styles and examples. All are read at the start, so no request names a resource. */
final class StaticFiles {
  private static final String SCRIPTS =
      "api dom run-words charts shop-field order-form home run-list live plan downs replan compare";
  private static final List<String> EXAMPLES = List.of("week.xlsx", "gearbox.xlsx", "orders.json");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", Exchange.HTML,
          "json", Exchange.JSON,
          "js", "text/javascript;charset=utf-8",
          "css", "text/css;charset=utf-8",
          "csv", "text/csv;charset=utf-8",
          "svg", "image/svg+xml",
          "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final Map<String, byte[]> files = new HashMap<>();
  private final String description = Assets.read("/ejsp/serve/openapi.json");

  StaticFiles() {
    put("d3.js", Assets.chartLibrary());
    put("draw.js", "'use strict';\n" + Assets.drawingScripts());
    put("report.js", "'use strict';\n" + Assets.pageScripts());
    put("dark-charts.js", Assets.darkChartsScript());
    put("styles.css", Assets.styles() + Assets.read("/ejsp/serve/pages/serve.css"));
    for (String name : SCRIPTS.split(" ", -1)) {
      files.put(name + ".js", resource("scripts/" + name + ".js"));
    }
    EXAMPLES.forEach(name -> files.put(name, resource("examples/" + name)));
  }

  static String typeOf(String fileName) {
    return Objects.requireNonNull(TYPES.get(StringUtils.substringAfterLast(fileName, '.')));
  }

  List<Endpoint> endpoints() {
    return List.of(
        Endpoint.of("GET /assets/{name}", LIGHT, this::send),
        Endpoint.of(
            "GET /api/openapi.json",
            LIGHT,
            call -> call.exchange().send(Exchange.JSON, description)));
  }

  private void send(Call call) {
    String name = call.variable("name");
    byte[] bytes = files.get(name);
    if (bytes == null) {
      throw new Problem(HttpStatus.NOT_FOUND_404, "there is nothing at this address");
    }
    call.exchange().send(HttpStatus.OK_200, typeOf(name), bytes);
  }

  private void put(String name, String text) {
    files.put(name, text.getBytes(UTF_8));
  }

  private static byte[] resource(String name) {
    return Failable.get(() -> IOUtils.resourceToByteArray("/ejsp/serve/" + name));
  }
}
