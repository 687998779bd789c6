package ejsp.io.table;

import java.io.IOException;
import java.io.Reader;

/**
 * Limits how many letters an XML parser may read in one step. The parser keeps several copies of a
 * whole comment or attribute, so one within our limit on bytes could still fill the memory.
 */
final class RationedReader extends Reader {
  private static final int RATION = 1 << 20;

  private final Reader in;
  private int left = RATION;

  RationedReader(Reader in) {
    this.in = in;
  }

  void renew() {
    left = RATION;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (left <= 0) {
      throw new IOException("more than " + RATION + " letters in one piece");
    }
    int count = in.read(buffer, offset, length);
    left -= Math.max(0, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
