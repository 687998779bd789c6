/** Exact solvers: lexicographic optima, complete fronts and proofs of makespan. */
@NullMarked
package ejsp.exact;

import org.jspecify.annotations.NullMarked;
