package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The option {@code --trace}. */
class TraceOptionTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"simulation", "simulation-events"})
    void aTraceHasEveryCustomerInOrder(String method) throws IOException {
        Path file = folder.resolve("trace.csv");
        Outcome.ofLine("solve M/D/1/2 --rho 1 --customers 200 --warmup 50 --methods " + method + " --trace " + file);
        List<Map<String, String>> rows = Outcome.rows(Files.readString(file));
        assertThat(rows)
                .hasSize(250)
                .extracting(row -> Double.valueOf(row.get("arrival")))
                .isSorted();
        assertThat(rows).filteredOn(row -> row.get("warmup").equals("true")).hasSize(50);
        assertThat(rows)
                .filteredOn(row -> row.get("admitted").equals("true"))
                .hasSizeBetween(150, 220)
                .allMatch(row -> Double.parseDouble(row.get("wait")) <= 1);
    }

    @Test
    void aTraceDoesNotReplaceAnotherFile() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "seconds\n1\n");
        assertThat(Outcome.ofLine("solve M/M/1 --rho 0.5 --trace " + log).code())
                .isEqualTo(2);
        assertThat(log).hasContent("seconds\n1\n");
    }
}
