package ejsp.serve;

import static ejsp.serve.Endpoint.Burden.HEAVY;
import static ejsp.serve.Endpoint.Burden.LIGHT;
import static ejsp.serve.Endpoint.Burden.NEW_RUN;

import ejsp.command.Events;
import ejsp.command.ResultCheck;
import ejsp.command.RunBudget;
import ejsp.command.TypedNumbers;
import ejsp.command.Wishes;
import ejsp.runs.Office;
import ejsp.runs.RunEntry;
import ejsp.runs.RunOrder;
import ejsp.runs.Upload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The part of the API that starts, follows and ends runs. Fields are named as the flags are. */
record RunsApi(Office office) {
  private static final String ORDER = " shop objectives deadline time-limit evaluations seed";

  private record CheckOutcome(
      boolean valid, String summary, List<String> faults, List<String> notes) {}

  List<Endpoint> endpoints() {
    return List.of(
        Endpoint.of("GET /api/runs", LIGHT, this::list),
        Endpoint.of("POST /api/runs" + ORDER, NEW_RUN, this::solve),
        Endpoint.of("GET /api/runs/{id}", LIGHT, this::status),
        Endpoint.of("DELETE /api/runs/{id}", LIGHT, this::delete),
        Endpoint.of("GET /api/runs/{id}/events", LIGHT, this::follow),
        Endpoint.of("POST /api/runs/{id}/cancel", LIGHT, this::cancel),
        Endpoint.of("POST /api/runs/{id}/check result", HEAVY, this::check),
        Endpoint.of("PUT /api/runs/{id}/running solution", HEAVY, this::mark),
        Endpoint.of("DELETE /api/runs/{id}/running", LIGHT, this::unmark),
        Endpoint.of(
            "POST /api/runs/{id}/replan solution now machine-down vehicle-down" + ORDER,
            NEW_RUN,
            this::replan));
  }

  private void list(Call call) {
    List<RunEntry> entries = new ArrayList<>(office.book().all());
    Collections.reverse(entries);
    call.exchange().json(Map.of("runs", entries.stream().map(this::statusOf).toList()));
  }

  private void solve(Call call) {
    Form form = call.form();
    created(call, office.intake().solve(form.requiredFile("shop"), order(form, null)));
  }

  private void replan(Call call) {
    RunEntry old = call.run();
    Form form = call.form();
    String solution =
        Optional.ofNullable(form.text("solution"))
            .or(() -> office.book().runningIn(old.id()))
            .orElse(null);
    Events events =
        new Events(form.text("now"), form.all("machine-down"), form.all("vehicle-down"));
    Upload newer = form.file("shop").orElse(null);
    RunOrder order = order(form, new RunOrder.Upset(old.id(), solution, events, newer != null));
    created(call, office.intake().replan(old, newer, order));
  }

  private void status(Call call) {
    call.exchange().json(statusOf(call.run()));
  }

  private void follow(Call call) {
    int id = call.run().id();
    new Follower(call.exchange(), () -> office.book().find(id).map(this::statusOf)).start();
  }

  private void cancel(Call call) {
    office.queue().cancel(call.run().id());
    call.exchange().json(HttpStatus.ACCEPTED_202, statusOf(call.run()));
  }

  private void delete(Call call) {
    office.book().delete(call.run().id());
    call.exchange().sendNothing();
  }

  private void check(Call call) {
    ResultCheck check = office.reports().check(call.run(), call.form().file("result").orElse(null));
    call.exchange()
        .json(
            new CheckOutcome(
                check.faults().isEmpty(), check.summary(), check.faults(), check.notes()));
  }

  private void mark(Call call) {
    office.book().mark(call.run().id(), call.form().requiredText("solution"));
    status(call);
  }

  private void unmark(Call call) {
    office.book().unmark(call.run().id());
    call.exchange().sendNothing();
  }

  private void created(Call call, RunEntry entry) {
    call.exchange().header("Location", "/api/runs/" + entry.id());
    call.exchange().json(HttpStatus.CREATED_201, statusOf(entry));
  }

  private RunStatus statusOf(RunEntry entry) {
    return RunStatus.of(entry, office);
  }

  private static RunOrder order(Form form, RunOrder.@Nullable Upset upset) {
    List<String> objectives = form.all("objectives");
    return new RunOrder(
        new Wishes(
            objectives.isEmpty() ? null : List.of(String.join(",", objectives).split(",", -1)),
            form.text("deadline")),
        new RunBudget(
            form.read("time-limit", TypedNumbers::seconds).orElse(null),
            form.read("evaluations", TypedNumbers::whole).orElse(null),
            form.read("seed", TypedNumbers::whole).orElse(RunBudget.DEFAULT_SEED)),
        upset);
  }
}
