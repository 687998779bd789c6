package ejsp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of {@code docs/architecture.md}. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("ejsp");

  /** Each package, and the ones that it may use. The command line may use all. */
  private static final Map<String, List<String>> ARROWS =
      Map.ofEntries(
          Map.entry("shop", List.of()),
          Map.entry("schedule", List.of("shop")),
          Map.entry("check", List.of("shop", "schedule")),
          Map.entry("bounds", List.of("shop", "schedule")),
          Map.entry("solver", List.of("shop", "schedule", "check", "bounds")),
          Map.entry("exact", List.of("shop", "schedule", "bounds", "solver")),
          Map.entry("search", List.of("shop", "schedule")),
          Map.entry("hybrid", List.of("shop", "schedule", "bounds", "solver", "search", "exact")),
          Map.entry(
              "validation",
              List.of(
                  "shop",
                  "schedule",
                  "check",
                  "bounds",
                  "solver",
                  "io",
                  "exact",
                  "evolution",
                  "report")),
          Map.entry("report", List.of("shop", "schedule", "check", "solver", "io")),
          Map.entry("io", List.of("shop", "schedule", "solver")),
          Map.entry("study", List.of("shop", "schedule", "solver", "io", "report")),
          Map.entry("evolution", List.of("shop", "schedule", "solver")));

  @Test
  void packagesFollowTheArrows() {
    for (JavaClass origin : SOURCE) {
      String from = module(origin);
      if (!from.equals("cli")) {
        List<String> used =
            origin.getDirectDependenciesFromSelf().stream()
                .map(arrow -> module(arrow.getTargetClass()))
                .filter(to -> !to.isEmpty() && !to.equals(from))
                .toList();
        assertThat(ARROWS).containsKey(from);
        assertThat(used).as(origin.getName()).isSubsetOf(ARROWS.get(from));
      }
    }
  }

  @Test
  void checkerSharesNoArithmeticWithTheDecoder() {
    noClasses()
        .that()
        .resideInAPackage("ejsp.check")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("ejsp\\.schedule\\.(Decoder|CompiledShop|Levels|Plan|Front)")
        .check(SOURCE);
  }

  @ParameterizedTest
  @CsvSource({
    "org.moeaframework, evolution",
    "picocli, cli",
    "org.dhatim.fastexcel, io.table",
    "com.google.ortools, exact",
    "org.apache.spark, study.spark"
  })
  void libraryStaysInItsPackage(String library, String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("ejsp." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(SOURCE);
  }

  private static String module(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    return name.startsWith("ejsp.") ? name.split("\\.", -1)[1] : "";
  }
}
