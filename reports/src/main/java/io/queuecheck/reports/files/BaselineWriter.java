package io.queuecheck.reports.files;

import io.queuecheck.compare.baseline.Entry;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a baseline: a line for each number, rounded so that a diff shows changes and not rounding. */
public final class BaselineWriter {
    private BaselineWriter() {}

    /**
     * Replaces the file.
     *
     * @throws IllegalArgumentException if there is no entry, or two have one id: such a file could not be read
     */
    public static void write(Path file, List<Entry> entries) throws IOException {
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("no method gave a value, so there is nothing to store");
        }
        Set<List<String>> ids = new HashSet<>();
        for (Entry entry : entries) {
            if (!ids.add(entry.id())) {
                throw new IllegalArgumentException("two rows of " + entry.queue()
                        + " could not be told apart. Give the scenarios different names");
            }
        }
        AtomicFile.write(file, writer -> {
            writer.write("# queuecheck baseline format " + Entry.FORMAT + "\n");
            Records records = Records.csv(writer, Entry.COLUMNS);
            for (Entry entry : entries) {
                List<@Nullable Object> cells = new ArrayList<>(entry.id());
                cells.add(entry.kind().toString());
                cells.add(rounded(entry.value(), 12));
                cells.add(entry.kind() == Kind.SIMULATION ? rounded(entry.margin(), 3) : null);
                records.add(cells);
            }
        });
    }

    private static Double rounded(double value, int digits) {
        return Double.valueOf(Decimals.text(value, digits));
    }
}
