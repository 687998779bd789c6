package ejsp.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;

/** The report's scripts and styles, and its chart library, from the class path. */
public final class Assets {
  private static final String D3 = "/META-INF/resources/webjars/d3/5.16.0/";

  private Assets() {}

  /** The source of d3, with its licence text in front, as that licence demands. */
  public static String chartLibrary() {
    return "/*\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js");
  }

  /** The scripts that turn data into SVG and CSV. They need no browser. */
  public static String drawingScripts() {
    return scripts(
        "draw",
        "words dates typed-time colours svg fitting row-names axes date-ticks legend unpacking"
            + " open-time activities charges past shifts folding details repaired bounds ruled-out front-axes repaired-marks front"
            + " short-names bar-labels jobs holdups changes due-marks closed-marks bars now-marks past-bars"
            + " old-marks charge-marks gantt prices price-panel power-curve power"
            + " battery energy usage columns tables plant-tables changes-table"
            + " sheets files");
  }

  /** The scripts that answer the reader's clicks and keys. They call the drawing scripts. */
  public static String pageScripts() {
    return scripts(
        "page",
        "tooltip table dark-charts choice deadline front-view zoom gantt-view jobs-view"
            + " late-view repaired-view changes-view work-view downloads main");
  }

  /** The one of those that a page needs to show the charts in the dark theme. */
  public static String darkChartsScript() {
    return scripts("page", "dark-charts");
  }

  public static String styles() {
    return read("page/report.css");
  }

  /** A text from the class path. A name without a slash in front is one of the report's. */
  public static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String scripts(String folder, String names) {
    return Arrays.stream(names.split(" "))
        .map(name -> read(folder + "/" + name + ".js"))
        .collect(Collectors.joining("\n"));
  }
}
