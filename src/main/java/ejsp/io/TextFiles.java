package ejsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** The one place where bytes become text. */
final class TextFiles {
  private static final long LARGEST_FILE = 1L << 30;

  private TextFiles() {}

  /**
   * Reads UTF-8, or UTF-16 with a byte-order mark. Messages leave naming the file to the caller.
   */
  static String read(Path file) {
    try {
      if (Files.size(file) > LARGEST_FILE) {
        throw new InvalidInputException("the file is larger than 1 GiB, too large to read");
      }
      String text = decode(Files.readAllBytes(file));
      if (text.isBlank()) {
        throw new InvalidInputException("the file is empty");
      }
      return text;
    } catch (IOException e) {
      throw new InvalidInputException("cannot read it: " + reason(e), e);
    }
  }

  /** The cause of a failure in words, without the path that Java's messages repeat. */
  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "an input or output error" : reason.toLowerCase(Locale.ROOT);
  }

  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    Charset charset = mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : UTF_8;
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      String text = charset.newDecoder().decode(buffer).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new InvalidInputException(
          "byte "
              + (buffer.position() + 1)
              + " is not "
              + charset
              + " text; save the file as UTF-8",
          e);
    }
  }
}
