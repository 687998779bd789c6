/** The interface that all solvers share, and the runner that checks what they return. */
@NullMarked
package ejsp.solver;

import org.jspecify.annotations.NullMarked;
