package io.queuecheck.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Distribution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The notation of ph, hypererlang, mmpp and map. */
class MarkovNotationTest {
    private final List<String> warnings = new ArrayList<>();
    private final Laws laws = new Laws(Path.of(""), warnings::add);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mmpp(rates=[4, 0.8], switch=[0.5, 0.25])",
                "MMPP(rates=[[4, 0], [0, 0.8]], switch=[[-0.5, 0.5], [0.25, -0.25]])",
                "mmpp(rates=[4 0,8]; switch=[* 1/2; 1/4 *])",
                "map(D0=[-4.5 0.5; 0.25 -1.05], D1=[4 0; 0 0.8])",
                "map(d0=[[−4.5 .5] [.25 −1.05]], d1=[[4. 0.] [0. 0.8]])",
                "map(d0={{-4.5,0.5},{0.25,-1.05}}, d1=((4, 0), (0, 4/5)))",
                "map(d0=[-4.5 0.5\n 0.25 -1.05], d1=[4,0;0,0.8])",
                "map(d0=\\begin{pmatrix} - & 0.5 \\\\ 0.25 & - \\end{pmatrix}, d1=[[4e0, 0], [0, 8E-1]])"
            })
    void aProcessMayBeTypedAsItIsPrinted(String text) {
        CorrelatedArrivals process = laws.process(text).orElseThrow();
        assertThat(process.notation()).isEqualTo("map(d0=[[-4.5, 0.5], [0.25, -1.05]], d1=[[4, 0], [0, 0.8]])");
        assertThat(laws.process(laws.read(text, false).text()).orElseThrow()).hasToString(process.toString());
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        map(d0=[[-3, 1], [1, -2]], d1=[[2, 0], [0, 1.1]])           | row 2 of d0 + d1 sums to 0.1
        map(d0=[[3, 1], [1, -2]], d1=[[2, 0], [0, 1]])              | row 1 of d0 has 3 in column 1
        map(d0=[[-3, 1], [-1, -2]], d1=[[2, 0], [0, 3]])            | row 2 of d0 has -1 in column 1
        map(d0=[[-1, 3], [1, -2]], d1=[[-2, 0], [0, 1]])            | row 1 of d1 has -2
        map(d0=[[-1000, 0.5], [1, -2]], d1=[[999, 0], [0, 1]])      | row 1 of d0 + d1 sums to -0.5
        map(d0=[[-3, 1], [0, -1]], d1=[[2, 0], [0, 1]])             | no moves lead from row 2 of d0 + d1 to row 1
        map(d0=[[-2, 0], [0, -1]], d1=[[2, 0], [0, 1]])             | falls apart
        map(d0=[[-1, 1], [1, -1]], d1=[[0, 0], [0, 0]])             | nobody ever arrives
        map(d0=[[-3, 1], [1]], d1=[[2, 0], [0, 1]])                 | row 2 of d0 has 1 numbers
        map(d0=[[-3, 1], [1, -2]], d1=[[2]])                        | d0 has 2 rows, and d1 has 1
        map(d0=[[-3, x], [1, -2]], d1=[[2, 0], [0, 1]])             | row 1 of d0 must be a number
        map(d0=[[-3, *], [1, -2]], d1=[[2, 0], [0, 1]])             | row 1 of d0 lacks a number
        map(d0=[], d1=[])                                           | the number of rows of d0
        mmpp(rates=[1, 2], switch=[[0.9, 0.1], [0.2, 0.8]])         | row 1 of switch has 0.9
        mmpp(rates=[1, 2], switch=[0.1, 0])                         | state 2 must be positive
        mmpp(rates=[1, -2], switch=[1, 1])                          | each of rates
        mmpp(rates=[1, 2, 3], switch=[1, 1, 1])                     | a row for each of the 3 rates
        mmpp(rates=[1, 2], switch=[1, 1], mean=2)                   | no parameter
        MMPP                                                        | needs its rates
        ph(alpha=[0.5, 0.4], t=[[-3, 1], [0.5, -1]])                | alpha must sum to 1
        ph(alpha=[1], t=[[-3, 1], [0.5, -1]])                       | alpha has 1 numbers, and t has 2 rows
        ph(alpha=[1, 0], t=[[-3, 4], [0.5, -1]])                    | row 1 of t sums to 1
        ph(alpha=[1, 0, 0], t=[[-3, 1, 0], [0, -1, 1], [0, 1, -1]]) | from row 2 of t the time never ends
        hypererlang(probs=[0.5, 0.5], k=[2], rates=[1, 2])          | equally long
        hypererlang(probs=[1], k=[2.5], rates=[1])                  | each of k must be a whole number
        """)
    void aBadMatrixIsRefusedWithItsRowAndTheCause(String text, String words) {
        assertThatThrownBy(() -> laws.process(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aSumThatMissesByItsPrintedRoundingIsMendedWithAWarning() {
        assertThat(laws.process("map(d0=[[-1.0000, 0.3333], [1, -2]], d1=[[0.3333, 0.3333], [0, 1]])")
                        .orElseThrow()
                        .d0()[0][0])
                .isCloseTo(-0.9999, within(1e-15));
        assertThat(warnings).singleElement().asString().contains("row 1 of d0 + d1", "rounding");
    }

    @Test
    void lawsHaveTheirMomentsAndReadBackFromTheirText() {
        Distribution looping = laws.law("ph(alpha=[0.6, 0.4], t=[[-3, 1], [0.5, -1]])");
        // −T⁻¹ is [[0.4, 0.4], [0.2, 1.2]].
        assertThat(looping.mean()).isCloseTo(1.04, within(1e-14));
        assertThat(looping.scv()).isCloseTo(2 * (0.6 * 0.88 + 0.4 * 1.84) / 1.04 / 1.04 - 1, within(1e-14));
        Distribution mixture = laws.law("hypererlang(probs=[0.5, 0.5], k=[2, 3], rates=[4, 2])");
        assertThat(mixture.mean()).isEqualTo(1);
        assertThat(mixture.scv()).isCloseTo(0.5 * 6 / 16 + 0.5 * 12 / 4 - 1, within(1e-14));
        assertThat(List.of(looping, mixture))
                .allMatch(law -> laws.law(law.toString()).equals(law));
        assertThat(laws.law("ph(alpha=[1, 0], t=[[-2, 1], [0, -1]])").isExponential())
                .isTrue();
    }

    @Test
    void aProcessIsNoLaw() {
        assertThatThrownBy(() -> laws.law("mmpp(rates=[1, 2], switch=[1, 1])"))
                .hasMessageContaining("only arrivals may be correlated");
    }
}
