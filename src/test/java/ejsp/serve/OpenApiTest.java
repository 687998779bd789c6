package ejsp.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import ejsp.report.Export;
import ejsp.runs.RunState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiTest extends WithServer {
  @Test
  void theFileHasEachRouteWithItsFieldsAndNoOther() {
    List<String> routed =
        new Router(office, new Doorkeeper(site, Token.random()))
            .endpoints().stream()
                .filter(each -> each.path().getDeclaration().startsWith("/api/"))
                .map(
                    each ->
                        line(each.method(), each.path().getDeclaration(), each.fields().stream()))
                .toList();
    List<String> described = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : Description.FILE.get("paths").properties()) {
      path.getValue()
          .propertyStream()
          .filter(operation -> !operation.getKey().equals("parameters"))
          .map(operation -> line(operation.getKey(), path.getKey(), fields(operation.getValue())))
          .forEach(described::add);
    }
    assertThat(described).containsExactlyInAnyOrderElementsOf(routed);
  }

  @Test
  void itsListsAreThoseOfTheCode() {
    assertThat(texts("/components/schemas/Run/properties/state/enum"))
        .isEqualTo(Arrays.stream(RunState.values()).map(RunState::toString).toList());
    assertThat(texts("/paths/~1api~1runs~1{id}~1exports~1{file}/get/parameters/0/schema/enum"))
        .isEqualTo(Arrays.stream(Export.values()).map(Export::fileName).toList());
  }

  @Test
  void theServerHandsItOutAndNoReferenceInItDangles() {
    JsonNode served = api.get("/api/openapi.json").json();
    assertThat(served).isEqualTo(Description.FILE);
    assertThat(served.findParents("$ref"))
        .isNotEmpty()
        .noneMatch(reference -> Description.resolved(reference).isMissingNode());
  }

  private static Stream<String> fields(JsonNode operation) {
    return Stream.concat(
        operation
            .path("parameters")
            .valueStream()
            .map(Description::resolved)
            .filter(parameter -> parameter.get("in").asText().equals("query"))
            .map(parameter -> parameter.get("name").asText()),
        operation
            .at("/requestBody/content/multipart~1form-data/schema/properties")
            .propertyStream()
            .map(Map.Entry::getKey));
  }

  private static String line(String method, String path, Stream<String> fields) {
    return method.toUpperCase(Locale.ROOT) + " " + path + " " + fields.sorted().toList();
  }

  private static List<String> texts(String pointer) {
    return Description.FILE.at(pointer).valueStream().map(JsonNode::asText).toList();
  }
}
