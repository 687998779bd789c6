package ejsp.serve;

import ejsp.shop.InvalidInputException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jetty.util.HostPort;
import org.jspecify.annotations.Nullable;

/**
 * Where a server listens, and what browsers call it.
 *
 * @param port 0 for any that is free
 * @param publicUrl a scheme, a host and perhaps a port; null if browsers use the host itself
 */
public record Site(String host, int port, @Nullable String publicUrl) {
  private static final Pattern ORIGIN =
      Pattern.compile("https?://([a-z0-9]([a-z0-9.-]*[a-z0-9])?|\\[[0-9a-f:]+])(:\\d{1,5})?");

  public Site {
    if (port < 0 || port > 65_535) {
      throw new InvalidInputException("--port is " + port + "; give 0 to 65535");
    }
    publicUrl = publicUrl == null ? null : asOrigin(publicUrl);
  }

  /** Whether other machines can connect, without TLS. */
  public boolean isOpenToOthers() {
    return !address().isLoopbackAddress();
  }

  /** The start of the address to print. */
  String origin(int boundPort) {
    if (publicUrl != null) {
      return publicUrl;
    }
    String name = address().isAnyLocalAddress() ? "127.0.0.1" : host;
    return "http://" + HostPort.normalizeHost(name) + ":" + boundPort;
  }

  boolean isPublicName(String name) {
    return publicUrl != null && name.equalsIgnoreCase(URI.create(publicUrl).getHost());
  }

  InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new InvalidInputException(
          "--host: '" + host + "' is no address of this machine; give one such as 127.0.0.1", e);
    }
  }

  /** As a browser writes it in the header Origin. */
  private static String asOrigin(String url) {
    String origin = url.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!ORIGIN.matcher(origin).matches()) {
      throw new InvalidInputException(
          "--public-url: '%s' is no address without a path, such as https://plan.example.com"
              .formatted(url));
    }
    return origin.replaceFirst(origin.startsWith("https") ? ":443$" : ":80$", "");
  }
}
