/** Tabu search on the critical path of a shop without vehicles. */
@Internal
@NullMarked
package ejsp.search.tabu;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
