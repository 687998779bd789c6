package ejsp.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import ejsp.report.Assets;
import ejsp.testing.ApiClient;
import ejsp.testing.ApiClient.Reply;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;

/** The OpenAPI file, against which every answer in the server's tests is held. */
final class Description {
  static final JsonNode FILE =
      Failable.get(() -> ApiClient.JSON.readTree(Assets.read("/ejsp/serve/openapi.json")));

  /** The statuses that any operation may answer with. */
  private static final List<Integer> BY_DEFAULT = List.of(400, 401, 403, 415, 500, 503);

  private Description() {}

  static JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? FILE.at(node.get("$ref").asText().substring(1)) : node;
  }

  static void requireToDescribe(Reply reply) {
    HttpRequest request = reply.response().request();
    for (var path : FILE.get("paths").properties()) {
      JsonNode operation = path.getValue().get(request.method().toLowerCase(Locale.ROOT));
      if (operation != null
          && request.uri().getPath().matches(path.getKey().replaceAll("\\{\\w+}", "[^/]+"))) {
        requireAmong(operation.get("responses"), reply);
      }
    }
  }

  private static void requireAmong(JsonNode responses, Reply reply) {
    String key = Integer.toString(reply.status());
    JsonNode listed =
        responses.get(!responses.has(key) && BY_DEFAULT.contains(reply.status()) ? "default" : key);
    assertThat(listed).as("%s: %s", reply.response(), reply.text()).isNotNull();
    if (reply.status() == 204) {
      return;
    }
    String type = StringUtils.substringBefore(reply.header("Content-Type"), ';');
    JsonNode content = resolved(listed).get("content").get(type);
    assertThat(content).as("%s as %s", reply.response(), type).isNotNull();
    if (content.has("schema")) {
      requireToFit(content.get("schema"), reply.json());
    }
  }

  /**
   * Clients have to allow for further properties, but we must not send one without describing it.
   */
  private static void requireToFit(JsonNode schema, JsonNode value) {
    ObjectNode whole = schema.deepCopy();
    whole.putObject("components").set("schemas", FILE.at("/components/schemas").deepCopy());
    whole
        .findParents("properties")
        .forEach(object -> ((ObjectNode) object).put("additionalProperties", false));
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(whole)
                .validate(value))
        .isEmpty();
  }
}
