/** A reader or writer for each file format. */
@NullMarked
package ejsp.io;

import org.jspecify.annotations.NullMarked;
