/** Annealing on the order of trips, for shops with few vehicles. */
@Internal
@NullMarked
package ejsp.search.tour;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
