/** Local search on whole plans, for one weighting of the objectives at a time. Internal. */
@NullMarked
package ejsp.search;

import org.jspecify.annotations.NullMarked;
