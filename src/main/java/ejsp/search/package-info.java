/** Local search on whole plans, for one weighting of the objectives at a time. Internal. */
@Internal
@NullMarked
package ejsp.search;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
