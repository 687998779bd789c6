/** The default solver: constructions, annealing and CP-SAT under one budget. */
@Internal
@NullMarked
package ejsp.hybrid;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
