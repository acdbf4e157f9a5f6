package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            run missing.yaml                                        | missing.yaml: no such file
            solve M/M/1 --rho 1.05                                  | --rho: an unbounded queue has no steady state
            solve M/M/1 --rho 0,8                                   | --rho: '0,8' is ambiguous
            solve M/G/1 --rho 0.5                                   | G stands for any law
            solve M/M/1 --roh 0.5                                   | --roh
            solve M/M/1 --rho 0.5 --threads 0                       | --threads: must be from 1
            solve M/M/1 --rho 0.5 --resume                          | --resume: needs the --out
            size M/M/1 --rho 0.5 --vary capacity --target loss      | --target: 'loss' is not a target
            fit pom.xml --column time                               | pom.xml:
            check ../scenarios/regression --baseline pom.xml        | not a baseline
            check ../scenarios/regression --baseline pom.xml --update | will not replace it
            sovle                                                   | solve
            """)
    void badInputExitsWithTwoAndNoStackTrace(String line, String message) {
        Outcome outcome = Outcome.ofLine(line);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"run", "solve", "methods", "papers", "check", "size", "fit", "density", "atlas", "completion"})
    void everyCommandHasHelpWithAnExampleAndIsCompleted(String command) {
        assertThat(Outcome.of(command, "--help").out()).contains("Example", "queuecheck " + command);
        assertThat(Outcome.of("completion").out()).contains("_picocli_queuecheck_" + command, "--max-customers");
    }
}
