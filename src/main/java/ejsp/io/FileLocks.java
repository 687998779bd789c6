package ejsp.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;

/** Keeps a folder to one user at a time, by a lock on a file in it. */
public final class FileLocks {
  private FileLocks() {}

  /** False if this process or another has the lock. Else it lasts until the channel is closed. */
  public static boolean take(FileChannel file) throws IOException {
    try {
      return file.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
