/** Plans, and the decoder that turns them into schedules. */
@Internal
@NullMarked
package ejsp.plan;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
