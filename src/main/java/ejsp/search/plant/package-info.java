/** Annealing for shops with closed time: whole jobs are put in anew, and sweeps polish. */
@Internal
@NullMarked
package ejsp.search.plant;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
