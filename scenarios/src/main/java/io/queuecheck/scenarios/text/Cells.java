package io.queuecheck.scenarios.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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

    /** The first cell that has a value, if any has. */
    Optional<String> first() {
        return read(this::next, warning -> {});
    }

    /** Hands out every cell that has a value. The reader's {@link IllegalArgumentException} gets the file and line. */
    void forEach(Consumer<String> reader, Consumer<String> warnings) {
        read(
                (sheet, index) -> {
                    for (Optional<String> cell = next(sheet, index); cell.isPresent(); cell = next(sheet, index)) {
                        String text = cell.get();
                        try {
                            reader.accept(text);
                        } catch (IllegalArgumentException cause) {
                            throw new BadInput(sheet.place(), String.valueOf(cause.getMessage()));
                        }
                    }
                    return sheet;
                },
                warnings);
        if (missing > 0) {
            warnings.accept(file + ": left out " + missing + " rows without a value");
        }
        if (summaries > 0) {
            warnings.accept(file + ": left out " + summaries + " rows labelled as a total or an average");
        }
    }

    /** Opens the file, and gives its sheet and the column's index to the function. */
    private <T> T read(BiFunction<Sheet, Integer, T> reader, Consumer<String> warnings) {
        missing = 0;
        summaries = 0;
        try (BufferedReader text = TextFile.open(file, warnings)) {
            Sheet sheet = new Sheet(file.toString(), text, column::score, column::missing);
            return reader.apply(sheet, column.indexIn(sheet, warnings));
        } catch (IOException failure) {
            throw new BadInput(file.toString(), BadInput.reason(failure));
        }
    }

    private Optional<String> next(Sheet sheet, int index) {
        for (Optional<List<String>> row = sheet.next(); row.isPresent(); row = sheet.next()) {
            String cell = row.get().get(index);
            String first = row.get().get(0);
            if (!first.isEmpty()
                    && Character.isLetter(first.charAt(0))
                    && SUMMARY.matcher(first).matches()) {
                summaries++;
            } else if (cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                missing++;
            } else {
                return Optional.of(cell);
            }
        }
        return Optional.empty();
    }
}
