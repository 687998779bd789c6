package ejsp.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.apache.commons.lang3.function.Failable;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;

/** A request and the way to answer it, once. No thread waits while an answer is on its way. */
record Exchange(Request request, Response response, Callback done) {
  static final String HTML = "text/html;charset=utf-8";
  static final String JSON = "application/json";

  private static final ObjectMapper MAPPER = new ObjectMapper();

  static String jsonOf(Object value) {
    return Failable.get(() -> MAPPER.writeValueAsString(value));
  }

  String path() {
    return Objects.requireNonNullElse(request.getHttpURI().getCanonicalPath(), "");
  }

  /** Jetty answers HEAD by leaving out the body of GET. */
  String method() {
    return HttpMethod.HEAD.is(request.getMethod()) ? "GET" : request.getMethod();
  }

  boolean isRead() {
    return method().equals("GET");
  }

  Fields query() {
    try {
      return Request.extractQueryParameters(request);
    } catch (RuntimeException e) {
      throw Problem.malformed(HttpStatus.BAD_REQUEST_400, "its query is not encoded as in a URL");
    }
  }

  void header(String name, String value) {
    response.getHeaders().put(name, value);
  }

  void json(Object value) {
    json(HttpStatus.OK_200, value);
  }

  void json(int status, Object value) {
    send(status, JSON, jsonOf(value));
  }

  void send(String type, String text) {
    send(HttpStatus.OK_200, type, text);
  }

  void send(int status, String type, String text) {
    send(status, type, text.getBytes(UTF_8));
  }

  void send(int status, String type, byte[] bytes) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
    response.write(true, ByteBuffer.wrap(bytes), done);
  }

  void sendNothing() {
    response.setStatus(HttpStatus.NO_CONTENT_204);
    done.succeeded();
  }
}
