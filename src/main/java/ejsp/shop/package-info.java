/** The problem: immutable records that check themselves. */
@NullMarked
package ejsp.shop;

import org.jspecify.annotations.NullMarked;
