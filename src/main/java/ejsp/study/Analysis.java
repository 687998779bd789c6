package ejsp.study;

import ejsp.report.Csv;
import java.util.List;

/** What one kind of study makes of its runs. */
interface Analysis {
  String title();

  List<String> conclusions();

  /** What limits the conclusions. */
  List<String> notes();

  /** Free of timings, so that it repeats. */
  Csv summary();

  /** The first holds the main table. */
  List<Section> sections();
}
