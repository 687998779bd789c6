package ejsp.serve;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.apache.commons.lang3.function.FailableRunnable;
import org.eclipse.jetty.http.HttpStatus;

/** Lets few heavy requests work at a time, so that the memory lasts and light ones get through. */
final class Turns {
  private static final int AT_ONCE = 2;
  private static final int MOST_WAITING = 64;

  private final Semaphore working = new Semaphore(AT_ONCE, true);

  void take(FailableRunnable<IOException> work) throws IOException {
    if (working.getQueueLength() >= MOST_WAITING) {
      throw new Problem(
          HttpStatus.SERVICE_UNAVAILABLE_503, "the server has too many files to make; try again");
    }
    working.acquireUninterruptibly();
    try {
      work.run();
    } finally {
      working.release();
    }
  }
}
