package io.queuecheck.scenarios;

import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import io.queuecheck.scenarios.text.Sheet;
import io.queuecheck.scenarios.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the scenarios of a CSV file, one a row, as they are asked for. */
final class CsvScenarios {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([^(\\[]{1,40}?)[\\s_]*[(\\[](?:in[ _])?([^)\\]]+)[)\\]]");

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
                        : Optional.of(BadInput.at(sheet.place(), () -> key(name))))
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
            // A log may have a column named queue, so that counts only where every column is a key.
            boolean allKeys = header.stream()
                    .allMatch(name ->
                            isRemark(name) || Key.find(withoutUnit(name)).isPresent());
            List<String> names = header.stream()
                    .map(CsvScenarios::withoutUnit)
                    .map(Words::key)
                    .toList();
            return !header.contains("value")
                    && ((Stream.of("arrival", "service", "log").anyMatch(names::contains)
                                    && known(header) - (names.contains("queue") ? 1 : 0) >= 3)
                            || (allKeys
                                    && known(header) >= 2
                                    && Stream.of("lambda", "rho").anyMatch(names::contains)));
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
        return (int) cells.stream()
                .filter(cell -> Key.find(withoutUnit(cell)).isPresent())
                .count();
    }

    private static String withoutUnit(String column) {
        Matcher parts = WITH_UNIT.matcher(column);
        return parts.matches() ? parts.group(1) : column;
    }

    private static Key key(String column) {
        Key key = Key.of(withoutUnit(column));
        if (WITH_UNIT.matcher(column).matches() && !key.isLaw() && key != Key.LAMBDA && key != Key.MU) {
            throw new IllegalArgumentException(
                    key + " has no unit, so its column must not be " + BadInput.quote(column));
        }
        return key;
    }

    /** A number under a header such as {@code service (s)} or {@code arrival (per 30 min)} has the header's unit. */
    private static List<String> withUnit(String column, List<String> values) {
        Matcher parts = WITH_UNIT.matcher(column);
        return parts.matches()
                ? values.stream()
                        .map(value -> Numeral.of(value).isPresent() ? value + " " + parts.group(2) : value)
                        .toList()
                : values;
    }

    /** Any other unknown column is refused, since passing over a misspelt key would change the queue. */
    private static boolean isRemark(String name) {
        return Words.key(name)
                .matches(
                        "(?s)#.*|(remark|note|comment|description|id|owner|author|date|source|interval|period|time)s?");
    }

    private static RawScenario scenario(
            List<String> header, List<Optional<Key>> keys, List<String> cells, RawScenario scenario) {
        for (int i = 0; i < keys.size(); i++) {
            String cell = cells.get(i);
            if (keys.get(i).isPresent()) {
                Key key = keys.get(i).get();
                scenario.add(new Setting(
                        key,
                        withUnit(header.get(i), BadInput.at(scenario.place, () -> Setting.values(key, cell, ";"))),
                        scenario.place));
            } else if (!cell.isEmpty() && header.get(i).isEmpty()) {
                throw new BadInput(scenario.place, BadInput.quote(cell) + " is in a column without a name");
            }
        }
        return scenario;
    }
}
