package ejsp.serve;

import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.HostPort;

/** Lets a request in only if it is meant for this server, from its own page, with the token. */
record Doorkeeper(Site site, Token token) {
  private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1", "[::1]");
  private static final String BEARER = "Bearer ";

  /** False if it has answered the request itself. */
  boolean admits(Exchange exchange) {
    Request request = exchange.request();
    requireOwnHost(request);
    requireOwnOrigin(request);
    if (exchange.isRead() && exchange.path().equals("/") && exchange.query().get("token") != null) {
      welcome(exchange);
      return false;
    }
    if (!hasBearer(request)) {
      requireCookie(exchange);
    }
    return true;
  }

  /** Another site may point its name at this machine, and its pages would then count as ours. */
  private void requireOwnHost(Request request) {
    String name = hostName(request);
    if (!LOOPBACK.contains(name)
        && !name.equals(Request.getLocalAddr(request))
        && !name.equalsIgnoreCase(HostPort.normalizeHost(site.host()))
        && !site.isPublicName(name)) {
      throw new Problem(
          HttpStatus.FORBIDDEN_403,
          "this server does not answer to the name '%s'; to allow a name, start it with --public-url"
              .formatted(name));
    }
  }

  private void requireOwnOrigin(Request request) {
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    boolean isOwn =
        origin == null
            || origin.equals(site.publicUrl())
            || (!isThroughTls(request)
                && origin.equalsIgnoreCase("http://" + request.getHeaders().get(HttpHeader.HOST)));
    if (!isOwn) {
      throw new Problem(HttpStatus.FORBIDDEN_403, "pages of other sites may not use this server");
    }
  }

  /** Swaps the token in the address for a cookie, so that it is not left in the address bar. */
  private void welcome(Exchange exchange) {
    Request request = exchange.request();
    if (!token.is(exchange.query().getValue("token"))) {
      requireCookie(exchange);
    }
    Response.putCookie(
        exchange.response(),
        HttpCookie.build(cookieName(request), token.text())
            .path("/")
            .httpOnly(true)
            .secure(isThroughTls(request))
            .sameSite(HttpCookie.SameSite.STRICT)
            .build());
    // After a link on another site, such as web mail, a redirect would go without the cookie.
    boolean isFromElsewhere = "cross-site".equals(request.getHeaders().get("Sec-Fetch-Site"));
    exchange.header(isFromElsewhere ? "Refresh" : "Location", isFromElsewhere ? "0; url=/" : "/");
    exchange.send(
        isFromElsewhere ? HttpStatus.OK_200 : HttpStatus.SEE_OTHER_303, Exchange.HTML, "");
  }

  private boolean hasBearer(Request request) {
    String header = request.getHeaders().get(HttpHeader.AUTHORIZATION);
    return StringUtils.startsWithIgnoreCase(header, BEARER)
        && token.is(header.substring(BEARER.length()).strip());
  }

  private void requireCookie(Exchange exchange) {
    Request request = exchange.request();
    if (Request.getCookies(request).stream()
        .noneMatch(
            each -> each.getName().equals(cookieName(request)) && token.is(each.getValue()))) {
      throw new Problem(
          HttpStatus.UNAUTHORIZED_401,
          "the token is missing or out of date; open the address that 'ejsp serve' has printed, or send its token as 'Authorization: Bearer TOKEN'");
    }
    // A browser adds the cookie for any page, so a change also has to say whose page asks for it.
    if (!exchange.isRead() && !request.getHeaders().contains(HttpHeader.ORIGIN)) {
      throw new Problem(
          HttpStatus.FORBIDDEN_403,
          "the cookie serves only this server's page; send the token as 'Authorization: Bearer TOKEN'");
    }
  }

  private boolean isThroughTls(Request request) {
    return site.isPublicName(hostName(request))
        && StringUtils.startsWith(site.publicUrl(), "https");
  }

  private static String hostName(Request request) {
    String header = request.getHeaders().get(HttpHeader.HOST);
    return header == null ? "" : header.replaceFirst(":\\d*$", "").toLowerCase(Locale.ROOT);
  }

  /** Cookies know no ports, so two servers on one machine need two names. */
  private static String cookieName(Request request) {
    return "ejsp-" + Request.getLocalPort(request);
  }
}
