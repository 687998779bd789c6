/** Lower bounds that need no solver. */
@NullMarked
package ejsp.bounds;

import org.jspecify.annotations.NullMarked;
