/** A reader or writer for each file format. */
@Internal
@NullMarked
package ejsp.io;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
