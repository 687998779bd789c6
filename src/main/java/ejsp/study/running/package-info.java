/** Does a study's runs, and stores each as it ends. */
@Internal
@NullMarked
package ejsp.study.running;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
