package ejsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.Test;

/** Holds the promise that a program written against a release keeps working. */
class ApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/api.txt");
  private static final Path CURRENT = Path.of("target/api.txt");
  private static final Pattern OWN_TYPE = Pattern.compile("ejsp(\\.[a-z]+)*\\.[A-Z][\\w$]*");

  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("ejsp").stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(ApiTest::isApi)
              .sorted(Comparator.comparing(Class::getName))
              .toList();

  @Test
  void apiIsTheReleasedOne() throws IOException {
    List<String> signatures = signatures();
    Files.createDirectories(CURRENT.getParent());
    Files.write(CURRENT, signatures);

    assertThat(signatures)
        .as("released lines have to stay; to release new ones, copy %s to %s", CURRENT, RELEASED)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RELEASED));
  }

  @Test
  void apiMentionsNothingInternal() {
    List<String> names = TYPES.stream().map(Class::getName).toList();
    for (String signature : signatures()) {
      assertThat(OWN_TYPE.matcher(signature).results().map(found -> found.group()))
          .as(signature)
          .isSubsetOf(names);
    }
  }

  private static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !isInternal(type)
        && !isInternal(type.getPackage())
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static boolean isInternal(AnnotatedElement element) {
    return element.isAnnotationPresent(Internal.class);
  }

  private static List<String> signatures() {
    return TYPES.stream()
        .flatMap(
            type ->
                Stream.of(
                        Stream.of(type.toGenericString()),
                        supertypes(type),
                        members(type).sorted(),
                        constants(type))
                    .flatMap(lines -> lines))
        .map(line -> line.replaceAll("public |final |java\\.(lang|util)\\.(?=[A-Z])", ""))
        .toList();
  }

  /** Callers may rely on any of them, also on one that the type has through another. */
  private static Stream<String> supertypes(Class<?> type) {
    return Stream.concat(
            ClassUtils.getAllSuperclasses(type).stream(),
            ClassUtils.getAllInterfaces(type).stream())
        .filter(above -> above != Object.class && Modifier.isPublic(above.getModifiers()))
        // The JDK's own additions differ between its versions.
        .filter(above -> !above.getPackageName().equals("java.lang.constant"))
        .map(above -> type.getName() + " is a " + above.getName())
        .sorted();
  }

  /** Compilers copy a number into its callers, and callers switch over an enum's constants. */
  private static Stream<String> constants(Class<?> type) {
    if (type.isEnum()) {
      Stream<String> names =
          Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name());
      return Stream.of(type.getName() + " has " + names.toList());
    }
    return Stream.of(type.getDeclaredFields())
        .filter(field -> isOffered(field) && !isInternal(field))
        .filter(field -> field.getType().isPrimitive() || field.getType() == String.class)
        .map(field -> type.getName() + "." + field.getName() + " = " + valueOf(field))
        .sorted();
  }

  private static Object valueOf(Field constant) {
    return Failable.apply(constant::get, null);
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.concat(
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(member -> isOffered(member) && !isInternal(member))
            .map(Executable::toGenericString),
        Stream.of(type.getDeclaredFields())
            .filter(field -> isOffered(field) && !isInternal(field))
            .map(Field::toGenericString));
  }

  /** Every object has the three methods that are left out. */
  private static boolean isOffered(Member member) {
    return Modifier.isPublic(member.getModifiers())
        && !member.isSynthetic()
        && !member.getName().matches("equals|hashCode|toString");
  }
}
