package io.queuecheck.cli;

import io.queuecheck.analytic.fit.Candidate;
import io.queuecheck.analytic.fit.Independence;
import io.queuecheck.model.Empirical;
import io.queuecheck.reports.FitReport;
import io.queuecheck.reports.internal.ReportWriter;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Measurements;
import io.queuecheck.scenarios.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits distributions to measured data. */
@Command(
        description = "Fits distributions to a column of durations or timestamps.",
        footer = {
            "",
            "Examples:",
            "  queuecheck fit requests.csv --column time",
            "  queuecheck fit requests.csv --column service_s --out fit    (adds a plot)"
        })
final class FitCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A CSV file.")
    private Path file = Path.of("");

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column to read, by name or number, if there are several.")
    private String column = "";

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "durations or timestamps, where the values leave it open.")
    private String kind = "";

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where dates such as 01/02/03 leave it open.")
    private String dates = "";

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv, json or markdown.")
    private Format format = Format.TABLE;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a report with a plot into this folder.")
    private @Nullable Path folder;

    @Option(names = "--overwrite", description = OutputOptions.OVERWRITE_HELP)
    private boolean overwrite;

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (folder == null) {
            fit();
            return 0;
        }
        LockedFolder.inspect(folder, ReportWriter.FILES, List.of(file), overwrite);
        FitReport report = fit();
        try (LockedFolder locked = LockedFolder.open(folder, ReportWriter.FILES, List.of(file), overwrite)) {
            ReportWriter.write(locked.folder(), report.blocks(), terminal::warn);
        }
        return 0;
    }

    private FitReport fit() {
        Measurements data = BadInput.at(
                "fit", () -> Measurements.read(file, column, Words.key(kind), Words.key(dates), terminal::warn));
        double[] times = data.withoutTies();
        Empirical law = BadInput.at(file.toString(), () -> Empirical.of(times));
        List<String> doubts = Independence.doubts(times);
        FitReport report =
                new FitReport(law, data.timestamps(), data.batches(), Candidate.fit(law), doubts, notation());
        doubts.forEach(terminal::warn);
        if (times.length < data.times().length && law.time(law.size() / 2) < 1.5 * law.time(0) && law.size() > 1) {
            terminal.warn("timestamps tie, and most gaps are the shortest one, as from a coarse clock. If so, the "
                    + "batches are not real: log finer times");
        }
        format.print(terminal, FitReport.COLUMNS, report::write, report::blocks);
        return report;
    }

    private String notation() {
        StringJoiner text = new StringJoiner(", ", "empirical(", ")");
        List<String> values = List.of(file.toString(), column, kind, dates);
        List<String> names = List.of("file", "column", "kind", "dates");
        for (int i = 0; i < names.size(); i++) {
            if (!values.get(i).isEmpty()) {
                text.add(names.get(i) + "="
                        + (values.get(i).matches(".*[,;()\\[\\]].*") ? "\"" + values.get(i) + "\"" : values.get(i)));
            }
        }
        return text.toString();
    }
}
