package ejsp.io;

import ejsp.shop.Faults;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads the fields of one JSON object, so that a fault in one does not hide those in the others.
 */
final class JsonFields {
  private final JsonValue object;
  private final Faults faults = new Faults();
  private final boolean hasUnknownField;

  JsonFields(JsonValue object, String... allowed) {
    this.object = object;
    object.requireObject();
    faults.check(() -> object.allowOnly(allowed));
    hasUnknownField = !faults.isEmpty();
  }

  /**
   * Runs the reader at once and keeps any fault. Get the value only after {@link #confirm} has
   * passed.
   */
  <T> Supplier<T> read(Supplier<T> reader) {
    return faults.attempt(reader)::orElseThrow;
  }

  /**
   * Reads a required field. If it is missing beside an unknown field, that is probably its
   * misspelling, and only the unknown one is reported.
   */
  <T> Supplier<T> required(String name, Function<JsonValue, T> reader) {
    if (hasUnknownField && !object.has(name)) {
      return Optional.<T>empty()::orElseThrow;
    }
    return read(() -> reader.apply(object.get(name)));
  }

  <T> Supplier<Optional<T>> optional(String name, Function<JsonValue, T> reader) {
    return read(() -> object.optional(name).map(reader));
  }

  /** Reads a number that is 0 if it is left out. */
  Supplier<Double> amount(String name) {
    return read(() -> object.numberOrZero(name));
  }

  /** Runs a step that returns nothing, and keeps any fault. */
  void check(Runnable step) {
    faults.check(step);
  }

  void confirm() {
    faults.throwIfAny();
  }

  /** Confirms the fields, and makes a record of them. */
  <T> T build(Supplier<T> constructor) {
    confirm();
    return object.build(constructor);
  }
}
