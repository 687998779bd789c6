package ejsp.replan;

import ejsp.schedule.Charge;
import ejsp.schedule.Processing;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import java.util.ArrayList;
import java.util.List;

/** Collects {@link Tasks}. */
final class Entries {
  private final List<Processing> operations = new ArrayList<>();
  private final List<Transport> transports = new ArrayList<>();
  private final List<Charge> charges = new ArrayList<>();

  void add(Processing entry) {
    operations.add(entry);
  }

  void add(Transport entry) {
    transports.add(entry);
  }

  void add(Charge entry) {
    charges.add(entry);
  }

  Tasks tasks() {
    return new Tasks(operations, transports, charges);
  }
}
