package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.reports.files.FolderLock;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    private static final String SCENARIO = "arrival: E2\nservice: weibull(shape=1.5)\ncapacity: %s\nrho: %s\n"
            + "methods: [simulation, gelenbe]\nsimulation: {precision: 5%%}\n";

    @TempDir
    private Path folder;

    private Path scenario(String capacity, String rho) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), SCENARIO.formatted(capacity, rho));
    }

    @Test
    @Tag("long")
    void aRunKilledAtTwentyRandomMomentsEndsWithTheSameResults() throws Exception {
        Path file = scenario("2:6:1", "0.9:1.2:0.001");
        Path broken = folder.resolve("broken");
        File journal = broken.resolve("journal.log").toFile();
        Random random = new Random(1);
        for (int kill = 0; kill < 20; kill++) {
            long until = journal.length() + 1 + random.nextInt(20_000);
            Process run = Outcome.process(List.of("-XX:TieredStopAtLevel=1"), "run", file, "--out", broken, "--resume")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            while (run.isAlive() && journal.length() < until) {
                Thread.sleep(1 + random.nextInt(5));
            }
            assertThat(run.isAlive()).isTrue();
            run.destroyForcibly().waitFor();
        }
        assertThat(Outcome.of("run", file, "--out", broken, "--resume").err())
                .containsPattern("reused [1-9]\\d+ of 1505 cases");
        assertThat(broken.resolve("results.csv"))
                .hasBinaryContent(
                        Outcome.of("run", file, "--format", "csv").out().getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void onlyUnchangedCasesOfTheSameSeedAreReused() throws IOException {
        Path out = folder.resolve("out");
        Outcome.of("run", scenario("2", "[0.9, 1]"), "--out", out);
        assertThat(Outcome.of("run", scenario("2", "[0.9, 1]"), "--out", out, "--resume")
                        .err())
                .contains("reused 2 of 2");
        assertThat(Outcome.of("run", scenario("2", "[0.9, 1.1]"), "--out", out, "--resume")
                        .err())
                .contains("reused 1 of 2");
        assertThat(Outcome.of("run", scenario("2", "[0.9, 1.1]"), "--out", out, "--resume", "--seed", 2)
                        .err())
                .contains("reused 0 of 2");
    }

    @Test
    void aSecondRunIntoOneFolderIsRefused() throws Exception {
        FolderLock first = FolderLock.of(folder.resolve("out"));
        try (first) {
            Outcome second =
                    Outcome.of(Outcome.process(List.of(), "run", scenario("2", "0.9"), "--out", folder.resolve("out")));
            assertThat(second.code()).isEqualTo(2);
            assertThat(second.err()).contains("another run is writing");
        }
    }

    @Test
    @Tag("long")
    void aFullDiskLosesNothingThatWasFinished() throws Exception {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        Path file = scenario("2:4:1", "0.9:1.2:0.01");
        Path out = folder.resolve("out");
        List<String> limited = new ArrayList<>(List.of("/bin/bash", "-c", "ulimit -f 20; exec \"$@\"", "bash"));
        limited.addAll(Outcome.process(List.of("-XX:-UsePerfData"), "run", file, "--out", out)
                .command());
        Outcome full = Outcome.of(new ProcessBuilder(limited));
        assertThat(full.code()).isEqualTo(3);
        assertThat(full.err()).contains("could not write", "--resume").doesNotContain("\tat ");
        assertThat(Outcome.of("run", file, "--out", out, "--resume").err()).containsPattern("reused [1-9]\\d of 93");
        assertThat(out.resolve("results.csv"))
                .hasContent(Outcome.of("run", file, "--format", "csv").out());
    }
}
