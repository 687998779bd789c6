/** The cross-checks of the paper's Tables 2 and 3: models against decoder, checker and EMOEA. */
@NullMarked
package ejsp.validation;

import org.jspecify.annotations.NullMarked;
