package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The parts in a workbook's zip file. */
final class XlsxPackage implements Closeable {
  /** A reference from one part to another. */
  record PartLink(String id, String type, String part) {}

  @FunctionalInterface
  interface Parser<T> {
    T parse(Xml xml) throws XMLStreamException;
  }

  private static final int MOST_LINKS = 10_000;

  private final ZipFile zip;

  XlsxPackage(Path file) throws IOException {
    this.zip = new ZipFile(file.toFile());
  }

  static InvalidInputException damaged(String detail, @Nullable Exception cause) {
    String message =
        "the workbook is damaged or cut off (%s); open it in a spreadsheet and save it as .xlsx"
            .formatted(detail);
    return cause == null
        ? new InvalidInputException(message)
        : new InvalidInputException(message, cause);
  }

  boolean has(String part) {
    return entry(part).isPresent();
  }

  <T> T read(String part, TableQuota quota, Parser<T> parser) {
    ZipEntry entry = entry(part).orElseThrow(() -> damaged(part + " is missing", null));
    try {
      verify(entry, quota);
      try (InputStream in = zip.getInputStream(entry)) {
        return parser.parse(new Xml(in));
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The XML parser answers some broken input with unchecked exceptions of several kinds.
      throw damaged(part + " cannot be read", e);
    }
  }

  /** The links from a part, or from the package as a whole if the name is empty. */
  List<PartLink> links(String part, TableQuota quota) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    return read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        quota,
        xml -> {
          List<PartLink> links = new ArrayList<>();
          while (xml.next()) {
            String target = xml.attribute("Target").replace('\\', '/');
            String type = xml.attribute("Type");
            links.add(
                new PartLink(
                    xml.attribute("Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    resolved(target.startsWith("/") ? target : folder + target)));
            Limits.require("parts of a workbook", links.size(), MOST_LINKS);
          }
          return links;
        });
  }

  /**
   * The path without "." and "..". It is only looked up within the zip file, so it cannot reach the
   * disk.
   */
  private static String resolved(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : StringUtils.split(path, '/')) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /** A link may write a space as %20 where the zip file does not, or the other way round. */
  private static String decoded(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return name;
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /**
   * Unpacks a part to count its bytes and verify its checksum. The size that the zip file states
   * may be false, and Java does not check the sum.
   */
  private void verify(ZipEntry entry, TableQuota quota) throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        quota.addBytes(count);
        sum.update(buffer, 0, count);
      }
    }
    if (sum.getValue() != entry.getCrc()) {
      throw new ZipException("wrong checksum");
    }
  }

  private Optional<ZipEntry> entry(String part) {
    String wanted = decoded(part);
    try {
      return zip.stream()
          .filter(entry -> decoded(entry.getName().replace('\\', '/')).equalsIgnoreCase(wanted))
          .findFirst()
          .map(ZipEntry.class::cast);
    } catch (IllegalArgumentException e) {
      throw damaged("its list of parts cannot be read", e);
    }
  }
}
