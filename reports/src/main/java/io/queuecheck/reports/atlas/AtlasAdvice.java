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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
        List<String> warnings = new ArrayList<>();
        for (Line line : Line.of(result)) {
            Summary one = new Summary();
            one.add(study, new CaseResult(result.key(), line.rows()));
            warnings.addAll(one.warnings());
        }
        return warnings;
    }

    /** The same advice for any number of cases and measures, in two warnings at most. */
    public final class Summary {
        private final Doubts poor = new Doubts();
        private final Doubts untried = new Doubts();
        private long cases;

        /** A summary of no cases yet. */
        public Summary() {}

        /** Adds a case. */
        public void add(Case study, CaseResult result) {
            cases++;
            // The atlas has plain queues alone.
            if (study.features().isEmpty()) {
                Line.of(result).forEach(line -> judge(study, line, this));
            }
        }

        /** The warnings. Beside a method is the largest of its median errors. */
        public List<String> warnings() {
            List<String> warnings = new ArrayList<>();
            if (!poor.medians.isEmpty()) {
                warnings.add(poor.subject(cases) + ": on queues like " + (cases == 1 ? "this one" : "these")
                        + ", the atlas found a large median error for "
                        + poor.medians.entrySet().stream()
                                .map(each -> each.getKey() + " (" + Digits.percent(each.getValue()) + ")")
                                .collect(Collectors.joining(", ")));
            }
            if (!untried.medians.isEmpty()) {
                warnings.add(untried.subject(cases) + ": " + (cases == 1 ? "this" : "the")
                        + " queue is outside the region where the atlas tried "
                        + String.join(", ", untried.medians.keySet()));
            }
            return warnings;
        }
    }

    /** The measures, methods and cases of one kind of warning. */
    private static final class Doubts {
        private final Set<String> measures = new LinkedHashSet<>();
        private final Map<String, Double> medians = new LinkedHashMap<>();
        private long cases;
        private long lastCase;

        void add(long number, String measure, String method, double median) {
            cases += number == lastCase ? 0 : 1;
            lastCase = number;
            measures.add(measure);
            medians.merge(method, median, Math::max);
        }

        String subject(long all) {
            return String.join(", ", measures) + (all == 1 ? "" : ", in " + cases + " of " + all + " cases");
        }
    }

    private void judge(Case study, Line line, Summary found) {
        QueueModel queue = study.queue();
        boolean charted = queue.rho() >= MIN_RHO
                && queue.rho() <= MAX_RHO
                && Math.max(queue.arrival().scv(), queue.service().scv()) <= MAX_SCV
                && queue.servers() <= MAX_SERVERS
                && (!queue.isBounded() || queue.capacity() - queue.servers() <= MAX_ROOM)
                && queue.batch().mean() <= MAX_BATCH;
        String prefix =
                "\n" + line.measure() + "," + String.join(",", Zone.of(queue).cells()) + ",";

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
                    found.poor.add(found.cases, line.measure(), row.method(), median);
                } else if (at < 0 || !charted) {
                    found.untried.add(found.cases, line.measure(), row.method(), median);
                }
            }
        }
    }

    private static boolean needsAdvice(Row row) {
        return row.kind() == Kind.APPROXIMATION
                && row.value() != null
                && row.verdict() != Verdict.GOOD
                && row.verdict() != Verdict.POOR
                && row.noteType() != NoteType.COINCIDES;
    }
}
