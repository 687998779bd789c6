/** What the two formulations share. */
@Internal
@NullMarked
package ejsp.exact.model;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
