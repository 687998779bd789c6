package ejsp.schedule;

import ejsp.Internal;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some entries of a schedule, such as those that have begun. */
@Internal
public record Tasks(List<Processing> operations, List<Transport> transports, List<Charge> charges) {
  public static final Tasks NONE = new Tasks(List.of(), List.of(), List.of());

  public Tasks {
    operations = List.copyOf(operations);
    transports = List.copyOf(transports);
    charges = List.copyOf(charges);
  }

  /** Tasks among which is no charge. */
  public Tasks(List<Processing> operations, List<Transport> transports) {
    this(operations, transports, List.of());
  }

  public static Tasks of(Schedule schedule) {
    return new Tasks(schedule.operations(), schedule.transports(), schedule.charges());
  }

  /** These, and after them the others. */
  public Tasks then(Tasks others) {
    return new Tasks(
        Stream.concat(operations.stream(), others.operations.stream()).toList(),
        Stream.concat(transports.stream(), others.transports.stream()).toList(),
        Stream.concat(charges.stream(), others.charges.stream()).toList());
  }

  /** Those whose job and step pass the test, and all charges. */
  public Tasks where(BiPredicate<String, Integer> test) {
    return new Tasks(
        operations.stream().filter(entry -> test.test(entry.job(), entry.step())).toList(),
        transports.stream().filter(entry -> test.test(entry.job(), entry.step())).toList(),
        charges);
  }

  /** The charges that pass the test, and all operations and trips. */
  public Tasks whereCharges(Predicate<Charge> test) {
    return new Tasks(operations, transports, charges.stream().filter(test).toList());
  }
}
