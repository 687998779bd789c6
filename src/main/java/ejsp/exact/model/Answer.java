package ejsp.exact.model;

import ejsp.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a minimisation found.
 *
 * @param plan the best within the limits, which may be the query's start; null if none is known
 * @param bound no plan within the limits is below it
 * @param argument the name of the model that gave the bound; null if it is the query's own
 * @param proven whether the plan is optimal, or without a plan, that none exists
 */
public record Answer(
    @Nullable Plan plan, double bound, @Nullable String argument, boolean proven) {}
