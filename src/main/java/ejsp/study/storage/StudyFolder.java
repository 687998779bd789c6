package ejsp.study.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import ejsp.io.FileLocks;
import ejsp.io.OutputFile;
import ejsp.io.ShopFiles;
import ejsp.schedule.Criterion;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A study's files. A lock keeps other processes out, and each file appears whole or not at all. */
public final class StudyFolder implements AutoCloseable {
  private static final String MANIFEST = "study.json";
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final Path root;
  private final FileChannel lock;

  public StudyFolder(Path root) {
    this.root = root;
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InvalidInputException(root + ": it is a file; name a folder for the study");
    }
    try {
      Files.createDirectories(root);
      requireStudyOrEmpty();
      lock =
          FileChannel.open(
              root.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Sets a new folder up for this study. Refuses a folder that was set up for another. */
  public void claim(Manifest manifest, List<PortableShop> shops) {
    try {
      requireLock();
      Path file = root.resolve(MANIFEST);
      if (Files.exists(file)) {
        requireSame(manifest, file);
      } else {
        OutputFile.write(file, manifest.text());
      }
      claimShops(shops);
      Files.createDirectories(root.resolve("runs"));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  public void store(RunId id, String json) {
    OutputFile.write(fileOf(id), json);
  }

  /**
   * A stored run, or empty if it is still to do.
   *
   * @param criteria those of the run's shop
   * @throws InvalidInputException if the file is damaged, or has another seed or other criteria
   */
  public Optional<StoredRun> read(RunId id, long seed, List<Criterion> criteria) {
    Path file = fileOf(id);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Optional<StoredRun> run = StoredRun.from(readJson(file), seed, criteria);
    if (run.isEmpty()) {
      throw new InvalidInputException(
          file + ": it is damaged or belongs to another run; delete it, and the run is done again");
    }
    return run;
  }

  /** Keeps a run's result for the runs that start from it. */
  public void storeHandover(RunId id, String json) {
    OutputFile.write(handoverOf(id), json);
  }

  public Optional<String> handover(RunId id) {
    try {
      Path file = handoverOf(id);
      return Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  public void dropHandover(RunId id) {
    try {
      Files.deleteIfExists(handoverOf(id));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  public void write(String name, String text) {
    OutputFile.write(root.resolve(name), text);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Hidden files do not count: a start that was killed leaves its lock and its drafts. */
  private void requireStudyOrEmpty() throws IOException {
    try (Stream<Path> files = Files.list(root)) {
      if (!Files.exists(root.resolve(MANIFEST))
          && files.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith("."))) {
        throw new InvalidInputException(
            root + ": it holds files but no " + MANIFEST + "; name a new or empty folder");
      }
    }
  }

  private void requireLock() throws IOException {
    if (!FileLocks.take(lock)) {
      throw new InvalidInputException(
          root + ": another study is running in it; wait, or name another folder");
    }
  }

  private void requireSame(Manifest manifest, Path file) {
    JsonNode stored = readJson(file);
    if (!stored.isObject()) {
      throw new InvalidInputException(file + ": it is damaged; name another folder");
    }
    Optional<String> difference = manifest.differenceFrom(stored);
    if (difference.isPresent()) {
      throw anotherStudy(file, difference.get());
    }
  }

  /**
   * Writes the shops' copies, or compares them with the shops. The folder of runs is made after the
   * copies, so without it they may be incomplete and are written again.
   */
  private void claimShops(List<PortableShop> shops) throws IOException {
    Path folder = Files.createDirectories(root.resolve("shops"));
    for (int index = 0; index < shops.size(); index++) {
      Path file = folder.resolve((index + 1) + ".json");
      PortableShop shop = shops.get(index);
      if (!Files.exists(root.resolve("runs"))) {
        OutputFile.write(file, shop.json());
      } else if (!ShopFiles.read(file).equals(shop.shop())) {
        throw anotherStudy(file, "the shop '" + shop.shop().name() + "' has changed");
      }
    }
  }

  private Path fileOf(RunId id) {
    return root.resolve("runs").resolve(id.fileName());
  }

  private Path handoverOf(RunId id) {
    return root.resolve("result-" + id.fileName());
  }

  private JsonNode readJson(Path file) {
    try {
      return MAPPER.readTree(Files.readAllBytes(file));
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  private static InvalidInputException anotherStudy(Path file, String difference) {
    return new InvalidInputException(
        file
            + ": the folder holds another study: "
            + difference
            + "; repeat its settings, or name another folder");
  }

  private InvalidInputException unusable(IOException e) {
    String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new InvalidInputException(root + ": cannot use it for a study: " + reason, e);
  }
}
