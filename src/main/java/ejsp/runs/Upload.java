package ejsp.runs;

import ejsp.io.ShopFiles;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.lang3.function.FailableConsumer;

/**
 * A file that a user has sent.
 *
 * @param name what the user calls it; it is shown, and never part of a path
 * @param content writes its bytes to a path
 */
public record Upload(String name, FailableConsumer<Path, IOException> content) {
  Path storeIn(Path folder) {
    Path copy = folder.resolve("upload" + ShopFiles.endingForCopyOf(name));
    DataFolder.writing(() -> content.accept(copy));
    return copy;
  }

  Shop readShopIn(Path folder, Consumer<String> warnings) {
    return ShopFiles.readCopy(storeIn(folder), name, warnings);
  }
}
