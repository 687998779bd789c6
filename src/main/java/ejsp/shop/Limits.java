package ejsp.shop;

import java.util.List;

/** The largest shop that is accepted. {@code docs/limits.md} says what such sizes cost. */
public final class Limits {
  public static final int JOBS = 2_000;
  public static final int MACHINES = 1_000;
  public static final int OPERATIONS = 50_000;
  public static final int VEHICLES = 1_000;
  public static final int LOCATIONS = 1_200;

  /** Over all machines that have setups between jobs: the number of jobs, squared. */
  public static final int SETUP_ENTRIES = 8_000_000;

  /** A shop's file, or all that a workbook unpacks to. */
  public static final int SHOP_BYTES = 32 << 20;

  private Limits() {}

  /** Readers call this before they allocate, so that a false header costs no memory. */
  public static void require(String what, long count, long most) {
    if (count > most) {
      throw new InvalidInputException(
          count + " " + what + " are more than the limit of " + most + "; use a smaller shop");
    }
  }

  static void check(List<Job> jobs, List<Machine> machines, List<Vehicle> vehicles) {
    require("jobs", jobs.size(), JOBS);
    require("machines", machines.size(), MACHINES);
    require("vehicles", vehicles.size(), VEHICLES);
    require(
        "operations", jobs.stream().mapToLong(job -> job.operations().size()).sum(), OPERATIONS);
  }
}
