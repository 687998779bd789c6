package ejsp.serve;

import ejsp.runs.Office;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Takes each request past the doorkeeper to its endpoint, and makes a problem of each failure. */
final class Router extends Handler.Abstract {
  private static final Map<String, String> GUARDS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
              + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final Office office;
  private final Doorkeeper doorkeeper;
  private final List<Endpoint> endpoints;
  private final Turns turns = new Turns();

  Router(Office office, Doorkeeper doorkeeper) {
    this.office = office;
    this.doorkeeper = doorkeeper;
    endpoints =
        Stream.of(
                new RunsApi(office).endpoints(),
                new FilesApi(office).endpoints(),
                new Pages(office).endpoints(),
                new StaticFiles().endpoints())
            .flatMap(List::stream)
            .toList();
  }

  List<Endpoint> endpoints() {
    return endpoints;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Exchange exchange = guarded(request, response, callback);
    try {
      if (doorkeeper.admits(exchange)) {
        exchange = new Exchange(request, response, afterTheBody(request, callback));
        serve(endpointFor(exchange), exchange);
      }
    } catch (IOException | RuntimeException | Error e) {
      Problem.of(e, office.journal()).sendTo(exchange);
    }
    return true;
  }

  /** Answers a request that Jetty has turned down before it got here. */
  static boolean refuse(Request request, Response response, Callback callback) {
    Problem.malformed(response.getStatus(), request.getAttribute(ErrorHandler.ERROR_MESSAGE))
        .sendTo(guarded(request, response, callback));
    return true;
  }

  private static Exchange guarded(Request request, Response response, Callback callback) {
    Exchange exchange = new Exchange(request, response, callback);
    GUARDS.forEach(exchange::header);
    return exchange;
  }

  /**
   * Most clients read no answer until they have sent their upload. If the connection closed on
   * them, they would never learn why it was refused.
   */
  private static Callback afterTheBody(Request request, Callback callback) {
    return Callback.from(
        () -> {
          boolean waitsToSend =
              request.getHeaders().contains(HttpHeader.EXPECT)
                  && Request.getContentBytesRead(request) == 0;
          if (waitsToSend) {
            callback.succeeded();
          } else {
            Content.Source.consumeAll(request, callback);
          }
        },
        callback::failed);
  }

  private Endpoint endpointFor(Exchange exchange) {
    List<Endpoint> here =
        endpoints.stream().filter(each -> each.path().matches(exchange.path())).toList();
    if (here.isEmpty()) {
      throw new Problem(HttpStatus.NOT_FOUND_404, "there is nothing at this address");
    }
    for (Endpoint endpoint : here) {
      if (endpoint.method().equals(exchange.method())) {
        return endpoint;
      }
    }
    String allowed = here.stream().map(Endpoint::method).collect(Collectors.joining(", "));
    exchange.header("Allow", allowed);
    throw new Problem(HttpStatus.METHOD_NOT_ALLOWED_405, "this address takes only " + allowed);
  }

  private void serve(Endpoint endpoint, Exchange exchange) throws IOException {
    // Jetty asks only while the client waits for us, and a large report may take minutes.
    exchange.request().addIdleTimeoutListener(timeout -> false);
    long bytes = Math.max(0, exchange.request().getLength());
    Form.requireSmallEnough(bytes);
    if (endpoint.burden() == Endpoint.Burden.NEW_RUN) {
      office.intake().requireRoom(bytes);
    }
    try (Form form = new Form(exchange, office.data().drafts())) {
      form.requireOnly(endpoint.fields());
      Call call =
          new Call(exchange, form, endpoint.path().getPathParams(exchange.path()), office.book());
      if (endpoint.burden() == Endpoint.Burden.LIGHT) {
        endpoint.action().accept(call);
      } else {
        turns.take(() -> endpoint.action().accept(call));
      }
    }
  }
}
