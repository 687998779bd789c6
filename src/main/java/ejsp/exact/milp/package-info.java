/**
 * The paper's mixed-integer model, corrected and linear, as {@code models/milp.md} describes it.
 */
@NullMarked
package ejsp.exact.milp;

import org.jspecify.annotations.NullMarked;
