package io.queuecheck.scenarios;

import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the scenarios of a CSV file, one a row, as they are asked for. */
final class CsvScenarios {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d{1,2}(?!\\d)[^,]*");

    private CsvScenarios() {}

    static Stream<RawScenario> read(String file, String text, String stem, Consumer<String> warnings) {
        Sheet sheet = sheet(file, text);
        sheet.onComment(cells -> {
            if (cells.size() > 2) {
                warnings.accept(sheet.place()
                        + ": this row starts with #, so it is a comment. To run it, put quotes around its first cell");
            }
            return false;
        });
        List<SheetColumn> columns = columns(sheet.header());
        List<Optional<Key>> keys = new ArrayList<>(columns.stream()
                .map(column -> column.isRemark()
                        ? Optional.<Key>empty()
                        : Optional.of(BadInput.at(sheet.place(), column::key)))
                .toList());
        IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).isLabel() && !keys.contains(Optional.of(Key.NAME)))
                .findFirst()
                .ifPresent(i -> keys.set(i, Optional.of(Key.NAME)));
        AtomicLong rows = new AtomicLong();
        return Stream.generate(sheet::next)
                .takeWhile(Optional::isPresent)
                .map(cells -> scenario(
                        columns,
                        keys,
                        cells.orElseThrow(),
                        sheet.delimiter() == ';',
                        new RawScenario(sheet.place(), stem + "-" + rows.incrementAndGet())));
    }

    private static List<SheetColumn> columns(List<String> header) {
        return header.stream().map(SheetColumn::of).toList();
    }

    /** Whether the text has the header of a file of scenarios, and not that of data or results. */
    static boolean isScenarios(String file, String text) {
        try {
            List<SheetColumn> columns = columns(sheet(file, text).header());
            List<String> names = columns.stream().map(SheetColumn::name).toList();
            if (names.contains("value")) {
                return false;
            }
            // A log may have a column named queue or agents, so those count only where every column is a key.
            long plainKeys = names.stream()
                    .flatMap(name -> Key.find(name).stream())
                    .filter(key -> key != Key.QUEUE)
                    .count();
            return (plainKeys >= 3 && Stream.of("arrival", "service", "log").anyMatch(names::contains))
                    || (columns.stream()
                                    .allMatch(column -> column.isRemark()
                                            || column.findKey().isPresent())
                            && columns.stream()
                                    .anyMatch(column -> Set.of("lambda", "rho").contains(column.name())
                                            || (!column.isRemark()
                                                    && column.unit().startsWith("per"))));
        } catch (BadInput other) {
            return false;
        }
    }

    private static Sheet sheet(String file, String text) {
        return Sheet.of(
                file,
                text,
                cells -> known(cells) - 1,
                cells -> "no header with the keys of a scenario, such as"
                        + " arrival,service,rho or calls (per 30 min),aht (s)");
    }

    private static int known(List<String> cells) {
        return (int) columns(cells).stream()
                .filter(column -> column.findKey().isPresent())
                .count();
    }

    private static RawScenario scenario(
            List<SheetColumn> columns,
            List<Optional<Key>> keys,
            List<String> cells,
            boolean semicolons,
            RawScenario scenario) {
        boolean decimalCommas = semicolons
                || cells.stream().anyMatch(cell -> DECIMAL_COMMA.matcher(cell).matches());
        for (int i = 0; i < keys.size(); i++) {
            String cell = cells.get(i);
            SheetColumn column = columns.get(i);
            if (keys.get(i).isPresent()) {
                Key key = keys.get(i).get();
                scenario.add(new Setting(
                        key,
                        BadInput.at(scenario.place, () -> column.values(key, cell, decimalCommas)),
                        scenario.place));
            } else if (!cell.isEmpty() && column.header().isEmpty()) {
                throw new BadInput(scenario.place, BadInput.quote(cell) + " is in a column without a name");
            }
        }
        return scenario;
    }
}
