package ejsp.runs;

import ejsp.io.FileLocks;
import ejsp.io.TextFiles;
import ejsp.shop.InvalidInputException;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.function.FailableRunnable;

/** The folder of {@code --data}: its layout, its lock and its free space. */
public final class DataFolder implements AutoCloseable {
  /** Kept free for the results of the runs that are already accepted. */
  private static final long RESERVED_BYTES = 64L << 20;

  private final Path root;
  private final ToLongFunction<File> freeBytes;
  private final FileChannel lock;

  /** Makes the folder if need be, and refuses one that another server uses. */
  public DataFolder(Path root, ToLongFunction<File> freeBytes) {
    this.root = root;
    this.freeBytes = freeBytes;
    try {
      create(root);
      lock = locked(root);
      FileUtils.deleteQuietly(drafts().toFile());
      Files.createDirectories(drafts());
      Files.createDirectories(runs());
    } catch (IOException e) {
      throw new InvalidInputException(root + ": cannot keep runs there: " + TextFiles.reason(e), e);
    }
  }

  /** For what is not yet a run, or no longer. A start empties it, so it has a name of ours. */
  public Path drafts() {
    return root.resolve(".ejsp-drafts");
  }

  public RunFolder run(int id) {
    return new RunFolder(runs().resolve(Integer.toString(id)));
  }

  /** Refuses unless so many bytes fit on the disk, with some to spare. */
  void requireSpace(long bytes) {
    long free = freeBytes.applyAsLong(root.toFile());
    if (free < RESERVED_BYTES + bytes) {
      throw noSpace(
          "the server's disk is full: %s MiB are free, and a new run needs %s"
              .formatted(free >> 20, (RESERVED_BYTES + bytes) >> 20));
    }
  }

  /** Makes a failure to write the server's fault, and not that of the input. */
  static void writing(FailableRunnable<IOException> action) {
    try {
      action.run();
    } catch (IOException | InvalidInputException e) {
      throw cannotWrite(e);
    }
  }

  public static RefusedException cannotWrite(Exception failure) {
    IOException cause = ExceptionUtils.throwableOfType(failure, IOException.class);
    return noSpace(
        "the server cannot write to its data folder: "
            + (cause == null ? failure.getMessage() : TextFiles.reason(cause)));
  }

  /** Lends the action a folder of its own, and deletes what it leaves there. */
  <T> T withDraft(Function<Path, T> action) {
    Path draft = drafts().resolve(UUID.randomUUID().toString());
    try {
      writing(() -> Files.createDirectory(draft));
      return action.apply(draft);
    } finally {
      FileUtils.deleteQuietly(draft.toFile());
    }
  }

  Path deskFile() {
    return root.resolve("desk.json");
  }

  static boolean isRunNumber(String text) {
    return text.matches("[1-9]\\d{0,8}");
  }

  /** The numbers of all folders that are named like a run's. */
  List<Integer> numbers() {
    try (Stream<Path> folders = Files.list(runs())) {
      return folders
          .map(folder -> String.valueOf(folder.getFileName()))
          .filter(DataFolder::isRunNumber)
          .map(Integer::valueOf)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InvalidInputException(runs() + ": cannot read it: " + TextFiles.reason(e), e);
    }
  }

  @Override
  public void close() {
    Failable.run(lock::close);
  }

  private Path runs() {
    return root.resolve("runs");
  }

  private static RefusedException noSpace(String cause) {
    return new RefusedException(
        RefusedException.Ground.NO_SPACE, cause + "; delete old runs, or free some space");
  }

  /** The token would be of little use if other users of the machine could read the runs. */
  private static void create(Path root) throws IOException {
    if (Files.isDirectory(root)) {
      return;
    }
    if (Files.exists(root)) {
      throw new IOException("it is a file; name a folder");
    }
    Files.createDirectories(root);
    try {
      Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
    } catch (IOException | UnsupportedOperationException e) {
      // The file system has no such permissions.
    }
  }

  /** A second server would take the first one's run for interrupted. */
  private static FileChannel locked(Path root) throws IOException {
    FileChannel channel =
        FileChannel.open(
            root.resolve(".ejsp-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (FileLocks.take(channel)) {
      return channel;
    }
    channel.close();
    throw new InvalidInputException(
        root + ": another server uses this folder; stop it, or name another with --data");
  }
}
