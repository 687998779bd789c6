package ejsp.serve;

import static ejsp.serve.Endpoint.Burden.HEAVY;
import static ejsp.serve.Endpoint.Burden.LIGHT;

import ejsp.io.TextFiles;
import ejsp.report.Export;
import ejsp.report.Report;
import ejsp.runs.Office;
import ejsp.runs.RunEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;

/** The part of the API that hands out a run's files. */
record FilesApi(Office office) {
  private static final int LONGEST_NAME_PART = 60;

  List<Endpoint> endpoints() {
    return List.of(
        Endpoint.of("GET /api/runs/{id}/result", LIGHT, this::result),
        Endpoint.of("GET /api/runs/{id}/shop", LIGHT, this::shop),
        Endpoint.of("GET /api/runs/{id}/report pick", HEAVY, this::report),
        Endpoint.of("GET /api/runs/{id}/workbook pick", HEAVY, this::workbook),
        Endpoint.of("GET /api/runs/{id}/exports/{file} pick", HEAVY, this::export));
  }

  private void result(Call call) {
    stream(call, office.data().run(call.run().requireFront().id()).resultFile(), "result.json");
  }

  private void shop(Call call) {
    stream(call, office.data().run(call.run().id()).shopOfResultFile(), "shop.json");
  }

  private void report(Call call) {
    String page = picked(call).page();
    call.exchange().send(offer(call, "report.html"), page);
  }

  private void workbook(Call call) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    office.reports().workbook(call.run(), call.form().text("pick")).writeTo(bytes);
    call.exchange().send(HttpStatus.OK_200, offer(call, "plan.xlsx"), bytes.toByteArray());
  }

  private void export(Call call) {
    Export export = exportNamed(call.variable("file"));
    String text = picked(call).export(export);
    call.exchange().send(offer(call, export.fileName()), text);
  }

  private Report picked(Call call) {
    return office.reports().forDownload(call.run(), call.form().text("pick"));
  }

  /** A file that is open stays whole, even if the run replaces it meanwhile. */
  private static void stream(Call call, Path file, String name) {
    Content.Source source = Content.Source.from(open(file));
    Exchange exchange = call.exchange();
    exchange.header("Content-Type", offer(call, name));
    Content.copy(source, exchange.response(), exchange.done());
  }

  private static InputStream open(Path file) {
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new Problem(
          HttpStatus.INTERNAL_SERVER_ERROR_500, file + ": cannot read it: " + TextFiles.reason(e));
    }
  }

  /**
   * Makes the answer a download, so that no browser shows it as a page of this server. Returns its
   * media type.
   */
  private static String offer(Call call, String file) {
    RunEntry run = call.run();
    String pick = Objects.requireNonNullElse(call.form().text("pick"), "");
    String name =
        "%s run%s %s".formatted(plain(run.source().shop()), run.id(), plain(pick)).strip();
    call.exchange()
        .header(
            "Content-Disposition",
            "attachment; filename=\"%s-%s\"".formatted(name.replaceAll(" +", "-"), file));
    return StaticFiles.typeOf(file);
  }

  private static String plain(String text) {
    return StringUtils.left(
        StringUtils.stripAccents(text).replaceAll("[^A-Za-z0-9]+", " "), LONGEST_NAME_PART);
  }

  private static Export exportNamed(String name) {
    return Arrays.stream(Export.values())
        .filter(export -> export.fileName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Problem(
                    HttpStatus.NOT_FOUND_404,
                    "there is no such export; use one of "
                        + Arrays.stream(Export.values())
                            .map(Export::fileName)
                            .collect(Collectors.joining(", "))));
  }
}
