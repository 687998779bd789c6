package ejsp.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.testing.ApiClient.FilePart;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody is let in. The requests are written out, since a client would not send such headers. */
class DoorkeeperTest extends WithServer {
  private int port;

  @Test
  void everyRouteNeedsTheToken() throws IOException {
    solvedPair();
    for (Endpoint endpoint : new Router(office, new Doorkeeper(site, Token.random())).endpoints()) {
      String line =
          endpoint.method() + " " + endpoint.path().getDeclaration().replaceAll("\\{\\w+}", "1");
      assertThat(ask(line, host())).as(line).startsWith("HTTP/1.1 401").contains("problem+json");
      assertThat(ask(line, host(), bearer() + "0")).as(line).startsWith("HTTP/1.1 401");
    }
    assertThat(ask("GET /api/runs?token=" + api.token(), host())).startsWith("HTTP/1.1 401");
    assertThat(ask("GET /?token=guess", host()))
        .startsWith("HTTP/1.1 401")
        .doesNotContain("Cookie");
    assertThat(stateOf(RUNS + "/1")).isEqualTo("done");
  }

  @Test
  void theAddressSwapsItsTokenForACookieThatChangesNothingWithoutOurOrigin() throws IOException {
    String run = solvedPair();
    String welcome = ask("GET /?token=" + api.token(), host());
    assertThat(welcome)
        .startsWith("HTTP/1.1 303")
        .contains("Location: /\r\n", "HttpOnly", "SameSite=Strict");
    String cookie = "Cookie: " + StringUtils.substringBetween(welcome, "Set-Cookie: ", ";");
    assertThat(ask("GET " + run, host(), cookie)).startsWith("HTTP/1.1 200");
    assertThat(ask("DELETE " + run, host(), cookie)).startsWith("HTTP/1.1 403");
    assertThat(ask("DELETE " + run, host(), cookie, "Origin: " + api.origin()))
        .startsWith("HTTP/1.1 204");
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://other.example", "http://127.0.0.1:1", "http://127.0.0.1", "null"})
  void anotherOriginIsRefusedEvenWithTheToken(String origin) throws IOException {
    assertThat(ask("GET /api/runs", host(), bearer(), "Origin: " + origin))
        .startsWith("HTTP/1.1 403")
        .doesNotContain("Access-Control");
  }

  @ParameterizedTest
  @ValueSource(strings = {"other.example", "localhost.other.example", "127.0.0.1.other.example:80"})
  void anotherHostIsRefusedEvenWithTheToken(String name) throws IOException {
    assertThat(ask("GET /api/runs", "Host: " + name, bearer())).startsWith("HTTP/1.1 403");
    assertThat(ask("GET /?token=" + api.token(), "Host: " + name)).doesNotContain("Cookie");
    assertThat(ask("GET /api/runs", "Host: localhost:9000", bearer())).startsWith("HTTP/1.1 200");
  }

  @Test
  void behindAProxyThePublicAddressIsLetInAndItsCookieNeedsTls() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    site = new Site("127.0.0.1", port, "https://Plan.example:443/");
    restart();
    String host = "Host: plan.example";
    assertThat(api.origin()).isEqualTo("https://plan.example");
    assertThat(ask("GET /?token=" + api.token(), host)).contains("; Secure");
    assertThat(ask("GET /api/runs", host, bearer(), "Origin: https://plan.example"))
        .startsWith("HTTP/1.1 200");
    assertThat(ask("GET /api/runs", host, bearer(), "Origin: http://plan.example"))
        .startsWith("HTTP/1.1 403");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/", "/runs/1", "/api/runs/1/report", "/nothing", "/%zz", "/api/runs?a=%zz"})
  void everyAnswerCarriesThePolicyAndNoTrace(String path) throws IOException {
    solvedPair();
    String answer = ask("GET " + path, host(), bearer());
    assertThat(StringUtils.substringBefore(answer, "\r\n\r\n"))
        .contains("Content-Security-Policy: default-src 'none'; script-src 'self';", "nosniff")
        .doesNotContain("unsafe", "Jetty");
    assertThat(answer).doesNotContain("org.eclipse", "Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/assets/../../desk.json",
        "/assets/..%2fopenapi.json",
        "/assets/version.txt",
        "/api/runs/../shop",
        "/api/runs/%2e%2e/result",
        "/api/runs/1/exports/..%2frun.json"
      })
  void noPathLeadsToAFile(String path) throws IOException {
    solvedPair();
    assertThat(ask("GET " + path, host(), bearer()))
        .matches("(?s)HTTP/1.1 40[04] .*problem\\+json.*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../../escaped.csv", "..\\\\..\\\\escaped.csv", "escaped.csv"})
  void theNameOfAnUploadIsOnlyText(String name) throws IOException {
    String run =
        ended(api.start(RUNS, FilePart.shop(name, "Job,Step,Machine,Time\nA,1,Saw,3\n"), BRIEFLY));
    assertThat(api.get(run).json().get("shop").asText()).isEqualTo("escaped");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files).noneMatch(file -> file.getFileName().toString().contains("escaped"));
    }
  }

  @Test
  void aShopsNameCannotBreakOutOfAHeader() {
    String shop = PAIR.replace("pair", "Süd\\\"\\r\\nSet-Cookie: a");
    String run = ended(api.start(RUNS, FilePart.shop("a.json", shop), BRIEFLY));
    assertThat(api.get(run + "/result").header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"Sud-Set-Cookie-a-run1-result.json\"");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTokenIsNewAtEachStartUnlessItIsKeptInAPrivateFile() throws IOException {
    String before = api.token();
    restart();
    assertThat(api.token()).hasSize(48).isNotEqualTo(before);
    Path file = folder.resolve("token");
    assertThat(Token.keptIn(file).text()).isEqualTo(Token.keptIn(file).text());
    assertThat(permissions(file)).isEqualTo("rw-------");
    assertThat(permissions(dataFolder())).isEqualTo("rwx------");
    Files.writeString(file, "secret");
    assertThatThrownBy(() -> Token.keptIn(file)).hasMessageContaining("holds no token");
  }

  private static String permissions(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  private String host() {
    return "Host: " + URI.create(api.origin()).getAuthority();
  }

  private String bearer() {
    return "Authorization: Bearer " + api.token();
  }

  private String ask(String line, String... headers) throws IOException {
    int own = port == 0 ? URI.create(api.origin()).getPort() : port;
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), own)) {
      String request =
          line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
