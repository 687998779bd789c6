package ejsp.study.designs;

import ejsp.report.Csv;
import ejsp.study.drawing.Section;
import java.util.List;

/** What one kind of study makes of its runs. */
public interface Analysis {
  String title();

  List<String> conclusions();

  /** What a reader has to know before trusting the conclusions. */
  List<String> notes();

  /**
   * The content of {@code summary.csv}. It holds no timings, so that a study repeats to the byte.
   */
  Csv summary();

  /** The parts of the report. The first table among them is the one that the terminal shows. */
  List<Section> sections();
}
