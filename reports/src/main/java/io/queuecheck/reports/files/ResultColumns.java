package io.queuecheck.reports.files;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.estimate.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of {@code results.csv} and {@code results.json}. */
public final class ResultColumns {
    /** Their names. */
    public static final List<String> NAMES = Stream.concat(
                    CaseKey.COLUMNS.stream(),
                    Stream.of(
                            "measure",
                            "method",
                            "kind",
                            "value",
                            "ci_low",
                            "ci_high",
                            "reference",
                            "reference_kind",
                            "rel_error",
                            "verdict",
                            "note",
                            CaseKey.FEATURES))
            .toList();

    private ResultColumns() {}

    /** Writes the rows of a case. */
    public static void write(CaseResult result, Records records) {
        CaseKey key = result.key();
        List<Object> head = key.values();
        for (Row row : result.rows()) {
            Interval interval = row.shownInterval();
            List<@Nullable Object> cells = new ArrayList<>(head);
            cells.addAll(Arrays.<@Nullable Object>asList(
                    row.measure(),
                    row.method(),
                    row.kind().toString(),
                    row.value(),
                    interval == null ? null : interval.low(),
                    interval == null ? null : interval.high(),
                    row.reference(),
                    Objects.toString(row.referenceKind(), null),
                    row.error(),
                    row.verdict().toString(),
                    row.note(),
                    key.features()));
            records.add(cells);
        }
    }
}
