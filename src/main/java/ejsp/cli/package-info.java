/** Argument parsing and printing, nothing else. */
@NullMarked
package ejsp.cli;

import org.jspecify.annotations.NullMarked;
