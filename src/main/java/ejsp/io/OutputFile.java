package ejsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.shop.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A file that is written whole or not at all, so that a failure never damages an earlier one. */
public final class OutputFile {
  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /** Refuses a path that cannot be written. Call it before the work whose result goes there. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + ": cannot write it: it is a folder; name a file");
    }
    try {
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      if (!isDevice(file)) {
        Files.delete(Files.createFile(draftOf(resolved(file))));
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Writes any bytes to a draft beside the file, and then renames it. */
  public static void write(Path file, Content content) {
    requireWritable(file);
    try {
      if (isDevice(file)) {
        copy(content, file);
      } else {
        replace(resolved(file), content);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = draftOf(file);
    try {
      Files.createFile(draft);
      keepPermissions(file, draft);
      copy(content, draft);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A file that its owner has kept private must not become public by being replaced. */
  private static void keepPermissions(Path file, Path draft) {
    try {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    } catch (IOException | UnsupportedOperationException e) {
      // There is no earlier file, or its file system has no such permissions.
    }
  }

  private static void copy(Content content, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }

  /** A pipe or a device such as /dev/null must be written to, never replaced. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** The file that a link points to, so that writing replaces that file and not the link. */
  private static Path resolved(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(".ejsp-" + UUID.randomUUID() + ".tmp");
  }

  private static InvalidInputException failure(Path file, IOException e) {
    String reason =
        e instanceof NoSuchFileException
            ? "its folder does not exist, or takes no new files"
            : TextFiles.reason(e);
    return new InvalidInputException(file + ": cannot write it: " + reason, e);
  }
}
