/** Constructions and searches that work through the decoder alone, and so take every shop. */
@Internal
@NullMarked
package ejsp.search.general;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
