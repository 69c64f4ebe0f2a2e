package org.beatj;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the promise that what a release offers stays. docs/architecture.md lists the packages. */
class ApiTest {
  private static final Path LISTED = Path.of("src/test/resources/api.txt");
  private static final Path FOUND = Path.of("target/api.txt");

  private static final String PACKAGES =
      "org\\.beatj(\\.(analysis|batch|beat|beat\\.edit|classify|detect|dsp|evaluate|io|io\\.saved"
          + "|io\\.wfdb|measure|method|movie|report|signal|synthetic))?";

  private static final Pattern OWN_TYPE = Pattern.compile("(org\\.beatj[a-z.]*)\\.[A-Z]");

  private static final Set<String> SIGNATURES = signatures();

  @Test
  void apiIsTheListedOne() throws IOException {
    Files.write(FOUND, SIGNATURES);
    List<String> listed = Files.readAllLines(LISTED);
    assertThat(SIGNATURES).as("What a release has offered must stay").containsAll(listed);
    assertThat(listed)
        .as("To offer more for good, copy %s to %s", FOUND, LISTED)
        .containsAll(SIGNATURES);
  }

  @Test
  void apiNamesNoTypeOutsideIt() {
    assertThat(SIGNATURES)
        .allMatch(
            line -> OWN_TYPE.matcher(line).results().allMatch(m -> m.group(1).matches(PACKAGES)));
  }

  private static Set<String> signatures() {
    Set<String> lines = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.beatj")) {
      if (type.getPackageName().matches(PACKAGES) && isPublic(type.reflect())) {
        describe(type.reflect(), lines);
      }
    }
    return lines;
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass());
  }

  private static void describe(Class<?> type, Set<String> lines) {
    String name = type.getName() + ": ";
    lines.add(name + shorten(type.toGenericString(), type));
    Stream.<Executable[]>of(type.getDeclaredMethods(), type.getDeclaredConstructors())
        .flatMap(Stream::of)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> lines.add(name + shorten(member.toGenericString(), type)));
    for (Field field : type.getFields()) {
      lines.add(name + shorten(field.toGenericString(), type));
    }
  }

  private static String shorten(String signature, Class<?> type) {
    return signature.replace(type.getName() + ".", "").replaceAll("public |java\\.[a-z.]+\\.", "");
  }
}
