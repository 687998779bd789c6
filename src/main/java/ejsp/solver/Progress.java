package ejsp.solver;

import ejsp.schedule.Objectives;

/**
 * How a run stands.
 *
 * @param activity what the solver is doing, in a word or two
 * @param best the lowest value of each objective so far, which need not be those of one schedule
 */
public record Progress(String activity, long evaluations, int solutionCount, Objectives best) {}
