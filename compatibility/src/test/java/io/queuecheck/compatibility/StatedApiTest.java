package io.queuecheck.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What is public is promised for good, so a type becomes public only by being listed in {@code docs/api.md}. */
class StatedApiTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\| ([^|]+) \\|");

    private static List<String> listed() throws IOException {
        return ROW.matcher(Files.readString(Path.of("../docs/api.md")))
                .results()
                .flatMap(row -> Pattern.compile("`(\\w+)`")
                        .matcher(row.group(2))
                        .results()
                        .map(name -> "io.queuecheck." + row.group(1) + "." + name.group(1)))
                .toList();
    }

    @Test
    void everyListedTypeIsPublicAndCurrent() throws Exception {
        assertThat(listed()).hasSizeGreaterThan(40);
        for (String name : listed()) {
            assertThat(Class.forName(name)).isPublic().matches(type -> !type.isAnnotationPresent(Deprecated.class));
        }
    }

    @Test
    void everyOtherPublicTypeIsInternalOrWasReleased() throws IOException {
        Set<String> known = new HashSet<>(listed());
        for (Path listing : ReleasedSurfaceTest.moduleListings().toList()) {
            known.addAll(Listing.read(listing).keySet());
        }

        assertThat(new ClassFileImporter()
                                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                                .importPackages("io.queuecheck")
                                .stream()
                                .filter(type -> type.isTopLevelClass()
                                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                                .map(JavaClass::getName)
                                // JMH needs its classes to be public, and no release ships them.
                                .filter(name -> !name.matches(".*\\.(internal|bench)\\..*") && !known.contains(name)))
                .isEmpty();
    }
}
