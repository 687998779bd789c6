/** Beam search over which trip comes next. */
@Internal
@NullMarked
package ejsp.search.beam;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
