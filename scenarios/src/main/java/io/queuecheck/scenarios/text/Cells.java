package io.queuecheck.scenarios.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The cells of one column of a data file, one at a time. */
final class Cells {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "null", "none", "nan", "-", "\\n");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(total|sum|average|mean)s?:?");

    private final Path file;
    private final ColumnChoice column;
    private long missing;
    private long summaries;

    /** For the column, see {@link ColumnChoice}. */
    Cells(Path file, String column) {
        this.file = file;
        this.column = new ColumnChoice(column);
    }

    /**
     * Hands out the cells for as long as the reader returns true. Its {@link IllegalArgumentException} gets the line.
     */
    void read(Predicate<String> reader, Consumer<String> warnings) {
        missing = 0;
        summaries = 0;
        try (BufferedReader text = TextFile.open(file, warnings)) {
            Sheet sheet = new Sheet(file.toString(), text, column::score, column::missing);
            readRows(sheet, column.indexIn(sheet, warnings), reader);
        } catch (IOException failure) {
            throw new BadInput(file.toString(), BadInput.reason(failure));
        }
        if (missing > 0) {
            warnings.accept(file + ": left out " + missing + " rows without a value");
        }
        if (summaries > 0) {
            warnings.accept(file + ": left out " + summaries + " rows labelled as a total or an average");
        }
    }

    private void readRows(Sheet sheet, int index, Predicate<String> reader) {
        for (Optional<List<String>> row = sheet.next(); row.isPresent(); row = sheet.next()) {
            String cell = row.get().get(index);
            String first = row.get().get(0);
            if (!first.isEmpty()
                    && Character.isLetter(first.charAt(0))
                    && SUMMARY.matcher(first).matches()) {
                summaries++;
            } else if (cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                missing++;
            } else if (!BadInput.at(sheet, () -> reader.test(cell))) {
                return;
            }
        }
    }
}
