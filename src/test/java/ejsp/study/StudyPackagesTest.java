package ejsp.study;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class StudyPackagesTest {
  /** The released classes in {@code ejsp.study} are exempt: they use the others, and are used. */
  @Test
  void theInnerPackagesFormNoCycle() {
    slices()
        .matching("ejsp.study.(*)..")
        .should()
        .beFreeOfCycles()
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("ejsp.study"));
  }
}
