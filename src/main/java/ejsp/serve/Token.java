package ejsp.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.io.TextFiles;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The secret that every request has to bring. */
public final class Token {
  private static final int BYTES = 24;

  private final String text;

  private Token(String text) {
    this.text = text;
  }

  public static Token random() {
    byte[] bytes = new byte[BYTES];
    new SecureRandom().nextBytes(bytes);
    return new Token(HexFormat.of().formatHex(bytes));
  }

  /** The token in the file, which is first made with a random one if it is missing. */
  public static Token keptIn(Path file) {
    try {
      if (!Files.exists(file)) {
        Files.writeString(createPrivate(file), random().text + "\n");
      }
      String text = Files.readString(file, ISO_8859_1).strip();
      if (!text.matches("[0-9a-f]{" + 2 * BYTES + "}")) {
        throw new InvalidInputException(
            file + ": it holds no token that ejsp has made; name a file that does not exist yet");
      }
      return new Token(text);
    } catch (IOException e) {
      throw new InvalidInputException(
          file + ": cannot keep the token there: " + TextFiles.reason(e), e);
    }
  }

  String text() {
    return text;
  }

  /** Takes equally long wherever the two differ. */
  boolean is(@Nullable String given) {
    return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), text.getBytes(UTF_8));
  }

  private static Path createPrivate(Path file) throws IOException {
    try {
      return Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } catch (UnsupportedOperationException e) {
      return Files.createFile(file);
    }
  }
}
