package ejsp.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;

/** A program that uses the server's API, for tests and benchmarks. */
public final class ApiClient {
  public static final ObjectMapper JSON = new ObjectMapper();

  private static final String BOUNDARY = "a-line-that-no-file-holds";

  /** A file in a form. Any other field is a text such as "seed=2". */
  public static final class FilePart {
    private final String head;
    private final byte[] content;

    public FilePart(String field, String name, byte[] content) {
      head = "name=\"%s\"; filename=\"%s\"".formatted(field, name);
      this.content = content.clone();
    }

    public static FilePart shop(String name, String content) {
      return new FilePart("shop", name, content.getBytes(UTF_8));
    }

    public static FilePart shop(Path file) {
      return new FilePart(
          "shop", file.getFileName().toString(), Failable.get(() -> Files.readAllBytes(file)));
    }
  }

  /** What the server has answered. */
  public record Reply(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    public String text() {
      return new String(response.body(), UTF_8);
    }

    public JsonNode json() {
      return Failable.get(() -> JSON.readTree(response.body()));
    }

    public String detail() {
      return json().path("detail").asText();
    }
  }

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String address;
  private final Consumer<Reply> observer;

  /** Takes the address that the server has printed. The observer sees each reply. */
  public ApiClient(String address, Consumer<Reply> observer) {
    this.address = address;
    this.observer = observer;
  }

  public String address() {
    return address;
  }

  public String origin() {
    return StringUtils.substringBefore(address, "/?");
  }

  public String token() {
    return StringUtils.substringAfter(address, "token=");
  }

  public Reply get(String path) {
    return send("GET", path);
  }

  public Reply send(String method, String path, Object... fields) {
    HttpRequest.Builder request = request(path);
    if (fields.length == 0) {
      return send(request.method(method, BodyPublishers.noBody()));
    }
    return send(asForm(request).method(method, BodyPublishers.ofByteArray(form(fields))));
  }

  public Reply send(HttpRequest.Builder request) {
    Reply reply =
        new Reply(Failable.get(() -> http.send(request.build(), BodyHandlers.ofByteArray())));
    observer.accept(reply);
    return reply;
  }

  /** Submits a run, or a replan, that has to be accepted. Returns its path. */
  public String start(String path, Object... fields) {
    Reply reply = send("POST", path, fields);
    if (reply.status() != 201) {
      throw new AssertionError(reply.text());
    }
    return reply.header("Location");
  }

  /** Follows the run's events up to the first status that passes the test. */
  public JsonNode await(String run, Predicate<JsonNode> test) {
    try (Stream<String> lines = events(run)) {
      return lines
          .filter(line -> line.startsWith("data: "))
          .map(line -> Failable.get(() -> JSON.readTree(line.substring("data: ".length()))))
          .filter(test)
          .findFirst()
          .orElseThrow(() -> new AssertionError("it ended otherwise: " + get(run).text()));
    }
  }

  public JsonNode awaitFront(String run) {
    return await(run, status -> !status.get("front").isNull());
  }

  public JsonNode awaitEnd(String run) {
    return await(run, status -> !status.get("state").asText().matches("queued|solving"));
  }

  /** The lines of the run's events, as they come. */
  public Stream<String> events(String run) {
    return Failable.get(() -> http.send(request(run + "/events").build(), BodyHandlers.ofLines()))
        .body();
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(origin() + path))
        .timeout(Duration.ofMinutes(2))
        .header("Authorization", "Bearer " + token());
  }

  public static HttpRequest.Builder asForm(HttpRequest.Builder request) {
    return request.header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
  }

  public static byte[] form(Object... fields) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Object field : fields) {
      if (field instanceof FilePart file) {
        part(file.head, file.content, body);
      } else {
        String[] pair = field.toString().split("=", 2);
        part("name=\"" + pair[0] + "\"", pair[1].getBytes(UTF_8), body);
      }
    }
    body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return body.toByteArray();
  }

  private static void part(String head, byte[] content, ByteArrayOutputStream body) {
    body.writeBytes(
        ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + head + "\r\n\r\n")
            .getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes("\r\n".getBytes(UTF_8));
  }
}
