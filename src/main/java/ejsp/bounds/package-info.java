/** Lower bounds that need no solver. */
@Internal
@NullMarked
package ejsp.bounds;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
