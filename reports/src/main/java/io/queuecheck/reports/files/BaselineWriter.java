package io.queuecheck.reports.files;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.baseline.Entry;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
        // A baseline of plain queues keeps the first format, which every release can read.
        boolean hasFeatures =
                entries.stream().anyMatch(entry -> !entry.features().isEmpty());
        AtomicFile.write(file, writer -> {
            writer.write(
                    "# queuecheck baseline format " + (hasFeatures ? Entry.FORMAT_WITH_FEATURES : Entry.FORMAT) + "\n");
            Records records = Records.csv(
                    writer,
                    hasFeatures
                            ? Stream.concat(Entry.COLUMNS.stream(), Stream.of(CaseKey.FEATURES))
                                    .toList()
                            : Entry.COLUMNS);
            for (Entry entry : entries) {
                List<@Nullable Object> cells = new ArrayList<>(entry.cells());
                cells.add(entry.measure());
                cells.add(entry.method());
                cells.add(entry.kind().toString());
                cells.add(rounded(entry.value(), 12));
                cells.add(entry.kind() == Kind.SIMULATION || entry.margin() > 0 ? rounded(entry.margin(), 3) : null);
                if (hasFeatures) {
                    cells.add(entry.features());
                }
                records.add(cells);
            }
        });
    }

    private static Double rounded(double value, int digits) {
        return Double.valueOf(Decimals.text(value, digits));
    }
}
