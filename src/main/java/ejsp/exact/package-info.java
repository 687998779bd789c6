/** Exact solvers: lexicographic optima, complete fronts and proofs of makespan. */
@Internal
@NullMarked
package ejsp.exact;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
