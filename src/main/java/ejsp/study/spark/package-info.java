/** Studies on Apache Spark. Only the Maven profile {@code spark} compiles this package. */
@NullMarked
package ejsp.study.spark;

import org.jspecify.annotations.NullMarked;
