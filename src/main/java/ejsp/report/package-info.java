/** What people take away from a result: the interactive page, charts as SVG, and tables as CSV. */
@Internal
@NullMarked
package ejsp.report;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
