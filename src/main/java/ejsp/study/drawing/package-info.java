/** Writes a study's tables and plots as a page and as LaTeX. */
@Internal
@NullMarked
package ejsp.study.drawing;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
