/** The steps and messages that the command line and the server share. */
@Internal
@NullMarked
package ejsp.command;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
