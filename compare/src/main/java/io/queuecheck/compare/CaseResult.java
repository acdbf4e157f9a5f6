package io.queuecheck.compare;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * The rows of one case, measure by measure.
 *
 * @param key the case's columns in results
 * @param rows a row for each measure and method
 */
public record CaseResult(CaseKey key, List<Row> rows) implements Serializable {
    /** Copies the list. */
    public CaseResult {
        rows = List.copyOf(rows);
    }

    /**
     * The row of a measure and method, if there is one.
     *
     * @param measure in scenario notation, such as {@code p(n=0)}
     * @param method the method's name
     */
    public Optional<Row> row(String measure, String method) {
        return rows.stream()
                .filter(row -> row.measure().equals(measure) && row.method().equals(method))
                .findFirst();
    }

    /** Whether any method broke down. */
    public boolean failed() {
        return rows.stream().anyMatch(row -> row.verdict() == Verdict.FAILED);
    }
}
