package ejsp.runs;

import ejsp.io.ShopFiles;
import ejsp.runs.RunEntry.ShopSource;
import ejsp.schedule.Criterion;
import ejsp.shop.Shop;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a run of what a user has sent. All faults in that are refused here, and leave no trace. */
public final class Intake {
  private final DataFolder data;
  private final RunBook book;
  private final RunQueue queue;

  Intake(DataFolder data, RunBook book, RunQueue queue) {
    this.data = data;
    this.book = book;
    this.queue = queue;
  }

  /** Refuses before an upload of this size is received, if there is no room for a run. */
  public void requireRoom(long bytes) {
    queue.requireRoom();
    data.requireSpace(bytes);
  }

  /** Reads a shop as a run would, and keeps nothing. */
  public Shop preview(Upload upload, Consumer<String> warnings) {
    return data.withDraft(draft -> upload.readShopIn(draft, warnings));
  }

  public RunEntry solve(Upload upload, RunOrder order) {
    return accept(order, folder -> receive(upload, folder));
  }

  /** Without a newer shop, the old run's holds. */
  public RunEntry replan(RunEntry old, @Nullable Upload newer, RunOrder order) {
    RunFolder from = data.run(old.requireFinalFront().id());
    return accept(
        order,
        folder -> {
          ShopSource source = newer == null ? keep(old, folder) : receive(newer, folder);
          DataFolder.writing(() -> Files.copy(from.resultFile(), folder.oldResultFile()));
          return source;
        });
  }

  private RunEntry accept(RunOrder order, Function<RunFolder, ShopSource> fill) {
    return data.withDraft(
        draft -> {
          RunFolder folder = new RunFolder(draft);
          ShopSource source = fill.apply(folder);
          Commission commission = Commission.of(folder, order, 1);
          if (commission.replan() != null) {
            DataFolder.writing(
                () -> ShopFiles.write(commission.request().shop(), folder.stateFile()));
          }
          return queue.admit(() -> book.add(entry(source, order, commission), folder));
        });
  }

  private ShopSource keep(RunEntry old, RunFolder folder) {
    DataFolder.writing(() -> Files.copy(data.run(old.id()).shopFile(), folder.shopFile()));
    return old.source();
  }

  private static ShopSource receive(Upload upload, RunFolder folder) {
    List<String> warnings = new ArrayList<>();
    Shop shop = upload.readShopIn(folder.path(), warnings::add);
    DataFolder.writing(() -> ShopFiles.write(shop, folder.shopFile()));
    return new ShopSource(shop.name(), upload.name(), warnings);
  }

  private static RunEntry entry(ShopSource source, RunOrder order, Commission commission) {
    return new RunEntry(
        0,
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        source,
        order,
        commission.request().criteria().stream().map(Criterion::toString).toList(),
        RunState.QUEUED,
        null,
        Stream.concat(source.warnings().stream(), commission.warnings().stream()).toList(),
        List.of());
  }
}
