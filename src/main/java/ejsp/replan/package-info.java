/** Takes the state of a running schedule, repairs that schedule, and keeps new ones close to it. */
@Internal
@NullMarked
package ejsp.replan;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
