/** Samples of runs, the C-metric, and tests of significance. */
@Internal
@NullMarked
package ejsp.study.statistics;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
