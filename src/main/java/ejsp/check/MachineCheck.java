package ejsp.check;

import ejsp.schedule.Processing;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that each machine does one thing at a time, with full setups. Adds up idle time and the
 * energy terms E1 to E3.
 */
final class MachineCheck {
  private final Shop shop;
  private final Findings findings;
  private final Map<String, Integer> jobIndex = new HashMap<>();

  double idleTime;
  double processingEnergy;
  double setupEnergy;
  double standbyEnergy;

  MachineCheck(Shop shop, Findings findings) {
    this.shop = shop;
    this.findings = findings;
    shop.jobs().forEach(job -> jobIndex.put(job.id(), jobIndex.size()));
  }

  /** Takes the operations in order of time, by machine id. */
  void run(Map<String, List<Processing>> queues) {
    for (Machine machine : shop.machines()) {
      run(machine, queues.getOrDefault(machine.id(), List.of()));
    }
  }

  private void run(Machine machine, List<Processing> queue) {
    Processing previous = null;
    double free = 0;
    double idle = 0;
    for (Processing entry : queue) {
      if (!Findings.notAfter(free, entry.setupStart())) {
        findings.add(
            Rule.MACHINE_OVERLAP,
            "the setup of %s starts at %s, but the machine is free from %s%s",
            entry,
            entry.setupStart(),
            free,
            previous == null ? "" : ", after job " + previous.job());
      }
      double setup = setup(machine, previous, entry);
      if (!Findings.notAfter(entry.setupStart() + setup, entry.start())) {
        findings.add(
            Rule.SHORT_SETUP,
            "the setup of %s runs from %s to %s, but takes %s",
            entry,
            entry.setupStart(),
            entry.start(),
            setup);
      }
      double work = work(entry);
      processingEnergy += work * findings.power(entry, entry.speed(), machine.speeds());
      setupEnergy += setup * machine.setupPower();
      // The gaps are added one by one. Subtracting all work from the last end would lose digits
      // where times are large.
      idle += (entry.setupStart() - free) + (entry.start() - (entry.setupStart() + setup));
      idle += Math.max(0, free - entry.end());
      free = Math.max(free, entry.end());
      previous = entry;
    }
    idleTime += idle;
    standbyEnergy += idle * machine.standbyPower();
  }

  /**
   * The length of an operation. Where the stated times fit the shop's figure, that is used, since
   * subtracting large times loses digits.
   */
  private double work(Processing entry) {
    Integer job = jobIndex.get(entry.job());
    List<Operation> steps = job == null ? List.of() : shop.jobs().get(job).operations();
    boolean known = entry.step() >= 1 && entry.step() <= steps.size();
    Double baseTime = known ? steps.get(entry.step() - 1).times().get(entry.machine()) : null;
    return baseTime != null && entry.start() + baseTime / entry.speed() == entry.end()
        ? baseTime / entry.speed()
        : entry.end() - entry.start();
  }

  /**
   * The setup that an operation needs. It is 0 if either job is unknown, which {@link JobCheck}
   * reports.
   */
  private double setup(Machine machine, @Nullable Processing previous, Processing entry) {
    Integer job = jobIndex.get(entry.job());
    if (job == null) {
      return 0;
    }
    if (previous == null) {
      return machine.setups().before(job);
    }
    Integer previousJob = jobIndex.get(previous.job());
    return previousJob == null ? 0 : machine.setups().between(previousJob, job);
  }
}
