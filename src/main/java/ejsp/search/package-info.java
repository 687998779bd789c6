/** What all searches share. Each method has a package below this one. */
@Internal
@NullMarked
package ejsp.search;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
