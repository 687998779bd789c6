package ejsp.io;

import ejsp.Internal;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.solver.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A result whose schedules are read one at a time, so that its size does not matter. */
@Internal
public final class ResultStream {
  private final Path file;
  private final String name;
  private final boolean isHeldWhole;
  private final Result head;

  public ResultStream(Path file) {
    this(file, file.toString());
  }

  /** Faults are reported under the name. A pipe can be read only once, so it is held whole. */
  public ResultStream(Path file, String name) {
    this.file = file;
    this.name = name;
    isHeldWhole = !Files.isRegularFile(file);
    head =
        InvalidInputException.at(
                name, () -> ResultFiles.parse(file, position -> isHeldWhole || position == 0))
            .result();
  }

  /** The result with at least its first schedule, which tells the shop that all are for. */
  public Result head() {
    return head;
  }

  /** Hands on every schedule, in order. */
  public void forEach(Consumer<Schedule> taker) {
    if (isHeldWhole) {
      head.solutions().forEach(taker);
    } else {
      InvalidInputException.at(
          name, () -> ResultFiles.pass(file, text -> ResultReader.stream(text, taker)));
    }
  }
}
