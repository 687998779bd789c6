package ejsp.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Locale;

/** The public benchmark files, in the folder that the property {@code ejsp.data} names. */
public final class PublicData {
  private PublicData() {}

  /** A path in that folder. Skips the test if no folder is named. */
  public static Path path(String relative) {
    String folder = System.getProperty("ejsp.data", "");
    assumeTrue(!folder.isBlank(), "needs -Dejsp.data=FOLDER");
    return Path.of(folder, relative);
  }

  public static Path he(int number) {
    return path(String.format(Locale.ROOT, "he2022/Instance %02d", number));
  }

  public static Path heRealCase() {
    return path("he2022/Real world case");
  }
}
