/** The default solver: constructions, annealing and CP-SAT under one budget. */
@NullMarked
package ejsp.hybrid;

import org.jspecify.annotations.NullMarked;
