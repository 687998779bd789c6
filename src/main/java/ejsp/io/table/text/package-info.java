/** Dates, clock times, weekdays and durations as people type them. Internal. */
@Internal
@NullMarked
package ejsp.io.table.text;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
