package ejsp.exact.model;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import ejsp.solver.NativesUnavailableException;

/**
 * OR-Tools' native libraries. Unpacking them takes a second, so it waits until a model is solved.
 */
public final class Natives {
  private Natives() {}

  /** Does nothing once they are loaded. */
  public static void load() {
    try {
      Loader.loadNativeLibraries();
      // The loader hides most failures, so only a native call tells.
      OrToolsVersion.getMajorNumber();
    } catch (LinkageError | RuntimeException e) {
      throw new NativesUnavailableException(e);
    }
  }
}
