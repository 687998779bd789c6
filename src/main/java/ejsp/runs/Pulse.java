package ejsp.runs;

/**
 * How a run that is solving gets on. It has no values of schedules, since those are only stated
 * once they are checked and saved.
 *
 * @param activity in a word or two
 */
public record Pulse(String activity, double seconds, long evaluations) {}
