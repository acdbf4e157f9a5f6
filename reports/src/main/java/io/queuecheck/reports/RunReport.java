package io.queuecheck.reports;

import io.queuecheck.compare.CaseResult;
import io.queuecheck.reports.document.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The report of a run. It sums up any number of cases, and has tables and plots as long as they could be read. */
public final class RunReport implements Consumer<CaseResult> {
    private static final int MAX_ROWS = 30_000;
    private static final int MAX_CASES = 2000;
    private static final int MAX_FIGURES = 60;
    private static final String LEGEND = "± is a confidence interval, and (%) the error against the reference:"
            + " the exact value, or else the simulation."
            + " ! marks a poor approximation or an inconsistent simulation,"
            + " and ? a reference too uncertain to say.";

    private final Scoreboard scoreboard = new Scoreboard();
    private final List<CaseResult> kept = new ArrayList<>();
    private long cases;
    private long rows;

    /** A report of no cases yet. */
    public RunReport() {}

    @Override
    public void accept(CaseResult result) {
        scoreboard.add(result);
        cases++;
        rows += result.rows().size();
        if (isLarge()) {
            kept.clear();
        } else {
            kept.add(result);
        }
    }

    private boolean isLarge() {
        return cases > MAX_CASES || (rows > MAX_ROWS && cases > 1);
    }

    /** The tables alone, for a terminal. */
    public List<Block> tables() {
        if (isLarge()) {
            return full();
        }
        List<Block> blocks = new ArrayList<>();
        for (List<Line> section : AccuracyTables.sections(kept)) {
            blocks.add(new Block.Heading(2, AccuracyTables.title(section)));
            blocks.addAll(AccuracyTables.of(section));
        }
        if (blocks.stream().anyMatch(block -> block instanceof Block.Heading heading && heading.level() == 3)) {
            blocks.add(new Block.Paragraph(LEGEND));
        }
        return blocks;
    }

    /** The findings, then the tables and plots. */
    public List<Block> full() {
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Heading(1, "Accuracy report: " + cases + (cases == 1 ? " case" : " cases"))));
        blocks.addAll(scoreboard.blocks());
        if (isLarge()) {
            blocks.add(new Block.Paragraph(
                    "The " + rows + " results are too many for tables. They are all in results.csv with"
                            + " --out, and in the output of --format csv."));
            return blocks;
        }
        blocks.add(new Block.Paragraph(LEGEND));
        List<List<Line>> sections = AccuracyTables.sections(kept);
        int left = MAX_FIGURES;
        for (int i = 0; i < sections.size(); i++) {
            blocks.add(new Block.Heading(2, AccuracyTables.title(sections.get(i))));
            blocks.addAll(AccuracyTables.of(sections.get(i)));
            List<Block> figures = SweepPlots.of(sections.get(i));
            int shown = Math.min(figures.size(), left / (sections.size() - i) / 2 * 2);
            blocks.addAll(figures.subList(0, shown));
            left -= shown;
            if (shown < figures.size()) {
                blocks.add(new Block.Paragraph((figures.size() - shown)
                        + " more plots were left out. Run fewer measures or scenarios to see them."));
            }
        }
        return blocks;
    }
}
