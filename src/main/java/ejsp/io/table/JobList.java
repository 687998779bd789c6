package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Limits;
import ejsp.shop.Product;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the jobs and products of a shop from its orders and the columns beside them. */
final class JobList {
  private final OrderBook book;
  private final Families families;
  private final Reading reading;
  private final Map<String, Double> releases;
  private final Map<String, Double> quantities;
  private final Optional<Map<String, Double>> dueDates;

  /** Reads the columns whose faults are refused. */
  JobList(OrderBook book, Families families, Moments moments, Reading reading) {
    this.book = book;
    this.families = families;
    this.reading = reading;
    JobMoments times = new JobMoments(moments, book.jobs, reading);
    releases = times.releases(book.columns(Column.RELEASE));
    dueDates = times.dueDates(book.columns(Column.DUE));
    quantities = Quantities.read(book.columns(Column.QUANTITY), book.jobs, reading);
  }

  /** Reads the due times that are no dates. Call it once all other numbers are read. */
  DueTimes dueTimes(Optional<String> timeUnit) {
    return new DueTimes(
        dueDates.isPresent() ? List.of() : book.columns(Column.DUE),
        timeUnit,
        new JobNumbers(book.jobs, reading),
        reading);
  }

  List<Job> jobs(DueTimes dueTimes) {
    Map<String, Double> due = dueDates.orElseGet(dueTimes::byJob);
    Map<String, Double> weights =
        new JobWeights(new JobNumbers(book.jobs, reading), reading, !due.isEmpty())
            .read(book.columns(Column.WEIGHT));
    dueDates.ifPresent(this::noteDueBeforeRelease);
    Limits.requireRoutings(
        "", book.orders().stream().map(order -> order.route().operations()).toList());
    return book.orders().stream()
        .map(order -> job(order, due.get(order.id()), weights.getOrDefault(order.id(), 1.0)))
        .toList();
  }

  List<Product> products() {
    return book.catalogue.products.all().stream()
        .map(
            name ->
                new Product(
                    name, families.ofProduct(name), book.catalogue.routeOf(name).operations()))
        .toList();
  }

  /** That is what a date leaves whose day and month were read the wrong way round. */
  private void noteDueBeforeRelease(Map<String, Double> due) {
    List<String> early =
        book.orders().stream()
            .map(OrderBook.RoutedJob::id)
            .filter(
                id ->
                    releases.getOrDefault(id, 0.0)
                        > Math.max(0, due.getOrDefault(id, Double.POSITIVE_INFINITY)))
            .toList();
    if (!early.isEmpty()) {
      reading.note(
          book.jobs.cell(early.get(0)),
          "these are due before their release: %s; see that day and month are in one order in all dates"
              .formatted(Spelling.some(early)));
    }
  }

  private Job job(OrderBook.RoutedJob order, @Nullable Double due, double weight) {
    String id = order.id();
    return InvalidInputException.at(
        book.jobs.cell(id).place(),
        () ->
            new Job(
                id,
                releases.getOrDefault(id, 0.0),
                order.route().operations(),
                due,
                weight,
                order.product(),
                quantities.getOrDefault(id, 1.0),
                families.of(order)));
  }
}
