/** The constraint model for CP-SAT, as {@code models/cpsat.md} describes it. */
@NullMarked
package ejsp.exact.cpsat;

import org.jspecify.annotations.NullMarked;
