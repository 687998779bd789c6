package ejsp.io;

import ejsp.solver.Result;

/**
 * A result with only some of its schedules.
 *
 * @param scheduleCount how many its file has
 */
public record Excerpt(Result result, int scheduleCount) {}
