package ejsp.study.storage;

import ejsp.io.ShopFiles;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Product;
import ejsp.shop.Shop;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.function.FailableFunction;
import org.jspecify.annotations.Nullable;

/** A shop as instance JSON, so that it reaches another machine without a shared file system. */
public final class PortableShop implements Serializable {
  private final String json;
  private transient @Nullable Shop shop;

  public PortableShop(Shop shop) {
    json =
        withScratchFile(
            file -> {
              ShopFiles.write(withoutStepNames(shop), file);
              return Files.readString(file);
            });
  }

  String json() {
    return json;
  }

  /**
   * The shop as read from the JSON, also on the machine that wrote it, so that all solve the same.
   */
  public synchronized Shop shop() {
    if (shop == null) {
      shop = withScratchFile(file -> ShopFiles.read(Files.writeString(file, json)));
    }
    return shop;
  }

  /** Names of steps change no run, so renaming one must not keep a study from resuming. */
  private static Shop withoutStepNames(Shop shop) {
    List<Job> jobs =
        shop.jobs().stream()
            .map(
                job ->
                    new Job(
                        job.id(),
                        job.release(),
                        unnamed(job.routing()),
                        job.due(),
                        job.weight(),
                        job.product(),
                        job.quantity(),
                        job.family()))
            .toList();
    List<Product> products =
        shop.products().stream()
            .map(each -> new Product(each.id(), each.family(), unnamed(each.routing())))
            .toList();
    return new Shop(
        shop.name(),
        jobs,
        shop.machines(),
        shop.vehicles(),
        shop.layout(),
        shop.units(),
        shop.start(),
        shop.families(),
        products,
        shop.calendars(),
        shop.state(),
        shop.chargers(),
        shop.tariff());
  }

  private static List<Operation> unnamed(List<Operation> routing) {
    return routing.stream().map(step -> new Operation(step.times(), null, step.lag())).toList();
  }

  private static <T> T withScratchFile(FailableFunction<Path, T, IOException> action) {
    try {
      Path file = Files.createTempFile("ejsp-shop", ".json");
      try {
        return action.apply(file);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InvalidInputException("cannot use the folder for temporary files: " + e, e);
    }
  }
}
