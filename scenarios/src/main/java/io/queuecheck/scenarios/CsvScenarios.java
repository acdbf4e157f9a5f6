package io.queuecheck.scenarios;

import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Sheet;
import io.queuecheck.scenarios.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the scenarios of a CSV file, one a row, as they are asked for. */
final class CsvScenarios {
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
        List<Optional<Key>> keys = sheet.header().stream()
                .map(name -> name.isEmpty() || isRemark(name)
                        ? Optional.<Key>empty()
                        : Optional.of(BadInput.at(sheet.place(), () -> Key.of(name))))
                .toList();
        AtomicLong rows = new AtomicLong();
        return Stream.generate(sheet::next)
                .takeWhile(Optional::isPresent)
                .map(cells -> scenario(
                        sheet.header(),
                        keys,
                        cells.orElseThrow(),
                        new RawScenario(sheet.place(), stem + "-" + rows.incrementAndGet())));
    }

    /** Whether the text has the header of a file of scenarios, and not that of data or results. */
    static boolean isScenarios(String file, String text) {
        try {
            List<String> header =
                    sheet(file, text).header().stream().map(Words::key).toList();
            return !header.contains("value")
                    && (header.contains("arrival") || header.contains("service") || header.contains("log"))
                    && known(header) >= 3;
        } catch (BadInput other) {
            return false;
        }
    }

    private static Sheet sheet(String file, String text) {
        return Sheet.of(
                file,
                text,
                cells -> known(cells) - 1,
                cells -> "no header with the keys of a scenario, such as arrival,service,rho");
    }

    private static int known(List<String> cells) {
        return (int) cells.stream().filter(cell -> Key.find(cell).isPresent()).count();
    }

    /** Any other unknown column is refused, since passing over a misspelt key would change the queue. */
    private static boolean isRemark(String name) {
        return Words.key(name).matches("(?s)#.*|(remark|note|comment|description|id|owner|author|date|source)s?");
    }

    private static RawScenario scenario(
            List<String> header, List<Optional<Key>> keys, List<String> cells, RawScenario scenario) {
        for (int i = 0; i < keys.size(); i++) {
            String cell = cells.get(i);
            if (keys.get(i).isPresent()) {
                Key key = keys.get(i).get();
                scenario.add(new Setting(
                        key, BadInput.at(scenario.place, () -> Setting.values(key, cell, ";")), scenario.place));
            } else if (!cell.isEmpty() && header.get(i).isEmpty()) {
                throw new BadInput(scenario.place, BadInput.quote(cell) + " is in a column without a name");
            }
        }
        return scenario;
    }
}
