/**
 * Schedules a job shop together with its vehicles. Start with {@link ejsp.Ejsp}.
 *
 * <p>What is public and not marked {@link ejsp.Internal} keeps working in every later release.
 */
@NullMarked
package ejsp;

import org.jspecify.annotations.NullMarked;
