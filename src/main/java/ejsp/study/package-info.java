/** Experiments of many runs: resumable, with indicators, tests of significance and a report. */
@NullMarked
package ejsp.study;

import org.jspecify.annotations.NullMarked;
