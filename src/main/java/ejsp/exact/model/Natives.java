package ejsp.exact.model;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import ejsp.solver.NativesUnavailableException;
import java.util.Optional;

/**
 * OR-Tools' native libraries. Unpacking them takes a second, so it waits until a model is solved.
 */
public final class Natives {
  private static boolean loaded;

  private Natives() {}

  /** Does nothing once they are loaded. */
  public static synchronized void load() {
    if (loaded) {
      return;
    }

    // A crash in native code cannot be caught, so the one known cause is checked beforehand.
    Optional<String> fault = WindowsRuntime.fault();
    if (fault.isPresent()) {
      throw new NativesUnavailableException(fault.get());
    }
    try {
      Loader.loadNativeLibraries();
      // The loader hides most failures, so only a native call shows whether it worked.
      OrToolsVersion.getMajorNumber();
    } catch (LinkageError | RuntimeException e) {
      throw new NativesUnavailableException(e);
    }
    loaded = true;
  }
}
