package ejsp.runs;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ejsp.io.OutputFile;
import ejsp.io.TextFiles;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a record as a JSON file with a version. */
final class StoredJson {
  private static final int VERSION = 1;
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private StoredJson() {}

  static void write(Record content, Path file) {
    ObjectNode tree = JSON.createObjectNode().put("version", VERSION);
    tree.setAll(JSON.<ObjectNode>valueToTree(content));
    OutputFile.write(file, tree.toPrettyString() + "\n");
  }

  static <T> T read(Path file, Class<T> type) {
    try {
      JsonNode tree = JSON.readTree(Files.readAllBytes(file));
      if (tree.path("version").asInt() > VERSION) {
        throw new InvalidInputException(file + ": a later release of ejsp wrote it; use that one");
      }
      if (tree.path("version").asInt() == VERSION) {
        return JSON.treeToValue(tree, type);
      }
      throw new InvalidInputException(file + ": it is damaged: it states no version");
    } catch (JacksonException e) {
      throw new InvalidInputException(file + ": it is damaged: it is not as ejsp wrote it", e);
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot read it: " + TextFiles.reason(e), e);
    }
  }
}
