/** The files of a study's folder, from which a study resumes. */
@Internal
@NullMarked
package ejsp.study.storage;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
