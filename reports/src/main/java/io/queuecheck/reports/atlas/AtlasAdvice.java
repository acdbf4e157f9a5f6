package io.queuecheck.reports.atlas;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.Verdict;
import io.queuecheck.model.Kind;
import io.queuecheck.model.NoteType;
import io.queuecheck.model.QueueModel;
import io.queuecheck.reports.Line;
import io.queuecheck.reports.document.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Warns of approximations that are used outside the region where the atlas found them good. */
public final class AtlasAdvice {
    static final List<String> COLUMNS = Stream.of(
                    List.of("measure"), Zone.COLUMNS, List.of("method", "cases", "median_error", "worst_error"))
            .flatMap(List::stream)
            .toList();

    // Somewhat beyond the atlas's own range, past which its zones say nothing.
    private static final double MIN_RHO = 0.3;
    private static final double MAX_RHO = 1.5;
    private static final double MAX_SCV = 6;
    private static final int MAX_SERVERS = 20;
    private static final int MAX_ROOM = 40;
    private static final double MAX_BATCH = 6;

    private final String summary;

    /** The advice that follows from the text of an atlas's {@code summary.csv}. */
    public AtlasAdvice(String summary) {
        this.summary = summary;
    }

    /** A warning for each measure with such approximations. One that a reference has just judged needs none. */
    public List<String> warnings(Case study, CaseResult result) {
        if (!study.features().isEmpty()) {
            // The atlas has plain queues alone.
            return List.of();
        }
        QueueModel queue = study.queue();
        boolean charted = queue.rho() >= MIN_RHO
                && queue.rho() <= MAX_RHO
                && Math.max(queue.arrival().scv(), queue.service().scv()) <= MAX_SCV
                && queue.servers() <= MAX_SERVERS
                && (!queue.isBounded() || queue.capacity() - queue.servers() <= MAX_ROOM)
                && queue.batch().mean() <= MAX_BATCH;
        List<String> warnings = new ArrayList<>();
        for (Line line : Line.of(result)) {
            String prefix = "\n" + line.measure() + ","
                    + String.join(",", Zone.of(queue).cells()) + ",";
            List<String> poor = new ArrayList<>();
            List<String> unknown = new ArrayList<>();
            for (Row row : line.rows()) {
                if (needsAdvice(row)
                        && summary.contains("," + row.method() + ",")
                        && summary.contains("\n" + line.measure() + ",")) {
                    int at = summary.indexOf(prefix + row.method() + ",");
                    double median = at < 0
                            ? 0
                            : Double.parseDouble(summary.substring(at + 1, summary.indexOf('\n', at + 1))
                                    .split(",", -1)[COLUMNS.indexOf("median_error")]);
                    if (median > study.tolerance()) {
                        poor.add(row.method() + " (" + Digits.percent(median) + ")");
                    } else if (at < 0 || !charted) {
                        unknown.add(row.method());
                    }
                }
            }
            if (!poor.isEmpty()) {
                warnings.add(line.measure() + ": on queues like this one, the atlas found a large median error for "
                        + String.join(", ", poor));
            }
            if (!unknown.isEmpty()) {
                warnings.add(line.measure() + ": this queue is outside the region where the atlas tried "
                        + String.join(", ", unknown));
            }
        }
        return warnings;
    }

    private static boolean needsAdvice(Row row) {
        return row.kind() == Kind.APPROXIMATION
                && row.value() != null
                && row.verdict() != Verdict.GOOD
                && row.verdict() != Verdict.POOR
                && row.noteType() != NoteType.COINCIDES;
    }
}
