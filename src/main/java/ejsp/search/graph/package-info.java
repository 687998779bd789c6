/** A plan as a graph of tasks, with costs: what the fast searches work on. */
@Internal
@NullMarked
package ejsp.search.graph;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
