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

  /** Each package, and the ones that it may use. The top package and the command line use all. */
  private static final Map<String, String> ARROWS =
      Map.ofEntries(
          Map.entry("shop", ""),
          Map.entry("schedule", "shop"),
          Map.entry("check", "shop schedule"),
          Map.entry("plan", "shop schedule"),
          Map.entry("front", "schedule"),
          Map.entry("bounds", "shop schedule plan"),
          Map.entry("search", "shop schedule plan front"),
          Map.entry("solver", "shop schedule plan front check bounds"),
          Map.entry("io", "shop schedule solver"),
          Map.entry("evolution", "shop schedule plan front solver"),
          Map.entry("exact", "shop schedule plan front bounds solver"),
          Map.entry("hybrid", "shop schedule plan front bounds solver search exact"),
          Map.entry("replan", "shop schedule plan front solver hybrid"),
          Map.entry("report", "shop schedule plan front check bounds solver"),
          Map.entry("validation", "shop schedule plan check bounds solver exact evolution report"),
          Map.entry("study", "shop schedule front solver io report"),
          Map.entry("command", "shop schedule plan check bounds solver io hybrid report"),
          Map.entry("runs", "shop schedule solver io hybrid replan report command"),
          Map.entry("serve", "shop schedule solver io report command runs"));

  @Test
  void packagesFollowTheArrows() {
    for (JavaClass origin : SOURCE) {
      String from = module(origin);
      if (!from.isEmpty() && !from.equals("cli")) {
        List<String> used =
            origin.getDirectDependenciesFromSelf().stream()
                .map(arrow -> module(arrow.getTargetClass()))
                .filter(to -> !to.isEmpty() && !to.equals(from))
                .toList();
        assertThat(ARROWS).containsKey(from);
        assertThat(used).as(origin.getName()).isSubsetOf(ARROWS.get(from).split(" "));
      }
    }
  }

  /** A name then means one thing, in a search of the code and in a stack trace. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(
            new ClassFileImporter()
                .importPackages("ejsp").stream()
                    .map(JavaClass::getSimpleName)
                    .filter(name -> !name.isEmpty() && !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandLineUsesTheTopPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages("ejsp", "ejsp.cli")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Ejsp.class, Solvers.class)
        .check(SOURCE);
  }

  /** No reader of shops or results may come to depend on a publisher's layout. */
  @Test
  void onlyTheFrontDoorsReadFilesOfPrices() {
    noClasses()
        .that()
        .resideOutsideOfPackages("ejsp", "ejsp.cli", "ejsp.io.prices")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ejsp.io.prices")
        .check(SOURCE);
  }

  @ParameterizedTest
  @CsvSource({
    "org.moeaframework, evolution",
    "picocli, cli",
    "org.eclipse.jetty, serve",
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
