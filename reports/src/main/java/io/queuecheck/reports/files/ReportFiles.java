package io.queuecheck.reports.files;

import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.internal.OutputFolder;
import io.queuecheck.reports.internal.ReportWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Writes a report as {@code report.md}, with its figures as files, and as the self-contained {@code report.html}. */
public final class ReportFiles {
    private ReportFiles() {}

    /**
     * Replaces the report in a folder. Where figures cannot be drawn, as without fonts, the rest is written.
     *
     * @throws IOException if writing fails, or would replace a file that queuecheck did not write
     */
    public static void write(Path folder, List<Block> report, Consumer<String> warnings) throws IOException {
        ReportWriter.write(OutputFolder.inspect(folder, ReportWriter.FILES, List.of(), false), report, warnings);
    }
}
