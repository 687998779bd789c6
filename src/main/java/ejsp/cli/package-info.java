/** Argument parsing and printing, nothing else. */
@Internal
@NullMarked
package ejsp.cli;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
