package ejsp.solver;

import ejsp.schedule.Objectives;

/**
 * How a run stands.
 *
 * @param activity what the solver is doing, in a word or two
 * @param best the lowest value of each objective so far
 */
public record Progress(String activity, long evaluations, int solutions, Objectives best) {}
