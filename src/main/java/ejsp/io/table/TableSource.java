package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** A sheet or file, which is read only if it holds a table. */
record TableSource(
    String name, Origin origin, BiFunction<TableQuota, Consumer<String>, Sheet> reader) {
  /**
   * Reads a sheet that may not be one of our tables, so it gives no errors and no notes. Empty if
   * it cannot be read.
   */
  Optional<Sheet> peek(TableQuota quota) {
    try {
      return Optional.of(reader.apply(quota, note -> {}));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }

  boolean isEmpty() {
    return peek(TableQuota.forNoCells()).filter(sheet -> sheet.rows().isEmpty()).isPresent();
  }
}
