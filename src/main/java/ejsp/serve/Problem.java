package ejsp.serve;

import ejsp.runs.Journal;
import ejsp.runs.RefusedException;
import ejsp.shop.InvalidInputException;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;

/** A refusal with its status, as RFC 9457 describes it. */
final class Problem extends RuntimeException {
  private static final String RETRY_SECONDS = "5";

  private record Details(
      String type, String title, int status, String detail, List<String> faults) {}

  private final int status;
  private final List<String> faults;

  Problem(int status, String fault) {
    this(status, List.of(fault));
  }

  private Problem(int status, List<String> faults) {
    super(String.join("\n", faults));
    this.status = status;
    this.faults = faults;
  }

  static Problem of(Throwable failure, Journal journal) {
    if (failure instanceof Problem problem) {
      return problem;
    }
    if (failure instanceof RefusedException refusal) {
      return new Problem(statusOf(refusal), String.valueOf(refusal.getMessage()));
    }
    if (failure instanceof HttpException malformed) {
      return malformed(malformed.getCode(), malformed.getReason());
    }
    return new Problem(
        failure instanceof InvalidInputException
            ? HttpStatus.UNPROCESSABLE_ENTITY_422
            : HttpStatus.INTERNAL_SERVER_ERROR_500,
        journal.explain(failure));
  }

  /** For a request that Jetty has turned down. */
  static Problem malformed(int status, Object reason) {
    return new Problem(status, "the request cannot be read: " + reason);
  }

  /** A person who has followed a link gets a page, and all others get JSON. */
  void sendTo(Exchange exchange) {
    if (status == HttpStatus.UNAUTHORIZED_401) {
      exchange.header("WWW-Authenticate", "Bearer");
    } else if (status == HttpStatus.SERVICE_UNAVAILABLE_503) {
      exchange.header("Retry-After", RETRY_SECONDS);
    }
    String accepted = exchange.request().getHeaders().get(HttpHeader.ACCEPT);
    if (StringUtils.startsWith(accepted, "text/html") && !exchange.path().startsWith("/api/")) {
      exchange.send(status, Exchange.HTML, Templates.refusal(StringUtils.capitalize(getMessage())));
    } else {
      Details details =
          new Details(
              "about:blank",
              HttpStatus.getMessage(status),
              status,
              String.join("\n", faults),
              faults);
      exchange.send(status, "application/problem+json", Exchange.jsonOf(details));
    }
  }

  private static int statusOf(RefusedException refusal) {
    return switch (refusal.ground()) {
      case UNKNOWN_RUN -> HttpStatus.NOT_FOUND_404;
      case CONFLICT -> HttpStatus.CONFLICT_409;
      case BUSY -> HttpStatus.SERVICE_UNAVAILABLE_503;
      case NO_SPACE -> HttpStatus.INSUFFICIENT_STORAGE_507;
    };
  }
}
