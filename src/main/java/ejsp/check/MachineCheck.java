package ejsp.check;

import ejsp.schedule.Processing;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that each machine does one thing at a time, with full setups. Adds up idle time and the
 * energy terms E1 to E3.
 */
final class MachineCheck {
  private final Shop shop;
  private final Meter meter;
  private final Findings findings;
  private final Map<String, Integer> jobIndex = new HashMap<>();
  private final int[] setupIndex;

  double idleTime;
  double processingEnergy;
  double setupEnergy;
  double standbyEnergy;

  MachineCheck(Shop shop, Meter meter, Findings findings) {
    this.meter = meter;
    this.shop = shop;
    this.findings = findings;
    shop.jobs().forEach(job -> jobIndex.put(job.id(), jobIndex.size()));
    setupIndex = IntStream.range(0, shop.jobs().size()).map(shop::setupIndex).toArray();
  }

  /** Takes the operations in order of time and the open times, both by machine id. */
  void run(Map<String, List<Processing>> queues, Map<String, OpenTime> openTimes) {
    for (Machine machine : shop.machines()) {
      run(
          machine,
          queues.getOrDefault(machine.id(), List.of()),
          Objects.requireNonNull(openTimes.get(machine.id())));
    }
  }

  private void run(Machine machine, List<Processing> queue, OpenTime time) {
    Processing previous = null;
    double free = shop.standing().of(machine).ready();
    double idle = 0;
    Meter.Socket socket = meter.socket(machine.availability(), time);
    for (Processing entry : queue) {
      checkFree(entry, free, previous);
      checkOutages(entry, time);
      double setup = setup(machine, previous, entry);
      double closed = time.closed(entry.setupStart(), entry.start());
      checkSetup(entry, setup, closed);
      double work = work(entry, time.closed(entry.start(), entry.end()));
      double power = findings.power(entry, entry.speed(), machine.speeds());
      processingEnergy += work * power;
      if (meter.isRunning()) {
        double setupEnd =
            setup == 0 ? entry.setupStart() : time.after(entry.setupStart(), setup, entry.start());
        socket.draw(machine.standbyPower(), free, entry.setupStart());
        socket.draw(machine.setupPower(), entry.setupStart(), setupEnd);
        socket.draw(machine.standbyPower(), setupEnd, entry.start());
        socket.draw(power, entry.start(), entry.end());
      }
      setupEnergy += setup * machine.setupPower();
      // The gaps are added one by one. Subtracting all work from the last end would lose digits
      // where times are large.
      idle += (entry.setupStart() - free) + (entry.start() - (entry.setupStart() + setup));
      idle += Math.max(0, free - entry.end()) - (closed + time.closed(free, entry.setupStart()));
      free = Math.max(free, entry.end());
      previous = entry;
    }
    idleTime += idle;
    standbyEnergy += idle * machine.standbyPower();
  }

  private void checkFree(Processing entry, double free, @Nullable Processing previous) {
    if (!Findings.notAfter(free, entry.setupStart())) {
      findings.add(
          Rule.MACHINE_OVERLAP,
          "the setup of %s starts at %s, but the machine is free from %s%s",
          entry,
          findings.at(entry.setupStart()),
          findings.at(free),
          previous == null ? "" : ", after job " + previous.job());
    }
  }

  private void checkOutages(Processing entry, OpenTime time) {
    time.outageWithin(entry.setupStart(), entry.end())
        .ifPresent(
            outage ->
                findings.add(
                    Rule.MACHINE_OVERLAP,
                    "%s holds the machine from %s to %s, but it has to be empty from %s to %s",
                    entry,
                    findings.at(entry.setupStart()),
                    findings.at(entry.end()),
                    findings.at(outage.from()),
                    findings.at(outage.to())));
  }

  private void checkSetup(Processing entry, double setup, double closed) {
    if (!Findings.notAfter(entry.setupStart() + setup + closed, entry.start())) {
      findings.add(
          Rule.SHORT_SETUP,
          "the setup of %s runs from %s to %s%s, but takes %s",
          entry,
          findings.at(entry.setupStart()),
          findings.at(entry.start()),
          findings.closedFor(closed),
          findings.length(setup));
    }
  }

  /**
   * The length of an operation. Where the stated times fit the shop's figure, that is used, since
   * subtracting large times loses digits.
   */
  private double work(Processing entry, double closed) {
    Integer job = jobIndex.get(entry.job());
    List<Operation> steps = job == null ? List.of() : shop.jobs().get(job).routing();
    boolean known = entry.step() >= 1 && entry.step() <= steps.size();
    Double baseTime = known ? steps.get(entry.step() - 1).times().get(entry.machine()) : null;
    double work =
        baseTime == null
            ? Double.NaN
            : baseTime * shop.jobs().get(Objects.requireNonNull(job)).quantity() / entry.speed();
    return entry.start() + work + closed == entry.end()
        ? work
        : entry.end() - entry.start() - closed;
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
      int setUpFor = shop.setupIndex(machine);
      return setUpFor < 0
          ? machine.setups().before(setupIndex[job])
          : machine.setups().between(setUpFor, setupIndex[job]);
    }
    Integer previousJob = jobIndex.get(previous.job());
    return previousJob == null
        ? 0
        : machine.setups().between(setupIndex[previousJob], setupIndex[job]);
  }
}
