package io.queuecheck.reports.files;

import io.queuecheck.compare.baseline.Change;
import io.queuecheck.reports.internal.JunitXml;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the outcome of a check as JUnit XML, with a test for each row. */
public final class JunitWriter {
    private JunitWriter() {}

    /** Replaces the file. */
    public static void write(Path file, List<Change> changes) throws IOException {
        AtomicFile.write(file, JunitXml.of(changes));
    }
}
