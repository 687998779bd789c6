/**
 * The checker. It reads the times that a schedule states and shares no arithmetic with the decoder.
 */
@NullMarked
package ejsp.check;

import org.jspecify.annotations.NullMarked;
