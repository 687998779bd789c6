package ejsp.study;

/**
 * How a study stands.
 *
 * @param ended the runs that are done or have failed, with those of earlier starts
 * @param secondsLeft at the pace so far; NaN until a run has ended
 */
public record StudyProgress(int ended, int failed, int total, double secondsLeft) {}
