/** What the two formulations share. Internal, but for {@link ejsp.exact.model.Formulation}. */
@NullMarked
package ejsp.exact.model;

import org.jspecify.annotations.NullMarked;
