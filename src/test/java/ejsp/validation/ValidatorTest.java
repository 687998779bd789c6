package ejsp.validation;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.Solving;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.BrokenMilp;
import ejsp.exact.milp.Milp;
import ejsp.exact.model.Formulation;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  private static final List<Formulation> BOTH = List.of(new CpSat(), new Milp());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "battery-one-charger",
        "battery-state-shifts",
        "tariff-negative-price",
        "tariff-with-breaks"
      })
  void chargesAndWaitsAgreeInCpSatAndTheMilpIsLeftOut(String name) {
    Request request =
        Request.of(Cases.shop("plant/" + name))
            .withCriteria(Cases.criteria("plant/" + name))
            .withEvaluations(300_000);

    Validation validation =
        new Validator(BOTH, Solving.BLIND).validate(request, Control.unlimited());

    assertThat(validation.mismatches()).isEmpty();
    assertThat(validation.passed()).isTrue();
    assertThat(validation.gaps()).anyMatch(gap -> gap.startsWith("the milp model cannot take"));
  }

  @Test
  void allComputationsAgreeAndTheMissingChromosomeIsStated() {
    Validation validation = validate(new Validator(BOTH, Solving.BLIND), "overtaking");

    assertThat(validation.passed()).isTrue();
    assertThat(validation.gaps()).isEmpty();
    assertThat(validation.agreements())
        .extracting(row -> row.planBy() + " in " + row.model() + " " + (row.chromosome() != null))
        .containsExactly(
            "emoea in cpsat true",
            "cpsat in cpsat false",
            "emoea in milp true",
            "milp in milp false");
    assertThat(validation.agreements()).allMatch(row -> row.largestDifference() < 1e-6);
    assertThat(AgreementTable.of(List.of(validation)).markdown())
        .contains("the schedule has no chromosome");
    // The optimum is 50, and 51 within EMOEA's layers.
    assertThat(ComparisonTable.of(List.of(validation), List.of()).lines().get(1))
        .containsSubsequence("cpsat", "50.00", "OPTIMAL/OPTIMAL/OPTIMAL", "50.00", "2.00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"eq09", "eq11", "eq12", "eq13", "eq14", "eq15", "leftAt", "lastDropoff"})
  void catchesAModelWithoutOneFamilyOfRows(String family) {
    Validator validator = new Validator(List.of(BrokenMilp.without(family)), Solving.BLIND);
    Validation validation =
        validator.validate(
            Request.of(Recipe.generate(4, 2, 2, 1)).withEvaluations(6000), Control.unlimited());

    assertThat(validation.passed()).isFalse();
    assertThat(validation.mismatches()).anyMatch(line -> line.contains("by the milp model"));
    assertThat(AgreementTable.of(List.of(validation)).csv()).contains("MISMATCH");
  }

  @Test
  void allComputationsAgreeWhereOperationsHaveAChoice() {
    Validation validation = validate(new Validator(BOTH, Solving.BLIND), "flexible-with-release");

    assertThat(validation.passed()).isTrue();
    assertThat(validation.gaps()).isEmpty();
    assertThat(validation.agreements()).hasSize(4).allMatch(row -> row.largestDifference() < 1e-6);
    assertThat(validation.exact())
        .allMatch(
            result ->
                Cases.agree(result.points().get(0), Cases.front("flexible-with-release").get(0)));
  }

  @Test
  void aShopWithDueTimesIsComparedInTardinessToo() {
    Validation dated = validate(new Validator(BOTH, Solving.BLIND), Cases.DUE_DATES, 200_000);
    Validation plain =
        validate(new Validator(List.of(new CpSat()), Solving.BLIND), "overtaking", 10_000);

    assertThat(dated.passed()).isTrue();
    assertThat(dated.agreements()).hasSize(4).allMatch(Agreement::isComplete);
    assertThat(AgreementTable.of(List.of(dated)).header()).containsSequence("energy", "tardiness");
    TitledTable table = ComparisonTable.of(List.of(dated, plain), List.of());
    assertThat(table.note()).contains("tardiness, then makespan, then energy; or makespan, then");
    assertThat(table.lines().get(1))
        .containsSubsequence(
            "cpsat", "88.00", "995.50", "50.00", "OPTIMAL/OPTIMAL/OPTIMAL", "50.00");
    assertThat(table.lines().get(4).get(table.header().indexOf("tardiness"))).isEmpty();
  }

  @Test
  void catchesAModelWithoutDueTimes() {
    Validator validator = new Validator(List.of(BrokenMilp.without("due_")), Solving.BLIND);

    assertThat(validate(validator, Cases.DUE_DATES, 6000).mismatches())
        .anyMatch(line -> line.contains("tardiness is 0 by the milp model"));
  }

  /** The best plan drives 10 to M2, at a power of 5. The broken model drives 2, as if to M1. */
  @Test
  void catchesAModelWhoseTripsIgnoreTheChosenMachines() {
    Job job = new Job("J1", 0, List.of(new Operation(Map.of("M1", 50.0, "M2", 1.0))));
    Matrix distances = Matrix.of(new double[][] {{0, 2, 10}, {2, 0, 8}, {10, 8, 0}});
    Shop shop =
        new Shop(
            "far",
            List.of(job),
            List.of(Machine.plain("M1"), Machine.plain("M2")),
            List.of(new Vehicle("A1", List.of(new Speed(1, 5)), 0)),
            new Layout(List.of("MW", "M1", "M2"), distances, "MW", null));
    Validator validator = new Validator(List.of(BrokenMilp.without("eq25")), Solving.BLIND);

    Validation validation =
        validator.validate(Request.of(shop).withEvaluations(6000), Control.unlimited());

    assertThat(validation.mismatches())
        .contains("emoea's plan: energy is 10 by the milp model and 50 by the decoder");
  }

  @Test
  void catchesAModelThatCutsOffTheOptimum() {
    Setups setups = new Setups(List.of(1.0, 1.0), Matrix.of(new double[][] {{0, 2}, {7, 0}}));
    List<Job> jobs =
        Stream.of("J1", "J2")
            .map(id -> new Job(id, 0, List.of(new Operation(Map.of("M1", 10.0)))))
            .toList();
    Machine machine = new Machine("M1", "M1", Speed.DEFAULT, 1, 1, setups);
    CompiledShop shop = new CompiledShop(new Shop("two", jobs, List.of(machine), List.of(), null));
    // J1 first takes 1 + 10 + 2 + 10, and J2 first 1 + 10 + 7 + 10.
    long seed =
        LongStream.range(0, 20)
            .filter(
                draw -> new Decoder(shop).evaluate(RandomShops.plan(shop, draw)).makespan() == 28)
            .findFirst()
            .orElseThrow();
    Validator validator =
        new Validator(
            List.of(new CpSat(), BrokenMilp.forbidding("next_start_O1.1")), Solving.BLIND);

    Validation validation =
        validator.validate(
            Request.of(shop.shop).withSeed(seed).withEvaluations(200_000), Control.unlimited());

    assertThat(validation.mismatches())
        .contains(
            "milp proves makespan at least 28, but cpsat has a schedule with 23",
            "emoea's plan: the milp model rejects it");
  }

  @Test
  void catchesADecoderThatForgetsTheVehiclesStandby() {
    Validator validator =
        new Validator(
            BOTH,
            Solving.BLIND,
            (shop, plan) -> withoutVehicleStandby(new Decoder(shop).decode(plan)));

    assertThat(validate(validator, "fractions").mismatches())
        .anyMatch(line -> line.matches(".*energy is .* by the cpsat model and .* by the decoder"))
        .anyMatch(line -> line.matches(".*energy is .* by the milp model and .* by the decoder"))
        .anyMatch(line -> line.contains("the checker finds") && line.contains("E5"))
        .noneMatch(line -> line.contains("makespan"));
  }

  @Test
  void withoutTimeNothingIsValidated() {
    Validation validation =
        new Validator(BOTH, Solving.BLIND)
            .validate(Request.of(Cases.shop("fractions")), Control.unlimited().limitedTo(0));

    assertThat(validation.passed()).isFalse();
    assertThat(validation.mismatches()).isEmpty();
    assertThat(validation.gaps()).hasSize(4).allMatch(line -> line.contains("ran out of time"));
  }

  private static Validation validate(Validator validator, String name) {
    return validate(validator, name, 2_000_000);
  }

  private static Validation validate(Validator validator, String name, long evaluations) {
    return validator.validate(
        Request.of(Cases.shop(name)).withThreads(1).withEvaluations(evaluations),
        Control.unlimited());
  }

  private static Schedule withoutVehicleStandby(Schedule schedule) {
    Energy right = schedule.energy();
    Energy wrong =
        new Energy(right.processing(), right.setup(), right.machineStandby(), right.driving(), 0);
    Objectives values = schedule.objectives();
    return new Schedule(
        new Objectives(values.makespan(), values.idleTime(), wrong.total()),
        wrong,
        schedule.operations(),
        schedule.transports());
  }
}
