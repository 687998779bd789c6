package ejsp.benchmark;

import static ejsp.benchmark.Trials.header;
import static ejsp.benchmark.Trials.row;
import static ejsp.benchmark.Trials.spread;

import com.microsoft.playwright.Page;
import ejsp.testing.ApiClient;
import ejsp.testing.ApiClient.FilePart;
import ejsp.testing.Chromium;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Each trial has a fresh {@code ejsp serve}. The clients and the browser share its cores. */
@Command(
    name = "serve",
    description = "The server's first schedule, its answers under load, and leaks.")
public final class ServeBenchmark implements Callable<Integer> {
  enum ServeGroup {
    FIRST,
    LOAD,
    LEAKS
  }

  /** The sorted milliseconds of all status requests, and the fewest events that a client got. */
  private record Latencies(List<Double> milliseconds, long fewestEvents) {
    double percentile(double share) {
      return milliseconds.get((int) Math.ceil(share * milliseconds.size()) - 1);
    }
  }

  private static final Path WEEK = Path.of("instances/week.xlsx");
  private static final int CLIENTS = 50;
  private static final int LOAD_SECONDS = 20;
  private static final long NANOS_BETWEEN_REQUESTS = 500_000_000;
  private static final int RUNS = 200;

  @Parameters(paramLabel = "GROUP", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<ServeGroup> groups = List.of(ServeGroup.values());

  @Option(names = "--trials", paramLabel = "N", description = "Fresh servers per row (default: 5).")
  private int trials = 5;

  @Option(
      names = "--shop",
      paramLabel = "FILE",
      description = "A shop for the group load. May be repeated.")
  private List<Path> shops = List.of(WEEK, Path.of("instances/30x10x8.json"));

  @Option(names = "--launcher", paramLabel = "FILE", description = "Default: ./ejsp.")
  private String launcher = "./ejsp";

  @Override
  public Integer call() throws Exception {
    for (ServeGroup group : groups) {
      switch (group) {
        case FIRST -> firstSchedule();
        case LOAD -> load();
        case LEAKS -> leaks();
      }
    }
    return 0;
  }

  private void firstSchedule() throws IOException {
    List<Double> seconds = new ArrayList<>();
    try (Chromium chromium = new Chromium()) {
      for (int trial = 0; trial < trials; trial++) {
        try (FreshServer server = new FreshServer(launcher);
            Page page = chromium.browser.newPage()) {
          page.navigate(server.api.address());
          page.setInputFiles("#file", WEEK);
          page.waitForSelector("#submit");
          long start = System.nanoTime();
          page.click("#submit");
          page.waitForURL("**/runs/1");
          // Playwright's own waiting looks only every half second.
          while (page.locator("#gantt-chart svg").count() == 0) {
            page.waitForTimeout(20);
          }
          seconds.add((System.nanoTime() - start) / 1e9);
        }
      }
    }
    header("Shop", "Seconds from Solve to a Gantt chart");
    row(WEEK.getFileName(), spread(seconds, each -> each, 2));
  }

  private void load() throws Exception {
    header("Shop", "Median (ms)", "99th percentile (ms)", "Longest (ms)", "Fewest events");
    for (Path shop : shops) {
      List<Latencies> all = new ArrayList<>();
      for (int seed = 1; seed <= trials; seed++) {
        try (FreshServer server = new FreshServer(launcher)) {
          all.add(underLoad(server.api, shop, seed));
        }
      }
      row(
          shop.getFileName(),
          spread(all, waits -> waits.percentile(0.5), 0),
          spread(all, waits -> waits.percentile(0.99), 0),
          spread(all, waits -> waits.percentile(1), 0),
          spread(all, Latencies::fewestEvents, 0));
    }
  }

  /** Each client follows the run's events, and also asks for its status. */
  private static Latencies underLoad(ApiClient api, Path shop, int seed) throws Exception {
    String run =
        api.start("/api/runs", FilePart.shop(shop), "time-limit=" + LOAD_SECONDS, "seed=" + seed);
    ExecutorService pool = Executors.newCachedThreadPool();
    List<Future<Long>> followers = new ArrayList<>();
    List<Future<List<Double>>> askers = new ArrayList<>();
    long start = System.nanoTime();
    for (int client = 0; client < CLIENTS; client++) {
      long first = start + NANOS_BETWEEN_REQUESTS * client / CLIENTS;
      followers.add(pool.submit(() -> eventCount(api, run)));
      askers.add(pool.submit(() -> ask(api, run, first)));
    }
    pool.shutdown();
    List<Double> waits = new ArrayList<>();
    long fewest = Long.MAX_VALUE;
    for (int client = 0; client < CLIENTS; client++) {
      waits.addAll(askers.get(client).get());
      fewest = Math.min(fewest, followers.get(client).get());
    }
    requireDone(api, run);
    return new Latencies(waits.stream().sorted().toList(), fewest);
  }

  private static long eventCount(ApiClient api, String run) {
    try (Stream<String> lines = api.events(run)) {
      return lines.filter(line -> line.startsWith("data:")).count();
    }
  }

  /** A wait counts from when the request was due, so that a stall cannot hide those behind it. */
  private static List<Double> ask(ApiClient api, String run, long first)
      throws InterruptedException {
    List<Double> waits = new ArrayList<>();
    long end = first + TimeUnit.SECONDS.toNanos(LOAD_SECONDS);
    for (long due = first; due < end; due += NANOS_BETWEEN_REQUESTS) {
      TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
      fetch(api, run);
      waits.add((System.nanoTime() - due) / 1e6);
    }
    return waits;
  }

  private void leaks() throws IOException {
    header("After runs", "Live heap (MiB)", "Threads", "Open files");
    try (FreshServer server = new FreshServer(launcher)) {
      for (int done = 4; done <= RUNS; done += 4) {
        fourRuns(server.api, done);
        if (done == 20 || done % 40 == 0) {
          String heap = String.format(Locale.ROOT, "%.1f", server.liveMebibytes());
          row(done, heap, server.count("task"), server.count("fd"));
        }
      }
    }
  }

  /** A shop that CP-SAT proves, one that is stopped while it is followed, a week and its replan. */
  private static void fourRuns(ApiClient api, int seed) {
    String seeded = "seed=" + seed;
    FilePart tiny = FilePart.shop(Path.of("instances/3x3x2.json"));
    requireDone(api, api.start("/api/runs", tiny, "objectives=makespan", "time-limit=5", seeded));
    FilePart large = FilePart.shop(Path.of("instances/30x10x8.json"));
    String stopped = api.start("/api/runs", large, "time-limit=1h", seeded);
    api.awaitFront(stopped);
    api.send("POST", stopped + "/cancel");
    String week = api.start("/api/runs", FilePart.shop(WEEK), "time-limit=0.5", seeded);
    requireDone(api, week);
    fetch(api, week + "/workbook");
    String replan =
        api.start(
            week + "/replan",
            "now=2027-01-05T10:40",
            "machine-down=Saw=4h",
            "time-limit=0.5",
            seeded);
    requireDone(api, replan);
    fetch(api, replan + "/report");
  }

  private static void requireDone(ApiClient api, String run) {
    if (!api.awaitEnd(run).get("state").asText().equals("done")) {
      throw new IllegalStateException(api.get(run).text());
    }
  }

  private static void fetch(ApiClient api, String path) {
    ApiClient.Reply reply = api.get(path);
    if (reply.status() != 200) {
      throw new IllegalStateException(reply.text());
    }
  }
}
