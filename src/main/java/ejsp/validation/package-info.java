/** The cross-checks of the paper's Tables 2 and 3: models against decoder, checker and EMOEA. */
@Internal
@NullMarked
package ejsp.validation;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
