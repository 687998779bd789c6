/** Annealing in sweeps, which judge a move by its neighbours alone. */
@Internal
@NullMarked
package ejsp.search.sweep;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
