package ejsp.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Sends a run's status as server-sent events until the run ends. It looks for the next one only
 * when the last is written, so a slow client holds no thread and no backlog.
 */
final class Follower {
  static final Duration PAUSE = Duration.ofMillis(200);

  /** After so many pauses a status is sent again, since silent connections are closed. */
  private static final int MOST_SILENT_PAUSES = 50;

  private final Exchange exchange;
  private final Supplier<Optional<RunStatus>> source;
  private @Nullable RunStatus sent;
  private int silentPauses;

  /** The source is empty once the run is deleted. */
  Follower(Exchange exchange, Supplier<Optional<RunStatus>> source) {
    this.exchange = exchange;
    this.source = source;
  }

  void start() {
    exchange.header("Content-Type", "text/event-stream");
    // nginx would else collect the events.
    exchange.header("X-Accel-Buffering", "no");
    look();
  }

  private void look() {
    RunStatus status = source.get().orElse(null);
    if (status == null) {
      exchange.done().succeeded();
    } else if (status.equals(sent) && ++silentPauses < MOST_SILENT_PAUSES) {
      pause();
    } else {
      send(status);
    }
  }

  private void send(RunStatus status) {
    sent = status;
    silentPauses = 0;
    boolean isLast = status.state().hasEnded();
    String event =
        "event: %s\ndata: %s\n\n".formatted(isLast ? "end" : "progress", Exchange.jsonOf(status));
    exchange
        .response()
        .write(
            isLast,
            ByteBuffer.wrap(event.getBytes(UTF_8)),
            isLast ? exchange.done() : Callback.from(this::pause, exchange.done()::failed));
  }

  private void pause() {
    exchange.request().getComponents().getScheduler().schedule(this::look, PAUSE);
  }
}
