/** What people take away from a result: the interactive page, charts as SVG, and tables as CSV. */
@NullMarked
package ejsp.report;

import org.jspecify.annotations.NullMarked;
