/** The three kinds of study, and what each concludes from its runs. */
@Internal
@NullMarked
package ejsp.study.designs;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
