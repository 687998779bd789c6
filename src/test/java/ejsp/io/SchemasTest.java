package ejsp.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import ejsp.Ejsp;
import ejsp.Solvers;
import ejsp.schedule.Objective;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.solver.Control;
import ejsp.solver.EnergyFloor;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.testing.Cases;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the published schemas against the readers and writers. */
class SchemasTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path SHOP_SCHEMA = Path.of("schemas/shop.schema.json");
  private static final Path RESULT_SCHEMA = Path.of("schemas/result.schema.json");
  private static final List<String> OTHER_VALUES =
      List.of("-1", "0.25", "true", "[]", "{}", "\"other\"");

  /** The refusals that rest on two places at once, which a schema cannot express. */
  private static final String CROSS_CHECK =
      ".*(is unknown|covers \\d+ |not among the products|has no family|no known length|stretch from|is not in the shop|never open|but no battery|but its battery holds|the price \\S+ from time|a price.s time).*";

  @TempDir Path folder;

  @Test
  void shopsThatWeShipOrWriteAreValid() throws IOException {
    Schema schema = schema(SHOP_SCHEMA);
    for (String shipped : List.of("instances", "src/test/resources/cases")) {
      try (Stream<Path> files = Files.list(Path.of(shipped))) {
        assertThat(files.filter(file -> file.toString().endsWith(".json")))
            .isNotEmpty()
            .allSatisfy(file -> assertThat(schema.validate(tree(file))).isEmpty());
      }
    }
    Path file = folder.resolve("shop.json");
    for (int seed = 0; seed < 20; seed++) {
      Shop shop = RandomShops.flexible(seed, RandomShops.Size.MEDIUM);
      ShopFiles.write(seed % 2 == 0 ? shop : RandomPlants.anyMix(shop, seed), file);
      assertThat(schema.validate(tree(file))).isEmpty();
    }
  }

  @Test
  void shopSchemaAndReaderAgree() throws IOException {
    JsonNode shop = JSON.readTree(FormatSamples.SHOP);
    JsonNode plant = JSON.readTree(FormatSamples.plant());
    assertThat(fieldsOf(JSON.createArrayNode().add(shop).add(plant)))
        .containsAll(declared(SHOP_SCHEMA));
    assertAgreement(schema(SHOP_SCHEMA), shop, ShopFiles::read);
    assertAgreement(schema(SHOP_SCHEMA), plant, ShopFiles::read);
  }

  @Test
  void resultSchemaAndReaderAgreeOnWhatWeWrite() throws IOException {
    Path file = Files.writeString(folder.resolve("result.json"), FormatSamples.result());
    ResultFiles.write(withAllParts(ResultFiles.read(file)), file);
    JsonNode result = tree(file);
    Set<String> written = fieldsOf(result);
    written.removeAll(fieldsOf(result.at("/run/parameters")));
    written.add("replan");
    written.addAll(fieldsOf(withChargesAndCost()));
    assertThat(written).isEqualTo(declared(RESULT_SCHEMA));
    assertAgreement(schema(RESULT_SCHEMA), result, ResultFiles::read);
  }

  @Test
  void shopSchemaStatesTheLimits() throws IOException {
    JsonNode properties = tree(SHOP_SCHEMA).get("properties");
    assertThat(Stream.of("jobs", "machines", "vehicles", "locations", "families", "products"))
        .map(list -> properties.get(list).get("maxItems").intValue())
        .containsExactly(
            Limits.JOBS,
            Limits.MACHINES,
            Limits.VEHICLES,
            Limits.LOCATIONS,
            Limits.FAMILIES,
            Limits.PRODUCTS);
    assertThat(properties.at("/calendars/maxProperties").intValue()).isEqualTo(Limits.CALENDARS);
  }

  private static Result withAllParts(Result sample) {
    Proof proof = sample.proof();
    Proof named =
        new Proof(
            proof.stages(),
            proof.completeFront(),
            proof.lowerBounds(),
            Map.of(Objective.MAKESPAN, "longest job"),
            new EnergyFloor(List.of(new EnergyFloor.Step(1, 2))));
    return new Result(
        sample.instance(),
        sample.vehicles(),
        sample.run(),
        named,
        sample.solutions(),
        List.of("in doubt"));
  }

  private JsonNode withChargesAndCost() throws IOException {
    Shop shop = Cases.shop("plant/battery").withTariff(Tariff.flat("EUR", 2));
    Result found =
        Ejsp.solve(
            Solvers.named("emoea"), Request.of(shop).withEvaluations(200), Control.unlimited());
    Path file = folder.resolve("charged.json");
    ResultFiles.write(found, file);
    assertThat(schema(RESULT_SCHEMA).validate(tree(file))).isEmpty();
    return tree(file).get("solutions");
  }

  private void assertAgreement(Schema schema, JsonNode valid, Consumer<Path> reader)
      throws IOException {
    assertThat(schema.validate(valid)).isEmpty();
    assertThat(refusal(valid, reader)).isEmpty();
    for (JsonNode changed : changes(valid)) {
      String refusal = refusal(changed, reader);
      if (refusal.isEmpty() || !refusal.lines().allMatch(line -> line.matches(CROSS_CHECK))) {
        assertThat(schema.validate(changed).isEmpty())
            .as("valid by the schema, where the reader says '%s': %s", refusal, changed)
            .isEqualTo(refusal.isEmpty());
      }
    }
  }

  private String refusal(JsonNode document, Consumer<Path> reader) throws IOException {
    try {
      reader.accept(Files.writeString(folder.resolve("changed.json"), document.toString()));
      return "";
    } catch (InvalidInputException e) {
      return e.getMessage();
    }
  }

  /** The document with one value replaced, one field dropped or one added, in every way. */
  private static List<JsonNode> changes(JsonNode document) throws IOException {
    List<JsonNode> changes = new ArrayList<>();
    for (JsonPointer place : places(document, JsonPointer.empty())) {
      for (String other : OTHER_VALUES) {
        JsonNode value = JSON.readTree(other);
        changes.add(changed(document, place.head(), parent -> set(parent, place.last(), value)));
      }
      if (document.at(place.head()).isObject()) {
        String name = place.last().getMatchingProperty();
        changes.add(changed(document, place.head(), parent -> ((ObjectNode) parent).remove(name)));
        changes.add(changed(document, place.head(), parent -> ((ObjectNode) parent).put("x", 1)));
      }
    }
    return changes;
  }

  private static JsonNode changed(JsonNode document, JsonPointer place, Consumer<JsonNode> change) {
    JsonNode copy = document.deepCopy();
    change.accept(copy.at(place));
    return copy;
  }

  private static void set(JsonNode parent, JsonPointer step, JsonNode value) {
    if (parent instanceof ArrayNode list) {
      list.set(step.getMatchingIndex(), value);
    } else {
      ((ObjectNode) parent).set(step.getMatchingProperty(), value);
    }
  }

  /** The places of all values inside this one. */
  private static List<JsonPointer> places(JsonNode node, JsonPointer here) {
    List<JsonPointer> places = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      places.add(here.appendProperty(field.getKey()));
      places.addAll(places(field.getValue(), here.appendProperty(field.getKey())));
    }
    for (int index = 0; node.isArray() && index < node.size(); index++) {
      places.add(here.appendIndex(index));
      places.addAll(places(node.get(index), here.appendIndex(index)));
    }
    return places;
  }

  private static Set<String> fieldsOf(JsonNode document) {
    Set<String> names = new TreeSet<>();
    places(document, JsonPointer.empty()).stream()
        .filter(place -> document.at(place.head()).isObject())
        .forEach(place -> names.add(place.last().getMatchingProperty()));
    return names;
  }

  private static Set<String> declared(Path schema) throws IOException {
    Set<String> names = new TreeSet<>();
    tree(schema).findValues("properties").stream()
        .flatMap(outer -> Stream.concat(Stream.of(outer), outer.findValues("properties").stream()))
        .forEach(properties -> properties.fieldNames().forEachRemaining(names::add));
    return names;
  }

  private static Schema schema(Path file) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(tree(file));
  }

  private static JsonNode tree(Path file) throws IOException {
    return JSON.readTree(file.toFile());
  }
}
