package io.queuecheck.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program written against a release keeps working: all that the release's listing holds is still there. */
class ReleasedSurfaceTest {
    /** Records that may gain components at their end. Their old constructors and accessors are facts of their own. */
    private static final Set<String> GROWING = Set.of(
            "io.queuecheck.compare.Case",
            "io.queuecheck.compare.CaseKey",
            "io.queuecheck.compare.Row",
            "io.queuecheck.compare.estimate.Finding");

    private static boolean hasOnlyGrown(String type, String fact, List<String> present) {
        return GROWING.contains(type)
                && fact.startsWith("record [")
                && present.stream().anyMatch(now -> now.startsWith(fact.replaceFirst("]$", ", ")));
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(Path.of("released"))) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static Stream<Path> commandListings() throws IOException {
        return files().stream().filter(file -> file.endsWith(Listing.COMMANDS));
    }

    static Stream<Path> moduleListings() throws IOException {
        return files().stream()
                .filter(file -> !file.endsWith(Listing.COMMANDS))
                .filter(file -> !file.endsWith("cluster.txt") || Boolean.getBoolean("queuecheck.cluster"));
    }

    @ParameterizedTest
    @MethodSource("moduleListings")
    void noPublicTypeOrMemberIsGoneOrChanged(Path listing) throws IOException {
        List<String> broken = new ArrayList<>();
        Map<String, List<String>> released = Listing.read(listing);
        released.forEach((type, facts) -> {
            try {
                List<String> present = Listing.facts(type);
                facts.stream()
                        .filter(fact -> !present.contains(fact) && !hasOnlyGrown(type, fact, present))
                        .forEach(fact -> broken.add(type + ": " + fact));
            } catch (ClassNotFoundException gone) {
                broken.add(type);
            }
        });
        assertThat(released).isNotEmpty();
        assertThat(broken).as("gone or changed since %s", listing).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("commandListings")
    void noCommandOptionKeyMeasureMethodOrColumnIsGoneOrChanged(Path listing, @TempDir Path scratch)
            throws IOException {
        List<String> released = new ArrayList<>(Files.readAllLines(listing));
        assertThat(released).contains("option solve --waiting-room=", "column 12 of results: value");
        released.removeAll(CommandSurface.facts(scratch));
        assertThat(released).as("gone or changed since %s", listing).isEmpty();
    }
}
