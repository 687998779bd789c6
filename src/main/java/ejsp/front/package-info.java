/** Sets of nondominated points, and their measures. */
@Internal
@NullMarked
package ejsp.front;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
