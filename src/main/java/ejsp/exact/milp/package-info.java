/**
 * The paper's mixed-integer model, corrected and linear, as {@code models/milp.md} describes it.
 */
@Internal
@NullMarked
package ejsp.exact.milp;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
