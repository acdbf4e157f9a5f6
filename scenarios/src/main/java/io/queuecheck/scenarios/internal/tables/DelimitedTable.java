package io.queuecheck.scenarios.internal.tables;

import io.queuecheck.scenarios.internal.cells.Unit;
import io.queuecheck.scenarios.text.Sheet;
import io.queuecheck.scenarios.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** CSV and its relatives. */
final class DelimitedTable extends Table {
    /** The columns with which JMeter's result files start. */
    private static final List<String> JMETER = List.of("timestamp", "elapsed", "label");

    private final Sheet sheet;
    private final List<String> names;

    DelimitedTable(String file, Sheet sheet, boolean named) {
        super(file);
        this.sheet = sheet;
        names = named
                ? Header.names(sheet.header())
                : Collections.nCopies(sheet.header().size(), "");
        if (!named) {
            sheet.treatHeaderAsData();
        }
    }

    @Override
    @Nullable
    List<String> read() {
        return sheet.next().orElse(null);
    }

    @Override
    String placeOfLastRead() {
        return sheet.place();
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public String format() {
        return names.size() == 1 ? "one column" : sheet.delimiter() == '\t' ? "TSV" : "CSV";
    }

    @Override
    public Optional<Unit> unit(int column) {
        return Optional.of(Unit.MILLISECONDS)
                .filter(unit -> names.stream().map(Words::key).toList().containsAll(JMETER))
                .filter(unit -> Set.of("elapsed", "latency", "connect").contains(Words.key(names.get(column))));
    }
}
