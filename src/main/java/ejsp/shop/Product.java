package ejsp.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What orders are for.
 *
 * @param family null if it has none, or if each order names its own
 * @param routing the operations, with the times of one piece
 */
public record Product(String id, @Nullable String family, List<Operation> routing) {
  public Product {
    Require.name("a product's id", id);
    if (family != null) {
      Require.name("a family", family);
    }
    routing = Require.some("operations", routing);
  }

  /** An order for this product, released at time 0 and without a due time. */
  public Job order(String id, double quantity) {
    return new Job(id, 0, routing, null, 1, this.id, quantity, family);
  }
}
