package ejsp.cli;

import ejsp.io.ShopFiles;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flag that says where a shop is written. */
final class ShopOutput {
  // This is a String, since a Path would lose the final slash that marks a folder.
  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description =
          "A workbook if it ends in .xlsx; CSV files if it is a folder or ends in /; else JSON.")
  private String out;

  /** Writes the shop, unless that would overwrite one of the inputs. */
  void write(Shop shop, Console console, Path... inputs) {
    Path path = path();
    if (out.endsWith("/") || out.endsWith(File.separator) || Files.isDirectory(path)) {
      for (Path input : inputs) {
        refuseOverwriting(path, input);
      }
      ShopFiles.writeCsv(shop, path);
    } else {
      Outputs.requireUsable(path, inputs);
      ShopFiles.write(shop, path);
    }
    console.out().println(Summary.describe(shop));
    console.out().println("Wrote " + out);
  }

  private Path path() {
    if (out.isBlank()) {
      throw new InvalidInputException("--out is empty; name a file or a folder");
    }
    try {
      return Path.of(out);
    } catch (InvalidPathException e) {
      throw new InvalidInputException("--out: " + e.getReason() + "; name a file or a folder", e);
    }
  }

  private static void refuseOverwriting(Path folder, Path input) {
    Path home = Outputs.extension(input).equals("csv") ? input.toAbsolutePath().getParent() : input;
    try {
      if (Files.exists(folder) && home != null && Files.isSameFile(folder, home)) {
        throw new InvalidInputException(
            folder + ": writing here would overwrite the input; name another folder");
      }
    } catch (IOException e) {
      throw new InvalidInputException(folder + ": cannot reach this folder", e);
    }
  }
}
