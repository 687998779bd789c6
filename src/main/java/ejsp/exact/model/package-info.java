/** What the two formulations share. Internal, but for {@link ejsp.exact.model.Formulation}. */
@Internal
@NullMarked
package ejsp.exact.model;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
