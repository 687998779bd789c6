package ejsp.serve;

import static ejsp.serve.Endpoint.Burden.HEAVY;
import static ejsp.serve.Endpoint.Burden.LIGHT;

import ejsp.report.Report;
import ejsp.runs.Office;
import ejsp.runs.RunEntry;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;

/** The pages, and the data that only they use. None of this is part of the API. */
record Pages(Office office) {
  List<Endpoint> endpoints() {
    return List.of(
        Endpoint.of("GET /", LIGHT, call -> show(call, Templates.form("home"))),
        Endpoint.of("POST /outline shop", HEAVY, this::outlineOfUpload),
        Endpoint.of("GET /runs/{id} pick", HEAVY, this::run),
        Endpoint.of("GET /runs/{id}/charts", HEAVY, this::charts),
        Endpoint.of("GET /runs/{id}/outline", HEAVY, this::outlineOfRun),
        Endpoint.of(
            "GET /runs/{id}/replan solution like",
            LIGHT,
            call -> show(call, Templates.form("replan"))),
        Endpoint.of(
            "GET /runs/{id}/beside/{other}",
            LIGHT,
            call -> show(call, Templates.withCharts("compare"))),
        Endpoint.of("GET /runs/{id}/beside/{other}/charts", HEAVY, this::overlaidCharts));
  }

  /** The report, once the schedules are final. Until then the page follows the run. */
  private void run(Call call) {
    RunEntry run = call.run();
    show(
        call,
        run.state().hasEnded() && run.front() != null
            ? Templates.plan(picked(call))
            : Templates.withCharts("live"));
  }

  private void charts(Call call) {
    call.exchange().send(Exchange.JSON, picked(call).selectedData());
  }

  private void overlaidCharts(Call call) {
    Report both = office.reports().overlaid(call.run(), call.run("other"));
    call.exchange().send(Exchange.JSON, both.selectedData());
  }

  private void outlineOfUpload(Call call) {
    List<String> warnings = new ArrayList<>();
    Shop shop = office.intake().preview(call.form().requiredFile("shop"), warnings::add);
    call.exchange().json(Outline.of(shop, warnings));
  }

  private void outlineOfRun(Call call) {
    call.exchange().json(Outline.of(office.reports().shopOf(call.run()), List.of()));
  }

  /** Without a pick, the running schedule comes first. */
  private Report picked(Call call) {
    RunEntry run = call.run();
    String pick = call.form().text("pick");
    return office
        .reports()
        .of(run, pick == null ? office.book().runningIn(run.id()).orElse(null) : pick);
  }

  private static void show(Call call, String page) {
    call.exchange().send(Exchange.HTML, page);
  }
}
