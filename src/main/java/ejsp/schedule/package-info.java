/** Plans, the decoder that turns them into schedules, objectives and fronts. */
@NullMarked
package ejsp.schedule;

import org.jspecify.annotations.NullMarked;
