package io.queuecheck.reports;

import io.queuecheck.compare.baseline.Change;
import io.queuecheck.reports.document.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The report of a regression check. */
public final class CheckReport {
    private static final int MAX_LISTED = 200;

    private CheckReport() {}

    /** The verdict, then the regressions, improvements and new rows. */
    public static List<Block> of(List<Change> changes) {
        Map<Change.Outcome, List<Change>> sorted = Line.grouped(changes, Change::outcome);
        Function<Change.Outcome, List<Change>> with = outcome -> sorted.getOrDefault(outcome, List.of());
        List<Change> regressions = with.apply(Change.Outcome.REGRESSION);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(1, regressions.isEmpty() ? "Check passed" : "Check failed"));
        blocks.add(new Block.Paragraph("Regressions: " + regressions.size() + ". Improvements: "
                + with.apply(Change.Outcome.IMPROVEMENT).size() + ". New rows: "
                + with.apply(Change.Outcome.NEW).size() + ". Unchanged: "
                + with.apply(Change.Outcome.UNCHANGED).size() + "."));
        if (!regressions.isEmpty()) {
            blocks.add(new Block.Paragraph("Methods that regressed: "
                    + regressions.stream().map(Change::method).distinct().collect(Collectors.joining(", "))
                    + ". If the changes are intended, store them with --update."));
        }
        list("Regressions", regressions, blocks);
        list("Improvements", with.apply(Change.Outcome.IMPROVEMENT), blocks);
        list("New rows", with.apply(Change.Outcome.NEW), blocks);
        return blocks;
    }

    private static void list(String title, List<Change> changes, List<Block> blocks) {
        if (!changes.isEmpty()) {
            blocks.add(new Block.Heading(2, title + (changes.size() > MAX_LISTED ? ": the first " + MAX_LISTED : "")));
            blocks.add(new Block.Notes(changes.stream()
                    .limit(MAX_LISTED)
                    .map(change -> change.method() + ", " + change.measure() + " of " + change.queue() + ": "
                            + change.detail())
                    .toList()));
        }
    }
}
