package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Laws with ties, tiny times or rare branches. The expected values are from exact chains and series. */
class HardLawsTest {
    private static final String RARE_BRANCH = "M/hyperexponential(probs=[0.99999,0.00001],rates=[1,0.001])/1";

    @TempDir
    private Path folder;

    private static boolean covers(Map<String, String> row, double truth) {
        return !row.get("ci_low").isEmpty()
                && Double.parseDouble(row.get("ci_low")) <= truth
                && truth <= Double.parseDouble(row.get("ci_high"));
    }

    private String law(String name, String values) throws IOException {
        return "'empirical(file=\"" + Files.writeString(folder.resolve(name), "t\n" + values.replace(' ', '\n'))
                + "\")'";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 3 4 | 1 2 3 4                 | 2   | loss              | 0.1296187390
            1 2 3 4 | 1 2 3 4                 | 2   | p_wait            | 0.5531645005
            0.015   | 0.007 0.011 0.013 0.023 | inf | wait_cdf(t=0.008) | 0.6510438280
            0.015   | 0.007 0.011 0.013 0.023 | inf | p_wait            | 0.6133463696
            3       | 1 2 3 4                 | inf | wait_cdf(t=1)     | 0.8284271247
            2       | 0 1 2 3                 | inf | p_wait            | 0.4142135624
            2       | 0 1 2 3                 | 2   | loss              | 0.0222222222
            """)
    void bothEnginesKeepTies(String gaps, String services, String capacity, String measure, double truth)
            throws IOException {
        assertThat(Outcome.typed("solve --arrival " + law("a.csv", gaps) + " --service " + law("s.csv", services)
                                + " --capacity " + capacity + " --measures " + measure
                                + " --methods simulation,simulation-events --confidence 0.9999"
                                + " --precision 2% --format csv")
                        .rows())
                .hasSize(2)
                .allMatch(row -> covers(row, truth));
    }

    @ParameterizedTest
    @CsvSource({"20, 0.6992086245", "50, 0.7586199252", "100, 0.7915230216"})
    void timesBelowATickGiveTheRightLossOrNoIntervalAndTheCause(int scv, double truth) {
        String law = "gamma(scv=" + scv + ")";

        assertThat(Outcome.typed("solve " + law + "/" + law + "/1/1 --rho 0.5 --measures loss --methods"
                                + " simulation,simulation-events --confidence 0.9999 --format csv")
                        .rows())
                .hasSize(2)
                .allMatch(row -> row.get("ci_low").isEmpty() ? row.get("note").contains("clock") : covers(row, truth));
    }

    static List<Arguments> roughRuns() {
        String batch = "M^table(probs=[0.9999," + "0,".repeat(498) + "0.0001])/M/1";
        return List.of(
                Arguments.of(RARE_BRANCH + " --rho 0.5 --measures wait_cdf(t=10)", 0.9871305794),
                // Only a batch's first customer may find the server idle: 1 − (1 − rho)/E[X].
                Arguments.of(batch + " --rho 0.5 --measures p_wait --precision 3%", 1 - 0.5 / 1.0499),
                // P(wait > t) = rho·exp(−(1 − rho)t).
                Arguments.of("M/M/1 --rho 0.5 --measures wait_quantile(q=0.999) --precision 10%", 2 * Math.log(500)),
                Arguments.of(
                        "M/M/1/2 --rho 1 --measures mean_wait --precision 20% --replications 2 --max-customers 1e6",
                        0.5),
                Arguments.of("M/M/1/2 --rho 1 --measures loss --precision 5% --replications 3", 1.0 / 3));
    }

    /** The binomial chance of fewer than 182 in 200, at 95%, is under 1%. The coverage study has 1,000 seeds. */
    @ParameterizedTest
    @MethodSource("roughRuns")
    @Tag("long")
    void intervalsCoverWhereRareEventsOrFewReplicationsDecide(String queue, double truth) {
        assertThat(Outcome.typed("solve " + queue + " --methods simulation --seed 1:200:1 --format csv")
                        .rows())
                .filteredOn(row -> covers(row, truth))
                .hasSizeGreaterThanOrEqualTo(182);
    }

    @Test
    void aFittedTailComesWithANote() {
        assertThat(Outcome.typed("solve M/lognormal(scv=2)/1/50 --rho 0.5 --measures loss --methods phase-fit"
                                + " --format csv")
                        .row()
                        .get("note"))
                .contains("three moments do not fix a tail");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gamma(scv=15)",
                "gamma(scv=1000)",
                "gamma(scv=1e-6)",
                "E10000",
                "lognormal(scv=1e6)",
                "lognormal(scv=1e-6)",
                "weibull(shape=0.1)",
                "weibull(shape=1000)",
                "pareto(shape=1.01)",
                "pareto(shape=1000)",
                "hyperexponential(scv=1e6)",
                "moments(scv=1e6)",
                "moments(scv=0.001)",
                "uniform(min=0,max=1e-50)",
                "coxian(rates=[1e6,1e-3],continue=[1e-9])",
                "D"
            })
    void everyEngineTakesEveryLawAtItsExtremes(String law) {
        for (String queue : List.of(law + "/M", "M/" + law)) {
            assertThat(Outcome.typed("solve " + queue
                                    + "/2/4 --rho 0.7 --measures loss --methods"
                                    + " simulation,simulation-events --customers 100 --warmup"
                                    + " 10 --replications 2 --format csv")
                            .rows())
                    .hasSize(2)
                    .allMatch(row -> !row.get("value").isEmpty());
        }
    }
}
