package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The queue that is solved is the one that was typed. */
class TypedQueueTest {
    private static final String EXACT = " --measures mean_wait --methods exact --format csv";

    @TempDir
    private Path folder;

    private Outcome run(String yaml, String options) throws IOException {
        return Outcome.typed("run '" + Files.writeString(folder.resolve("s.yaml"), yaml) + "' --format csv " + options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            M/M/c+Q --servers 14                 | 'q'
            M/G/1-PS --servers 1 --service M     | processor sharing
            M/M/banana --servers 2               | 'banana'
            M/M/1/LIFO --capacity 3              | 'LIFO'
            M/M/1/K+G --waiting-room 3           | G stands for any law
            MAP/M/1 --arrival M                  | 'map'
            M/G+M/1 --service M                  | 'G+M'
            M^burst/M/1 --batch fixed(size=2)    | 'burst'
            M/M/;/3 --servers 2                  | gives no servers
            M/M/c                                | c stands for the servers
            M/M/1/K                              | add --capacity
            M/M/1 --capacity 1:1:10              | from:to:step
            M/M/1 --capacity 2:5:50:1            | capacity must be a number
            """)
    void whatIsNotUnderstoodIsRefusedEvenUnderAnOption(String queue, String words) {
        Outcome.typed("solve " + queue + " --rho 0.5").assertRefused(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"servers: banana", "measures: los", "methods: kingmann", "waiting_room: some"})
    void anOptionHidesNoFaultInAFile(String line) throws IOException {
        run("arrival: M\nservice: M\nrho: 0.5\n" + line, "--servers 2 --capacity 3 --measures loss --methods exact")
                .assertRefused("s.yaml:4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M/M/c --servers 2                                  | 2 | inf
            GI/G/m/N --arrival M --service M --servers 2 --capacity 5 | 2 | 5
            M/Ek/s/K --service E3 --servers 2 --waiting-room 1 | 2 | 3
            M/M/c/c --servers 4                                | 4 | 4
            M^X/H2/1 --service hyperexponential(scv=2) --batch fixed(size=2) | 1 | inf
            M/M/2 --service exponential(mean=3) --servers 2    | 2 | inf
            """)
    void anOptionFillsAPlaceholderWithoutAWarning(String queue, String servers, String capacity) {
        Outcome outcome = Outcome.typed("solve " + queue + " --rho 0.5" + EXACT);

        assertThat(outcome.row()).containsEntry("servers", servers).containsEntry("capacity", capacity);
        assertThat(outcome.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M/D/1 --service exponential(mean=1) | --service replaces the service
            M/Ek/1 --service D --service M      | --service replaces the service
            M/M/3 --servers 1                   | --servers replaces the servers
            M/M/1/4 --waiting-room inf          | --waiting-room replaces the capacity
            """)
    void anOptionThatContradictsTheNotationWinsWithAWarning(String queue, String warning) {
        Outcome outcome = Outcome.typed("solve " + queue + " --rho 0.5" + EXACT);

        assertThat(outcome.rows())
                .last()
                .extracting(row -> Double.valueOf(row.get("value")))
                .isEqualTo(1.0);
        assertThat(outcome.err()).contains("warning: " + warning);
    }

    @Test
    void aRangeNeedsAStepUnlessStepsOfOneReachItsEnd() throws IOException {
        run("arrival: M\nservice: M\nrho: {from: 0.5, to: 0.9}", "").assertRefused("s.yaml:3: the step is missing");
        assertThat(run(
                                "arrival: M\nservice: M\nrho: 0.5\nservers: {from: 1, to: 3}",
                                "--measures p_wait --methods exact")
                        .rows())
                .hasSize(3);
    }

    @Test
    void aLossSystemStaysOneWhileItsServersVary() {
        // Erlang's loss at a load of 8.108 is 0.0186 with 14 servers, and 0.00996 with 15.
        String question = "size M/M/30/30 --arrival exponential(rate=8.108) --vary servers --target loss<=1%";

        assertThat(Outcome.typed(question).out())
                .contains("servers 15 is the smallest", "exponential(rate=8.108)/M/15/15: waiting_room 0");
        assertThat(Outcome.typed(question + " --capacity 30 --format csv")
                        .rows()
                        .get(0))
                .containsEntry("servers", "9")
                .containsEntry("capacity", "30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arrival | weibull(shape=2, mean=2) | weibull(shape=2, mean=3)
            service | pareto(shape=1.5) | pareto(shape=1.8)
            service | coxian(rates=[3, 3, 0.75], continue=[1, 1]) | coxian(rates=[1, 1], continue=[1])
            arrival | coxian(rates=[2, 1], continue=[0.4]) | coxian(rates=[4, 2], continue=[0.4])
            service | empirical(file=one.csv) | empirical(file=other.csv)
            """)
    void aFigureBelongsOnlyToItsOwnLaw(String key, String own, String other) throws IOException {
        // Both have mean 3 and variance 2.
        Files.writeString(folder.resolve("one.csv"), "t\n2\n2\n5\n");
        Files.writeString(folder.resolve("other.csv"), "t\n1\n4\n4\n");
        Files.writeString(folder.resolve("figures.csv"), key + ",loss\n\"" + own + "\",0.25\n");
        String rest = key.equals("arrival") ? "service: M" : "arrival: exponential(mean=9)";

        assertThat(run(
                                key + ": [" + own + ", " + other + "]\n" + rest
                                        + "\ncapacity: 2\nmeasures: loss\nmethods: f\nfigures: {name: f, file:"
                                        + " figures.csv}",
                                "")
                        .rows())
                .extracting(row -> row.get("value"))
                .containsExactly("0.25", "");
    }

    @Test
    void tiedTimestampsStayArrivalsWhereTheBatchIsSingle() throws IOException {
        Files.writeString(folder.resolve("log.csv"), "at\n1711929590\n1711929590\n1711929596\n");

        assertThat(run(
                                "arrival: empirical(file=log.csv)\nservice: M\nbatch: [single, fixed(size=3)]",
                                "--measures mean_wait --methods kingman")
                        .rows())
                .extracting(row -> Decimals.text(Double.parseDouble(row.get("rho")), 6))
                .containsExactly("0.333333", "0.5");
    }

    @Test
    void aFixedWarmUpIsObeyedWhereNothingIsRandom() {
        // Each customer waits 0.5 longer than the one before: 0, 0.5, 1, 1.5.
        assertThat(Outcome.typed("solve D/D/1/100 --rho 2 --warmup 0 --customers 4 --measures mean_wait"
                                + " --methods simulation --format csv")
                        .row())
                .containsEntry("value", "0.75");
    }

    @Test
    void aDeterministicQueueAtFullLoadHasNoWait() {
        assertThat(Outcome.typed("solve D/D/1 --rho 1" + EXACT).row()).containsEntry("value", "0");
    }

    @Test
    void aQueueThatAnOptionChangedIsNotNamedByItsNotation() {
        assertThat(Outcome.ofLine("solve M/M/1/10 --rho 0.9 --waiting-room 3 --methods exact --format csv")
                        .rows()
                        .get(0))
                .containsEntry("scenario", "queue")
                .containsEntry("capacity", "4");
    }
}
