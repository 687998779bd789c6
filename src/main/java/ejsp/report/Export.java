package ejsp.report;

import java.util.Locale;

/** The files that the page offers for download. {@code files.js} makes them. */
public enum Export {
  GANTT_SVG,
  FRONT_SVG,
  ENERGY_SVG,
  POWER_SVG,
  USAGE_SVG,
  BATTERY_SVG,
  SCHEDULE_CSV,
  FRONT_CSV,
  JOBS_CSV,
  SHIFTS_CSV,
  /** What a schedule of a replan changes against the one that was running. */
  CHANGES_CSV;

  /** What the file shows, such as "gantt". */
  public String content() {
    return fileName().substring(0, fileName().indexOf('.'));
  }

  /** The name by which the scripts know the file, such as "gantt.svg". */
  public String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '.');
  }
}
