/** The server: HTTP, who is let in, and the pages. The only user of Jetty. */
@Internal
@NullMarked
package ejsp.serve;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
