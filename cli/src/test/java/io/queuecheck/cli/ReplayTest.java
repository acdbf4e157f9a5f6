package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A log in {@code solve}, {@code run}, {@code check} and {@code size}. */
class ReplayTest {
    private static final MadeUpLog LOG = MadeUpLog.of(4000);

    @TempDir
    private Path folder;

    private Path log;

    @BeforeEach
    void write() throws IOException {
        log = Files.writeString(folder.resolve("log.csv"), LOG.csv());
    }

    private Outcome typed(String command, String options) {
        return Outcome.typed(command + " --log '" + log + "' " + options);
    }

    @Test
    @Tag("long")
    void everyFormulaIsJudgedAgainstTheReplayWhichHasNoInterval() {
        Map<String, Map<String, String>> rows =
                typed("solve G/G/3", "--measures mean_wait --precision 10% --format csv").rows().stream()
                        .collect(Collectors.toMap(row -> row.get("method"), row -> row));
        assertThat(rows).containsKeys("replay", "plain-queue", "whitt").doesNotContainKeys("exact", "simulation");
        assertThat(rows.values())
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("reference")))
                        .isCloseTo(LOG.meanWait(3), withinPercentage(1e-9)));
        assertThat(rows.get("replay")).containsEntry("ci_low", "").containsEntry("arrival", "log");
        assertThat(rows.get("plain-queue")).containsEntry("verdict", "poor");
        assertThat(rows.get("plain-queue").get("note")).contains("bursts");
    }

    @Test
    void intervalsCoverWhereServiceIsDrawn() throws IOException {
        // The second of two arrivals 1 apart waits (S − 1)⁺, of mean 1/e for exponential service.
        Files.writeString(log, "t\n0\n1\n");
        assertThat(typed(
                                "solve",
                                "--time-column t --service M --measures mean_wait --methods replay --precision 20%"
                                        + " --seed 1:100:1 --format csv")
                        .rows())
                .allMatch(row -> Double.parseDouble(row.get("ci_high")) < 0.4)
                .filteredOn(row -> Double.parseDouble(row.get("ci_low")) < 0.5 / Math.E
                        && 0.5 / Math.E < Double.parseDouble(row.get("ci_high")))
                .hasSizeGreaterThanOrEqualTo(89);
    }

    @Test
    void aBaselineAndAJournalNoticeAChangedLogButNotAnotherSpelling() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"), "log: log.csv\nservers: [3, 4]\nmethods: [replay, whitt]\n");
        Path baseline = folder.resolve("baseline.csv");
        Object[] resume = {"run", scenario, "--out", folder.resolve("out"), "--resume"};
        assertThat(Outcome.of("check", scenario, "--baseline", baseline, "--update")
                        .code())
                .isZero();
        Outcome.of(resume);
        assertThat(Files.readString(folder.resolve("out/report.md")))
                .contains(
                        "4000 rows",
                        "![The arrival rate",
                        "![The mean number present",
                        "![The mean wait",
                        "![Dispersion");

        Files.writeString(log, LOG.csv().replace(',', ';').replace("\n", "\r\n"));
        assertThat(Outcome.of("check", scenario, "--baseline", baseline).code()).isZero();
        assertThat(Outcome.of(resume).err()).contains("reused 2 of 2");

        // Two services change places, which leaves the laws as they were.
        List<MadeUpLog.Request> swapped = new ArrayList<>(LOG.requests());
        swapped.set(
                0,
                new MadeUpLog.Request(
                        swapped.get(0).time(), LOG.requests().get(1).millis()));
        swapped.set(
                1,
                new MadeUpLog.Request(
                        swapped.get(1).time(), LOG.requests().get(0).millis()));
        Files.writeString(log, new MadeUpLog(swapped).csv());
        Outcome changed = Outcome.of("check", scenario, "--baseline", baseline, "--format", "csv");
        assertThat(changed.code()).isEqualTo(1);
        assertThat(changed.out()).contains("the log has changed");
        assertThat(Outcome.of(resume).err()).contains("reused 0 of 2");
    }

    private static int smallestCapacity(MadeUpLog log, int servers, double loss) {
        return IntStream.iterate(servers, capacity -> capacity + 1)
                .filter(capacity -> Arrays.stream(log.waits(servers, capacity))
                                .filter(wait -> wait < 0)
                                .count()
                        <= loss * log.requests().size())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void sizeGivesTheSmallestForTheLogForEachPartAndUnderIndependence() {
        List<Map<String, String>> rows = typed("size", "--servers 6 --vary capacity --target loss<=0.01 --format csv")
                .rows();
        assertThat(rows.get(0))
                .containsEntry("role", "answer")
                .containsEntry("size", "" + smallestCapacity(LOG, 6, 0.01));
        assertThat(rows.get(0).get("note")).startsWith("for this log").doesNotContain("confidence");
        assertThat(rows)
                .filteredOn(row -> row.get("role").equals("part"))
                .map(row -> Integer.parseInt(row.get("size")))
                .isEqualTo(IntStream.range(0, 4)
                        .mapToObj(i -> smallestCapacity(
                                new MadeUpLog(LOG.requests().subList(1000 * i, 1000 * (i + 1))), 6, 0.01))
                        .toList());
        assertThat(rows)
                .filteredOn(row -> row.get("method").equals("plain-queue"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("note")).startsWith("too small by"));
    }

    @Test
    void sizeSaysWhenTheLogIsTooShortForTheTarget() {
        int servers = IntStream.iterate(1, each -> each + 1)
                .filter(each -> LOG.meanWait(each) == 0)
                .findFirst()
                .orElseThrow();
        assertThat(typed("size", "--vary servers --target p_wait<=1e-5 --max-customers 1e6")
                        .out())
                .contains("servers " + servers + " is the smallest", "4000 rows cannot show");
    }

    @Test
    void theResponseTimeAndTheServiceLevelAreThoseOfTheLogsOwnCustomers() {
        long[] waits = LOG.waits(3, 12);
        long[] stays = IntStream.range(0, waits.length)
                .filter(i -> waits[i] >= 0)
                .mapToLong(i -> waits[i] + LOG.requests().get(i).millis())
                .sorted()
                .toArray();
        long median = stays[stays.length / 2];
        assertThat(typed(
                                "solve G/G/3/12",
                                "--methods replay --format csv --measures" + " 'sojourn_quantile(q=0.99),sojourn_cdf(t="
                                        + median / 1000.0 + "),service_level(t=0.1)'")
                        .rows()
                        .stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("value")))
                        .toArray())
                .containsExactly(
                        new double[] {
                            stays[(int) Math.ceil(0.99 * stays.length) - 1] / 1000.0,
                            (double) Arrays.stream(stays)
                                            .filter(stay -> stay <= median)
                                            .count()
                                    / stays.length,
                            (double) Arrays.stream(waits)
                                            .filter(wait -> wait >= 0 && wait <= 100)
                                            .count()
                                    / waits.length
                        },
                        within(1e-12));
    }

    @Test
    void aTraceHasEachCustomersWait() throws IOException {
        Path trace = folder.resolve("trace.csv");
        typed("solve G/G/2/9", "--methods replay --trace '" + trace + "'");
        assertThat(Outcome.rows(Files.readString(trace)).stream()
                        .mapToLong(row ->
                                row.get("wait").isEmpty() ? -1 : Math.round(1000 * Double.parseDouble(row.get("wait"))))
                        .toArray())
                .containsExactly(LOG.waits(2, 9));
    }

    @Test
    void resamplingADependentLogSaysSoInTheResult() {
        String queue = " --arrival 'empirical(file=\"" + log + "\", column=time)' --service D --rho 0.5 --format csv";
        assertThat(Outcome.typed("solve --methods kingman --measures mean_wait" + queue)
                        .row()
                        .get("note"))
                .contains("not independent");
        assertThat(Outcome.typed("size --vary capacity --target loss<=0.05" + queue)
                        .rows()
                        .get(0)
                        .get("note"))
                .contains("--log");
    }
}
