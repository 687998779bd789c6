package ejsp.validation;

import ejsp.exact.model.Replay;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Table 3: each plan's values by the model, the decoder, the checker and the chromosome. */
public final class AgreementTable {
  private static final String NOTE =
      """
      A plan's choices are fixed in a solver's model, which closes the slack and gives the values of
      its own expressions. EMOEA's plan is there to show that the model admits a schedule that it did
      not find itself. The difference is the largest among the rows of one plan.""";

  private final List<Criterion> criteria;

  private AgreementTable(List<Criterion> criteria) {
    this.criteria = criteria;
  }

  public static TitledTable of(List<Validation> validations) {
    AgreementTable table = new AgreementTable(Validation.criteriaOf(validations));
    List<List<Object>> rows = new ArrayList<>();
    for (Validation validation : validations) {
      validation
          .agreements()
          .forEach(agreement -> rows.addAll(table.rows(validation.shop().name(), agreement)));
    }
    return new TitledTable("Table 3: model, decoder and checker", NOTE, table.header(), rows);
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(List.of("shop", "plan by", "values by"));
    criteria.forEach(criterion -> header.add(criterion.title()));
    header.addAll(List.of("difference", "remark"));
    return header;
  }

  private List<List<Object>> rows(String shop, Agreement agreement) {
    List<Object> plan = List.of(shop, agreement.planBy());
    Objectives chromosome = agreement.chromosome();
    return List.of(
        row(
            plan,
            agreement.model() + " model",
            agreement.replay() instanceof Replay.Values own ? own.values() : null,
            agreement.isComplete() ? agreement.largestDifference() : "",
            verdict(agreement)),
        row(plan, "decoder", agreement.decoder(), "", ""),
        row(plan, "checker", agreement.checker().objectives(), "", ""),
        row(
            plan,
            "chromosome",
            chromosome,
            "",
            chromosome == null ? "the schedule has no chromosome" : ""));
  }

  private static String verdict(Agreement agreement) {
    if (!agreement.mismatches().isEmpty()) {
      return "MISMATCH";
    }
    return agreement.isComplete() ? "all agree" : "out of time";
  }

  private List<Object> row(
      List<Object> plan, String by, @Nullable Objectives values, Object difference, String remark) {
    List<Object> row = new ArrayList<>(plan);
    row.add(by);
    row.addAll(TitledTable.cells(values, criteria));
    row.addAll(List.of(difference, remark));
    return row;
  }
}
