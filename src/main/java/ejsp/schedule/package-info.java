/** Schedules and their objective values. */
@NullMarked
package ejsp.schedule;

import org.jspecify.annotations.NullMarked;
