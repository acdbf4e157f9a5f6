package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Questions from public threads, each typed with its own units. The answers were computed apart from the product. */
class QuestionsTest {
    private static final String CALLS = " --arrival '100 calls in 30 minutes' --service '3 min' --format csv";

    private static double value(Map<String, String> row) {
        return Double.parseDouble(row.get("value"));
    }

    private static List<Map<String, String>> answers(String line) {
        return Outcome.typed(line).rows().stream()
                .filter(row -> row.get("role").equals("answer"))
                .toList();
    }

    @Test
    void theShareOfCallsAnsweredWithin20Seconds() {
        Map<String, String> row = Outcome.typed("solve M/M/14 --measures service_level(t=20s) --methods exact" + CALLS)
                .row();
        assertThat(value(row)).isCloseTo(0.8883500192, within(1e-10));
        assertThat(row).containsEntry("measure", "service_level(t=20)");
    }

    @Test
    void theAgentsFor80PercentWithin20Seconds() {
        assertThat(answers("size M/M/c --target service_level(t=20s)>=80%" + CALLS))
                .singleElement()
                .extracting("size")
                .isEqualTo("14");
    }

    @Test
    void theAgentsWithOccupancyAtMost70PercentAsWell() {
        assertThat(answers("size M/M/c --target service_level(t=20s)>=80% --target occupancy<=70%" + CALLS))
                .extracting("size", "measure", "binds")
                .containsExactly(tuple("15", "service_level(t=20)", "no"), tuple("15", "utilization", "yes"));
    }

    @Test
    void callersWhoHangUpAfterFiveMinutes() {
        List<Map<String, String>> rows = Outcome.typed(
                        "solve M/M/14 --patience '5 min' --measures p_wait,p_abandon,mean_wait --methods exact" + CALLS)
                .rows();
        assertThat(value(rows.get(0))).isCloseTo(0.1452601143, within(1e-10));
        assertThat(value(rows.get(1))).isCloseTo(0.01398374412, within(1e-11));
        assertThat(value(rows.get(2))).isCloseTo(4.195123237, within(1e-9));
        assertThat(answers("size M/M/c --patience '5 min' --target service_level(t=20s)>=80%" + CALLS))
                .singleElement()
                .extracting("size")
                .isEqualTo("13");
    }

    @Test
    void theMostTrafficThat15TrunksCarryAt1PercentBlocking() {
        Map<String, String> answer = answers("size M/M/15/15 --vary load --target blocking<=1% --format csv")
                .get(0);
        assertThat(Double.parseDouble(answer.get("size"))).isCloseTo(8.108042797, within(1e-9));
        assertThat(value(answer)).isLessThanOrEqualTo(0.01);
    }

    @Test
    void the99thPercentileOfTheResponseTime() {
        assertThat(value(Outcome.typed("solve M/M/10 --rho 0.8 --measures response_p99 --methods exact --format csv")
                        .row()))
                .isCloseTo(4.946111328, within(1e-9));
    }

    @Test
    void theMeanNumberOfMachinesThatAreDown() {
        assertThat(value(Outcome.typed("solve M/D/1/∞/10 --arrival mean=300 --service"
                                + " mean=30 --measures L --methods exact --format csv")
                        .row()))
                .isCloseTo(1.789966712, within(1e-9));
    }
}
