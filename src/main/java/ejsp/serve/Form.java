package ejsp.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.runs.DataFolder;
import ejsp.runs.Upload;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** The fields of a request, from its query and from a multipart body alike. */
final class Form implements AutoCloseable {
  /** A file of the largest size, and the fields around it. */
  private static final long MOST_BYTES = Limits.SHOP_BYTES + (64L << 10);

  private static final int MOST_BYTES_IN_MEMORY = 256 << 10;
  private static final int MOST_PARTS = 100;
  private static final int LONGEST_TEXT = 1000;
  private static final int LONGEST_FILE_NAME = 255;

  private final Fields query;
  private final List<MultiPart.Part> parts = new ArrayList<>();

  /** Receives the body. A large part goes to a file in {@code drafts} until the form is closed. */
  Form(Exchange exchange, Path drafts) {
    query = exchange.query();
    Request request = exchange.request();
    if (hasBody(request)) {
      receive(request, drafts).forEach(parts::add);
    }
  }

  /** Refuses a body that says it is too large, before any of it is read. */
  static void requireSmallEnough(long bytes) {
    if (bytes > MOST_BYTES) {
      throw new Problem(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "the upload is larger than the limit of %s MiB".formatted(Limits.SHOP_BYTES >> 20));
    }
  }

  /** A misspelt field would else give a plan for something other than what was meant. */
  void requireOnly(List<String> known) {
    List<String> names = new ArrayList<>(query.getNames());
    parts.forEach(part -> names.add(String.valueOf(part.getName())));
    names.removeAll(known);
    if (!names.isEmpty()) {
      throw bad(
          "'%s' is no field here; %s"
              .formatted(
                  StringUtils.abbreviate(names.get(0), 50),
                  known.isEmpty() ? "there are none" : "use " + String.join(", ", known)));
    }
  }

  /** An empty field counts as left out, since a page sends those too. */
  List<String> all(String name) {
    List<String> values = new ArrayList<>(query.getValuesOrEmpty(name));
    for (MultiPart.Part part : named(name)) {
      if (part.getLength() > LONGEST_TEXT) {
        throw bad("%s is longer than %s bytes".formatted(name, LONGEST_TEXT));
      }
      values.add(part.getContentAsString(UTF_8));
    }
    return values.stream().filter(value -> !value.isBlank()).toList();
  }

  @Nullable String text(String name) {
    return single(name, all(name)).orElse(null);
  }

  String requiredText(String name) {
    return single(name, all(name)).orElseThrow(() -> bad(name + " is missing"));
  }

  /** The field as the reader takes it. A complaint names it as the command line would. */
  <T> Optional<T> read(String name, Function<String, T> reader) {
    return Optional.ofNullable(text(name))
        .map(text -> InvalidInputException.at("--" + name, () -> reader.apply(text)));
  }

  Optional<Upload> file(String name) {
    List<MultiPart.Part> given =
        named(name).stream()
            .filter(part -> part.getLength() > 0 || StringUtils.isNotEmpty(part.getFileName()))
            .toList();
    if (query.get(name) != null || given.stream().anyMatch(part -> part.getFileName() == null)) {
      throw noFile(name, "is a text, and the server opens no path or address");
    }
    return single(name, given).map(part -> new Upload(nameOf(part), part::writeTo));
  }

  Upload requiredFile(String name) {
    return file(name).orElseThrow(() -> noFile(name, "is missing"));
  }

  @Override
  public void close() {
    parts.forEach(MultiPart.Part::close);
  }

  /** Some clients send even an empty body in chunks, but then without a type. */
  private static boolean hasBody(Request request) {
    return request.getLength() > 0
        || (request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)
            && request.getHeaders().contains(HttpHeader.CONTENT_TYPE));
  }

  private List<MultiPart.Part> named(String name) {
    return parts.stream().filter(part -> name.equals(part.getName())).toList();
  }

  private static <T> Optional<T> single(String name, List<T> values) {
    if (values.size() > 1) {
      throw bad(name + " is given more than once");
    }
    return values.stream().findFirst();
  }

  /** Some clients send the folders too. */
  private static String nameOf(MultiPart.Part part) {
    String name = part.getFileName().replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ");
    return name.isBlank() ? "upload" : StringUtils.right(name, LONGEST_FILE_NAME);
  }

  private static MultiPartFormData.Parts receive(Request request, Path drafts) {
    String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
    if (!StringUtils.startsWithIgnoreCase(type, "multipart/form-data")) {
      throw new Problem(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
          "the body has to be multipart/form-data, as curl sends it with -F");
    }
    MultiPartConfig limits =
        new MultiPartConfig.Builder()
            .location(drafts)
            .maxSize(MOST_BYTES)
            .maxPartSize(MOST_BYTES)
            .maxParts(MOST_PARTS)
            .maxMemoryPartSize(MOST_BYTES_IN_MEMORY)
            .useFilesForPartsWithoutFileName(true)
            .build();
    try {
      // Jetty drops the connection if it later finds a failed form among the request's attributes.
      return MultiPartFormData.getParts(keptOpen(request), new Attributes.Mapped(), type, limits);
    } catch (RuntimeException e) {
      throw unreadable(e, request);
    }
  }

  /** A parser that gives up would close the connection, before the client has heard why. */
  private static Request keptOpen(Request request) {
    return new Request.Wrapper(request) {
      @Override
      public void fail(Throwable failure) {}
    };
  }

  private static RuntimeException unreadable(RuntimeException e, Request request) {
    requireSmallEnough(Request.getContentBytesRead(request));
    // Jetty's own failures of the connection are subclasses, and the disk's are not.
    Throwable cause = ExceptionUtils.getRootCause(e);
    return cause.getClass() == IOException.class || cause instanceof FileSystemException
        ? DataFolder.cannotWrite(e)
        : bad("the form is cut short or damaged, or has more than " + MOST_PARTS + " fields");
  }

  private static Problem noFile(String name, String cause) {
    return bad("%1$s %2$s; send a file, as curl does with -F %1$s=@FILE".formatted(name, cause));
  }

  private static Problem bad(String fault) {
    return new Problem(HttpStatus.BAD_REQUEST_400, fault);
  }
}
