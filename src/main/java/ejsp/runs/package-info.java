/** A server's runs: their folders, their queue and their files. It knows nothing of HTTP. */
@Internal
@NullMarked
package ejsp.runs;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
