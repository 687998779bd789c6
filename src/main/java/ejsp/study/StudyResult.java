package ejsp.study;

import java.util.List;

/**
 * What a study found, in short. Its folder has the rest.
 *
 * @param table the main table
 * @param notes what a reader has to know before trusting the figures
 * @param failures a line for each run that failed
 * @param missing how many runs failed or were not reached
 */
public record StudyResult(
    List<String> conclusions,
    TextTable table,
    List<String> notes,
    List<String> failures,
    int missing) {}
