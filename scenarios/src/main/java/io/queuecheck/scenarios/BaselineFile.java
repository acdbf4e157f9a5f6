package io.queuecheck.scenarios;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.baseline.Entry;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import io.queuecheck.scenarios.text.Sheet;
import io.queuecheck.scenarios.text.TextFile;
import io.queuecheck.scenarios.text.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a stored baseline. */
public final class BaselineFile {
    private static final Pattern VERSION = Pattern.compile("(?i)queuecheck baseline format (\\d{1,9})");
    private static final int HEAD_LENGTH = 1 << 14;

    private BaselineFile() {}

    /** The entries of the file. */
    public static List<Entry> read(Path file, Consumer<String> warnings) {
        return read(file, Set.of(), warnings);
    }

    /**
     * The entries of the file, for a study.
     *
     * @param scenarios the names in the study. A spreadsheet saves {@code "# peak"} without its quotes, and its rows
     *     must not become comments.
     */
    public static List<Entry> read(Path file, Set<String> scenarios, Consumer<String> warnings) {
        if (!Files.exists(file)) {
            throw new BadInput(file.toString(), "no such file. Write the first baseline with --update");
        }
        try (BufferedReader text = TextFile.open(file, warnings)) {
            requireKnownFormat(file, head(text));
            Sheet sheet = new Sheet(
                    file.toString(),
                    text,
                    cells -> isHeader(cells) ? 1 : 0,
                    cells -> "the header must have the columns " + String.join(",", Entry.COLUMNS));
            Set<String> names = scenarios.stream().map(BaselineFile::asStored).collect(Collectors.toSet());
            sheet.readVerbatim();
            sheet.onComment(cells -> {
                boolean named = names.contains(asStored(cells.get(0)));
                if (!named && cells.size() >= Entry.COLUMNS.size() - 1) {
                    warnings.accept(sheet.place() + ": this row starts with #, so it is a comment and is not checked");
                }
                return named;
            });
            return entries(file, sheet);
        } catch (IOException failure) {
            throw new BadInput(file.toString(), BadInput.reason(failure));
        }
    }

    private static String asStored(String name) {
        return new Entry(List.of(name), Kind.EXACT, 0, 0).id().get(0);
    }

    private static boolean isHeader(List<String> cells) {
        return cells.stream().map(Words::key).toList().containsAll(Entry.COLUMNS);
    }

    /** The start of the text, which is left to be read again. */
    private static String head(BufferedReader text) throws IOException {
        char[] head = new char[HEAD_LENGTH];
        text.mark(HEAD_LENGTH + 1);
        int length = Math.max(0, text.read(head));
        text.reset();
        return new String(head, 0, length);
    }

    private static void requireKnownFormat(Path file, String head) {
        Matcher version = VERSION.matcher(head);
        if (!version.find()) {
            throw new BadInput(
                    file + ":1",
                    "not a baseline: the line '# queuecheck baseline format " + Entry.FORMAT
                            + "' is missing. Write one with --update");
        }
        if (Integer.parseInt(version.group(1)) > Entry.FORMAT_WITH_FEATURES) {
            throw new BadInput(
                    file + ":1", "the baseline has format " + version.group(1) + ", which needs a newer queuecheck");
        }
    }

    private static List<Entry> entries(Path file, Sheet sheet) {
        List<String> header = sheet.header().stream().map(Words::key).toList();
        Map<List<String>, Entry> entries = new LinkedHashMap<>();
        for (Optional<List<String>> row = sheet.next(); row.isPresent(); row = sheet.next()) {
            List<String> cells = Entry.COLUMNS.stream()
                    .map(header::indexOf)
                    .map(row.get()::get)
                    .toList();
            String features = header.contains(CaseKey.FEATURES) ? row.get().get(header.indexOf(CaseKey.FEATURES)) : "";
            Entry entry = BadInput.at(sheet, () -> entry(cells, features));
            if (entries.put(entry.id(), entry) != null) {
                throw new BadInput(sheet.place(), "a second row for the same case, measure and method");
            }
        }
        if (entries.isEmpty()) {
            throw new BadInput(
                    file.toString(), "the baseline has no rows, so nothing could fail. Rewrite it with --update");
        }
        return List.copyOf(entries.values());
    }

    /**
     * Whether the file is empty, or starts as a baseline of a format that this version knows: the format's line, then
     * the header.
     */
    public static boolean mayBeReplaced(Path file) {
        try (BufferedReader text = TextFile.open(file, warning -> {})) {
            String head = head(text);
            List<String> lines = head.lines()
                    .map(line -> line.replace("\"", "").strip())
                    .filter(line -> !line.matches("[\\s;,|]*|sep=."))
                    .toList();
            if (lines.isEmpty()) {
                return Files.size(file) < HEAD_LENGTH;
            }
            Matcher version = VERSION.matcher(lines.get(0).replaceAll("^#\\s*|[\\s;,|]+$", ""));
            return version.matches()
                    && Integer.parseInt(version.group(1)) <= Entry.FORMAT_WITH_FEATURES
                    && lines.stream()
                            .skip(1)
                            .filter(line -> !line.startsWith("#"))
                            .findFirst()
                            .map(line -> isHeader(List.of(line.split("[\t;,|]", -1))))
                            .orElse(lines.size() == 1);
        } catch (IOException failure) {
            throw new BadInput(file.toString(), BadInput.reason(failure));
        }
    }

    private static Entry entry(List<String> cells, String features) {
        int kindAt = Entry.COLUMNS.indexOf("kind");
        int rhoAt = Entry.COLUMNS.indexOf("rho");
        List<String> id = new ArrayList<>(Entry.id(
                cells.subList(0, CaseKey.COLUMNS.size()), features, cells.get(kindAt - 2), cells.get(kindAt - 1)));
        id.set(rhoAt, Decimals.text(Numeral.real("rho", id.get(rhoAt))));
        Kind kind = Arrays.stream(Kind.values())
                .filter(each -> each.toString().equals(Words.key(cells.get(kindAt))))
                .findFirst()
                .orElseThrow(() -> Words.unknown(
                        "kind",
                        cells.get(kindAt),
                        Arrays.stream(Kind.values()).map(Kind::toString).toList()));
        String margin = Words.clean(cells.get(kindAt + 2));
        return new Entry(
                id, kind, number("value", cells.get(kindAt + 1)), margin.isEmpty() ? 0 : number("margin", margin));
    }

    private static double number(String name, String text) {
        if (text.startsWith("-") && Numeral.isInfinity(text.substring(1))) {
            return Double.NEGATIVE_INFINITY;
        }
        return Numeral.isInfinity(text) ? Double.POSITIVE_INFINITY : Numeral.real(name, text);
    }
}
