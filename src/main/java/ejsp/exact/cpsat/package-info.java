/** The constraint model for CP-SAT, as {@code models/cpsat.md} describes it. */
@Internal
@NullMarked
package ejsp.exact.cpsat;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
