package io.queuecheck.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Measure WAIT = Measure.of(Quantity.MEAN_WAIT);
    private static final QueueModel QUEUE =
            QueueModel.of(new Exponential(1), new Erlang(5, 2)).withRho(0.8);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rho / (1 - rho) * (ca2 + cs2) / 2 / mu | 4.8
            -2^2 + 2^3^2 + 2^-1                    | 508.5
            erlang_c(144, 143)                     | 0.9012833014
            erlang_b(2, 1) * MAX(servers, 1E1)     | 2
            lambda * batch_mean - ln(e) * -1       | 1.4
            """)
    void anExpressionHasItsUsualValue(String expression, double expected) {
        assertThat(new Formula(WAIT, expression).evaluate(QUEUE, WAIT).answer().value())
                .isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rho / (1 - rho   | position 15 of the expression: expected ')', but the expression ends
            rho * * 2        | position 7 of the expression: expected a number
            2 * rhoo         | position 5 of the expression: unknown name 'rhoo'. Did you mean rho?
            2 rho            | position 3 of the expression: expected one of + - * / ^, but found 'rho'
            max(rho)         | position 8 of the expression: max takes 2 arguments
            rho)             | position 4 of the expression: ')' has no matching
            """)
    void aBadExpressionGetsItsPositionAndCause(String expression, String message) {
        assertThatThrownBy(() -> new Formula(WAIT, expression)).hasMessageStartingWith(message);
    }

    @Test
    void depthIsLimitedAndAnUndefinedValueIsAReason() {
        assertThatThrownBy(() -> new Formula(WAIT, "(".repeat(4000) + "1" + ")".repeat(4000)))
                .hasMessageContaining("levels of brackets");
        assertThat(new Formula(WAIT, "1 / (servers - 1)")
                        .evaluate(QUEUE, WAIT)
                        .answer()
                        .note())
                .contains("divides by zero");
        assertThat(new Formula(WAIT, "sqrt(-rho)")
                        .evaluate(QUEUE, WAIT)
                        .answer()
                        .note())
                .contains("not a number");
    }
}
