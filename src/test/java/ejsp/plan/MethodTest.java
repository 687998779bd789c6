package ejsp.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.shop.InvalidInputException;
import ejsp.shop.ShopRule;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MethodTest {
  @Test
  void turnsDownARuleOrACriterionThatItDoesNotList() {
    CompiledShop shop = new CompiledShop(Cases.shop(Cases.DUE_DATES));
    List<Criterion> tardiness = List.of(Criteria.TARDINESS);

    assertThat(Method.SWEEPS.takes(shop, tardiness)).isTrue();
    assertThat(Method.BEAM_SEARCH.takes(shop, tardiness)).isFalse();
    assertThat(Method.TABU_SEARCH.takes(shop, List.of(Objective.MAKESPAN))).isFalse();
    assertThatThrownBy(() -> Method.TABU_SEARCH.require(shop, tardiness))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("tabu search cannot take vehicles or tardiness; 'ejsp solve' takes every shop");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void manualSaysWhatEachDoesNotTake(Method method) throws IOException {
    List<String> unknown = method.unknown(List.of(ShopRule.values()), Criteria.ALL);
    String row =
        "| `%s` | %s |"
            .formatted(method.name(), unknown.isEmpty() ? "nothing" : String.join(", ", unknown));

    assertThat(Files.readAllLines(Path.of("docs/architecture.md"))).contains(row);
  }
}
