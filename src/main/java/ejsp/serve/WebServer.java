package ejsp.serve;

import ejsp.runs.Office;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.util.Locale;
import org.apache.commons.lang3.ThreadUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.Failable;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** A server that is listening. */
public final class WebServer implements AutoCloseable {
  static {
    // Jetty has nothing to tell a user, but SLF4J would complain that it has nowhere to say it.
    System.getProperties()
        .putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
  }

  private final Office office;
  private final Server jetty = new Server();
  private final String address;

  public WebServer(Office office, Site site, Token token) {
    this.office = office;
    ServerConnector connector = listening(site);
    address = site.origin(connector.getLocalPort()) + "/?token=" + token.text();
    jetty.addConnector(connector);
    jetty.setHandler(new Router(office, new Doorkeeper(site, token)));
    jetty.setErrorHandler(Router::refuse);
    Failable.run(jetty::start);
    office.queue().resume();
  }

  /** The address to open, with the token. */
  public String address() {
    return address;
  }

  /** The run that is solving ends first, while its followers can still hear of it. */
  @Override
  public void close() {
    boolean wasSolving = office.queue().isSolving();
    office.queue().close();
    if (wasSolving) {
      ThreadUtils.sleepQuietly(Follower.PAUSE.multipliedBy(3));
    }
    Failable.run(jetty::stop);
  }

  private ServerConnector listening(Site site) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(site.address().getHostAddress());
    connector.setPort(site.port());
    try {
      connector.open();
    } catch (IOException e) {
      String cause = String.valueOf(ExceptionUtils.getRootCause(e).getMessage());
      throw new InvalidInputException(
          "cannot listen on %s, port %s: %s; give another --port or --host, or --port 0 for any free port"
              .formatted(site.host(), site.port(), cause.toLowerCase(Locale.ROOT)),
          e);
    }
    return connector;
  }
}
