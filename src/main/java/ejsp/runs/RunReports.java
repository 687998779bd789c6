package ejsp.runs;

import ejsp.command.ResultCheck;
import ejsp.io.OutputFile;
import ejsp.io.ResultFiles;
import ejsp.io.ResultStream;
import ejsp.report.CheckedResult;
import ejsp.report.Report;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reports and checks of runs. */
public final class RunReports {
  /** A run's shop and result, as of the front that its entry names. */
  private static final class Loaded {
    final RunEntry entry;
    final Shop shop;
    final Result result;
    private @Nullable CheckedResult checked;

    Loaded(RunEntry entry, Shop shop, Result result) {
      this.entry = entry;
      this.shop = shop;
      this.result = result;
    }

    /** Checked for the first request that needs it, and not again for each download. */
    synchronized CheckedResult checked() {
      if (checked == null) {
        String label = "run " + entry.id();
        checked = InvalidInputException.at(label, () -> new CheckedResult(label, shop, result));
      }
      return checked;
    }
  }

  private final DataFolder data;

  /** Most requests are for the run that was last saved or asked for, and reading it is slow. */
  private volatile SoftReference<@Nullable Loaded> last = new SoftReference<>(null);

  RunReports(DataFolder data) {
    this.data = data;
  }

  /** Without a pick, it has the schedule on which a page opens. */
  public Report of(RunEntry entry, @Nullable String pick) {
    Report report = Report.of(List.of(load(entry).checked()));
    return pick == null ? report : InvalidInputException.at("--pick", () -> report.selecting(pick));
  }

  /** Refuses runs whose figures do not compare. */
  public Report overlaid(RunEntry one, RunEntry other) {
    return Report.ofTwoShops(load(one).checked(), load(other).checked());
  }

  /** Without a pick, it has the schedule that {@code ejsp report} would take. */
  public Report forDownload(RunEntry entry, @Nullable String pick) {
    // While a run is solving, a number may stand for another schedule by the time it is used.
    return pick == null ? of(entry, null).selectingDefault() : of(entry.requireFinalFront(), pick);
  }

  public OutputFile.Content workbook(RunEntry entry, @Nullable String pick) {
    Report report = forDownload(entry.requireFinalFront(), pick);
    return ResultFiles.workbook(report.worksheets(), load(entry).result);
  }

  /** The shop as a replan of this run would start from it. */
  public Shop shopOf(RunEntry entry) {
    return data.run(entry.id()).shop();
  }

  /** Checks the run's own file, or another result, against the run's shop. */
  public ResultCheck check(RunEntry entry, @Nullable Upload other) {
    if (other == null) {
      return check(entry, data.run(entry.requireFront().id()).resultFile(), "run " + entry.id());
    }
    return data.withDraft(draft -> check(entry, other.storeIn(draft), other.name()));
  }

  void remember(RunEntry entry, Shop shop, Result result) {
    last = new SoftReference<>(new Loaded(entry, shop, result));
  }

  private ResultCheck check(RunEntry entry, Path file, String name) {
    ResultStream stream = new ResultStream(file, name);
    Result head = stream.head();
    Shop shop = shopOf(entry);
    return new ResultCheck(
        InvalidInputException.at(name, () -> head.shopFrom(ResultCheck.withFleetOf(head, shop))),
        stream);
  }

  private Loaded load(RunEntry entry) {
    Loaded loaded = last.get();
    if (loaded == null
        || loaded.entry.id() != entry.id()
        || !Objects.equals(loaded.entry.front(), entry.front())) {
      RunFolder folder = data.run(entry.requireFront().id());
      loaded = new Loaded(entry, folder.shop(), folder.result());
      last = new SoftReference<>(loaded);
    }
    return loaded;
  }
}
