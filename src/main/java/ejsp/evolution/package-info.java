/** EMOEA, the evolutionary algorithm of He et al. (2022), and its rivals, on MOEA Framework. */
@NullMarked
package ejsp.evolution;

import org.jspecify.annotations.NullMarked;
