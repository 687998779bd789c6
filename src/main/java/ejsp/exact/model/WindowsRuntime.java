package ejsp.exact.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Microsoft's C++ runtime, of which most JDKs for Windows bring their own copy. OR-Tools is built
 * for a mutex that came with version 14.40. On an older one it loads, and then takes the JVM down
 * in its first search: https://github.com/google/or-tools/issues/4690.
 */
record WindowsRuntime(Path file, int major, int minor) {
  private static final String NAME = "msvcp140.dll";
  private static final int LEAST_MAJOR = 14;
  private static final int LEAST_MINOR = 40;

  /** The key of a DLL's version resource, which is in UTF-16, as one character for each byte. */
  private static final String KEY =
      new String(
          "VS_VERSION_INFO".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);

  /** The signature and the layout number of the VS_FIXEDFILEINFO after the key, low byte first. */
  private static final String HEADER = "\275\004\357\376\0\0\1\0";

  /** The key ends in two bytes of 0, and up to two more align the header. */
  private static final int MOST_PADDING = 4;

  /** Why OR-Tools would crash in this JVM, if it would. */
  static Optional<String> fault() {
    if (!System.getProperty("os.name", "").startsWith("Windows")) {
      return Optional.empty();
    }
    List<Path> folders = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin")));
    Optional.ofNullable(System.getenv("SystemRoot"))
        .ifPresent(root -> folders.add(Path.of(root, "System32")));
    return faultIn(folders);
  }

  /**
   * Checks the first copy, which is the one that Windows loads. An unknown version is let through.
   */
  static Optional<String> faultIn(List<Path> folders) {
    return folders.stream()
        .map(folder -> folder.resolve(NAME))
        .filter(Files::isRegularFile)
        .findFirst()
        .flatMap(WindowsRuntime::read)
        .filter(WindowsRuntime::isTooOld)
        .map(WindowsRuntime::complaint);
  }

  private static Optional<WindowsRuntime> read(Path file) {
    try {
      return parse(file, Files.readString(file, StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<WindowsRuntime> parse(Path file, String bytes) {
    for (int key = bytes.indexOf(KEY); key >= 0; key = bytes.indexOf(KEY, key + 1)) {
      int header = bytes.indexOf(HEADER, key);
      int version = header + HEADER.length();
      if (header >= 0
          && header <= key + KEY.length() + MOST_PADDING
          && version + 4 <= bytes.length()) {
        return Optional.of(
            new WindowsRuntime(file, word(bytes, version + 2), word(bytes, version)));
      }
    }
    return Optional.empty();
  }

  private static int word(String bytes, int position) {
    return bytes.charAt(position) + 256 * bytes.charAt(position + 1);
  }

  private boolean isTooOld() {
    return major < LEAST_MAJOR || (major == LEAST_MAJOR && minor < LEAST_MINOR);
  }

  private String complaint() {
    return "they would crash on %s, which has version %s; use a JDK that brings %s or later"
        .formatted(file, major + "." + minor, LEAST_MAJOR + "." + LEAST_MINOR);
  }
}
