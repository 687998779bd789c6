/** Studies on Apache Spark. Only the Maven profile {@code spark} compiles this package. */
@Internal
@NullMarked
package ejsp.study.spark;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
