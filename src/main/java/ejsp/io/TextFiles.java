package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns the bytes of all files into text. The caller puts the file's name in front of errors. */
public final class TextFiles {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private TextFiles() {}

  /**
   * Reads UTF-8 or UTF-16, with or without a byte-order mark. Refuses a blank file, and one of more
   * than {@link Limits#SHOP_BYTES}.
   */
  public static String read(Path file) {
    return readAllowing(file, List.of(), charset -> {});
  }

  /**
   * Like {@link #read}, but takes what is not Unicode as Windows-1252, and then gives a warning.
   */
  public static String readAllowingWindows1252(Path file, Consumer<String> warnings) {
    return readAllowing(
        file,
        List.of(WINDOWS_1252),
        charset ->
            warnings.accept(
                "not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8"));
  }

  /** Like {@link #read}, but falls back on the first code page that fits, and tells which. */
  static String readAllowing(Path file, List<Charset> codePages, Consumer<Charset> used) {
    byte[] bytes = bytes(file);
    String text = encoding(bytes, codePages, used).decode(bytes);
    if (text.isBlank()) {
      throw empty();
    }
    return text;
  }

  /** Decodes a stream that may be too large to hold as text. The reader throws on a wrong byte. */
  static Reader reader(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, TextEncoding.HEAD);
    byte[] head = in.readNBytes(TextEncoding.HEAD);
    TextEncoding encoding = TextEncoding.of(head);
    in.unread(head, encoding.markLength(), head.length - encoding.markLength());
    return new InputStreamReader(in, encoding.charset().newDecoder());
  }

  /** The start of a regular file, to tell its format by. Wrong bytes are left to its reader. */
  public static String start(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(1 << 16);
      return TextEncoding.of(bytes).decode(bytes);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static InvalidInputException empty() {
    return new InvalidInputException("the file is empty; was it saved, and copied whole?");
  }

  static InvalidInputException unreadable(IOException e) {
    return new InvalidInputException("cannot read it: " + reason(e), e);
  }

  /** The cause of a failure in words, without the path that Java's messages repeat. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "an input or output error" : reason.toLowerCase(Locale.ROOT);
  }

  private static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      // The bytes are counted as they are read, since a pipe has no size.
      byte[] bytes = in.readNBytes(Limits.SHOP_BYTES + 1);
      if (bytes.length > Limits.SHOP_BYTES) {
        throw new InvalidInputException(
            "the file is larger than the limit of "
                + (Limits.SHOP_BYTES >> 20)
                + " MiB for a shop; give a smaller shop, and not a result");
      }
      return bytes;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static TextEncoding encoding(
      byte[] bytes, List<Charset> codePages, Consumer<Charset> used) {
    TextEncoding unicode = TextEncoding.of(bytes);
    Optional<String> fault = unicode.faultIn(bytes);
    if (fault.isEmpty()) {
      return unicode;
    }
    for (Charset codePage : codePages) {
      TextEncoding fallback = new TextEncoding(codePage, 0);
      if (unicode.isAssumed() && fallback.faultIn(bytes).isEmpty()) {
        used.accept(codePage);
        return fallback;
      }
    }
    throw new InvalidInputException(fault.get() + "; save the file as UTF-8");
  }
}
