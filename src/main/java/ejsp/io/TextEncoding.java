package ejsp.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How a file's bytes stand for text.
 *
 * @param markLength the length of the byte-order mark in bytes, or 0 without one
 */
record TextEncoding(Charset charset, int markLength) {
  /** How many of a file's first bytes tell its encoding. */
  static final int HEAD = 1024;

  /** UTF-32 comes first, because its mark begins like that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  /** The Unicode encoding that these first bytes show. */
  static TextEncoding of(byte[] head) {
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(head, Math.min(head.length, mark.length)))) {
        return new TextEncoding(charset, mark.length);
      }
    }
    return new TextEncoding(unmarked(head), 0);
  }

  /** Whether nothing in the file speaks for this encoding, so that a code page may be tried. */
  boolean isAssumed() {
    return markLength == 0 && charset.equals(UTF_8);
  }

  String decode(byte[] bytes) {
    return new String(bytes, markLength, bytes.length - markLength, charset);
  }

  /**
   * Describes the first byte that is not text in this encoding, if any. Keeps no copy of the text,
   * which may be large.
   */
  Optional<String> faultIn(byte[] bytes) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
    CharBuffer out = CharBuffer.allocate(1 << 13);
    long line = 1;
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
      line += out.flip().chars().filter(c -> c == '\n').count();
    } while (result.isOverflow());
    if (!result.isError()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "line %d has the byte 0x%02X, which is not %s text",
            line,
            bytes[in.position()] & 0xff,
            charset));
  }

  /**
   * Guesses the encoding of a file without a byte-order mark. In UTF-16, each digit has a zero
   * byte, and always on the same side.
   */
  private static Charset unmarked(byte[] head) {
    int length = Math.min(head.length, HEAD);
    int[] zeros = new int[2];
    for (int index = 0; index < length; index++) {
      zeros[index % 2] += head[index] == 0 ? 1 : 0;
    }
    int more = Math.max(zeros[0], zeros[1]);
    if (8 * more <= length || 4 * Math.min(zeros[0], zeros[1]) > more) {
      return UTF_8;
    }
    return zeros[0] == more ? UTF_16BE : UTF_16LE;
  }
}
