package io.queuecheck.reports.papers;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.reports.document.Block;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The verdicts on the papers' conclusions. */
class ConclusionsTest {
    private static List<String> verdict(List<Claim> claims, String statement) {
        return Claim.table(claims.stream()
                        .filter(claim -> claim.statement().startsWith(statement))
                        .toList())
                .rows()
                .get(0)
                .stream()
                .skip(3)
                .map(Block.Cell::text)
                .toList();
    }

    /** By equations 4.1 and 4.2, the error at rho 1 and capacity 5 is 2/11 − 1/6, and the shift makes it 0. */
    @Test
    void theFourthConclusionHoldsOnlyForTheShiftedBarrier() {
        List<Claim> claims = Conclusions.ofPartTwo();
        assertThat(verdict(claims, "reflecting's loss is off").get(0)).isEqualTo("holds in part");
        assertThat(verdict(claims, "the same, if shifted")).containsExactly("holds", "105 of 105", "");
    }

    /** By equation 3.14, λ times the distance from the fluid's time tends to (e^(−2N) − 1)/2 for Poisson arrivals. */
    @Test
    void theMeansOfPartOneDifferByAsMuchAsOneOverLambda() {
        List<Claim> claims = Conclusions.ofPartOne();
        assertThat(verdict(claims, "reflecting's mean differs"))
                .containsExactly("fails", "0 of 8", "M/M/1/2 at rho 1000");
        assertThat(verdict(claims, "it differs by O(1/λ)").get(0)).isEqualTo("holds");
    }
}
