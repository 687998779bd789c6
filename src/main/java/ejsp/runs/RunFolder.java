package ejsp.runs;

import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of one run. {@code docs/server.md} lists them. */
public record RunFolder(Path path) {
  Path entryFile() {
    return path.resolve("run.json");
  }

  /** The shop as it was read from the upload. */
  Path shopFile() {
    return path.resolve("shop.json");
  }

  /** In a replan: the shop with its new state, as {@code --out-shop} writes it. */
  Path stateFile() {
    return path.resolve("replanned-shop.json");
  }

  /** In a replan: a copy of the result that was running, since that run may be deleted. */
  Path oldResultFile() {
    return path.resolve("old-result.json");
  }

  public Path resultFile() {
    return path.resolve("result.json");
  }

  /** The shop to which the result's schedules belong, also for a tool that knows no replans. */
  public Path shopOfResultFile() {
    return Files.exists(stateFile()) ? stateFile() : shopFile();
  }

  Shop shop() {
    return ShopFiles.read(shopFile());
  }

  Result result() {
    return ResultFiles.read(resultFile());
  }
}
