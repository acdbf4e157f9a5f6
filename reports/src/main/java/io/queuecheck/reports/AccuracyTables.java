package io.queuecheck.reports;

import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.Verdict;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import io.queuecheck.model.NoteType;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.document.Digits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Results as tables like the papers': a row for each case, the reference first, then each approximation with its error.
 */
public final class AccuracyTables {
    private static final int MAX_NOTES = 12;

    private AccuracyTables() {}

    /**
     * The results by scenario. Neighbouring scenarios of one case each, such as the rows of a CSV file, go together.
     */
    static List<List<Line>> sections(List<CaseResult> results) {
        List<List<Line>> sections = new ArrayList<>();
        boolean joinable = false;
        for (List<CaseResult> scenario : Line.grouped(
                        results, result -> result.key().scenario().replaceFirst(" \\[\\w+=[^\\[]*]$", ""))
                .values()) {
            if (!joinable || scenario.size() > 1) {
                sections.add(new ArrayList<>());
            }
            scenario.forEach(result -> sections.get(sections.size() - 1).addAll(Line.of(result)));
            joinable = scenario.size() == 1;
        }
        return sections;
    }

    static String title(List<Line> section) {
        String first = section.get(0).key().scenario();
        String last = section.get(section.size() - 1).key().scenario();
        return first.equals(last) ? first : first + " to " + last;
    }

    /** The tables of a section. Measures that have one line only share a table, with a row for each method. */
    static List<Block> of(List<Line> section) {
        List<Block> blocks = new ArrayList<>();
        Map<String, List<Line>> byQuantity = Line.grouped(section, Line::quantity);
        boolean oneCase = section.stream().map(Line::key).distinct().count() == 1;
        List<Line> lone = byQuantity.values().stream()
                .filter(lines -> oneCase && lines.size() == 1)
                .map(lines -> lines.get(0))
                .toList();
        if (!lone.isEmpty()) {
            blocks.add(
                    new Block.Paragraph(Line.common(List.of(new Line(lone.get(0).key(), "", List.of())))));
            blocks.add(listing(lone));
            blocks.add(notes(lone, false));
        }
        byQuantity.forEach((quantity, lines) -> {
            if (!oneCase || lines.size() > 1) {
                blocks.add(new Block.Heading(3, quantity + ": " + Line.common(lines)));
                blocks.add(table(lines));
                blocks.add(notes(lines, true));
            }
        });
        return blocks;
    }

    private static Block listing(List<Line> lines) {
        List<List<Block.Cell>> rows = new ArrayList<>();
        for (Line line : lines) {
            for (Row row : line.rows()) {
                Double error = row.error();
                rows.add(List.of(
                        Block.Cell.of(row.equals(line.rows().get(0)) ? line.measure() : ""),
                        Block.Cell.of(row.method() + (isSolverName(row) ? " (" + row.note() + ")" : "")),
                        Block.Cell.of(value(row)),
                        Block.Cell.of(error == null || row.kind() != Kind.APPROXIMATION ? "" : Digits.error(error)),
                        new Block.Cell(
                                row.verdict() == Verdict.NONE && row.isReference()
                                        ? "reference"
                                        : row.verdict().toString(),
                                row.verdict())));
            }
        }
        return new Block.Table(List.of("measure", "method", "value", "error", "verdict"), 0, rows);
    }

    private static boolean isSolverName(Row row) {
        return row.noteType() == NoteType.SOLVER;
    }

    private static Block table(List<Line> lines) {
        List<String> keys = Line.varying(lines).isEmpty() ? List.of("scenario") : Line.varying(lines);
        List<String> methods = Line.methods(lines);
        List<List<Block.Cell>> rows = lines.stream()
                .map(line -> Stream.concat(
                                keys.stream().map(key -> Block.Cell.of(line.at(key))),
                                methods.stream().map(method -> cell(line, method)))
                        .toList())
                .toList();
        return new Block.Table(Stream.concat(keys.stream(), methods.stream()).toList(), keys.size(), rows);
    }

    /** A method's value with its error and the mark of its verdict. */
    public static Block.Cell cell(Line line, String method) {
        return line.row(method)
                .map(row -> new Block.Cell(value(row) + judgement(row), row.verdict()))
                .orElse(Block.Cell.of(""));
    }

    /** The error of an approximation, and the mark of a verdict that needs attention. */
    public static String judgement(Row row) {
        Double error = row.error();
        String mark = switch (row.verdict()) {
            case POOR, INCONSISTENT -> " !";
            case UNDECIDED -> " ?";
            default -> "";
        };
        return (row.kind() == Kind.APPROXIMATION && error != null ? " (" + Digits.error(error) + ")" : "") + mark;
    }

    /** The value, with its interval if it has one. */
    public static String value(Row row) {
        Double value = row.value();
        Interval interval = row.interval();
        if (value == null) {
            return "-";
        }
        if (interval != null) {
            return Digits.estimate(value, interval);
        }
        return row.kind() == Kind.SIMULATION && Double.isFinite(value) ? Decimals.text(value, 2) : Digits.value(value);
    }

    private static Block notes(List<Line> lines, boolean withSolvers) {
        List<String> keys =
                Line.varying(lines).stream().filter(key -> withSolvers).toList();
        Map<String, String> sharing = methodsByNote(lines);
        Map<String, List<Line>> byNote = new LinkedHashMap<>();
        for (Line line : lines) {
            line.rows().stream()
                    .filter(row -> !row.note().isEmpty() && (withSolvers || !isSolverName(row)))
                    .forEach(row -> byNote.computeIfAbsent(
                                    (line.key().features().isEmpty()
                                                    ? row.method()
                                                    : sharing.getOrDefault(row.note(), row.method()))
                                            + "\n" + row.note(),
                                    key -> new ArrayList<>())
                            .add(line));
        }
        byNote.replaceAll((note, where) -> where.stream().distinct().toList());
        List<String> notes = new ArrayList<>();
        byNote.forEach((note, where) -> {
            String one = withSolvers
                    ? keys.stream().map(key -> key + " " + where.get(0).at(key)).collect(Collectors.joining(", "))
                    : where.get(0).measure();
            String place = where.size() == lines.size()
                    ? ""
                    : where.size() == 1 ? ", " + one : ", " + where.size() + (withSolvers ? " rows" : " measures");
            int cut = note.lastIndexOf('\n');
            notes.add(note.substring(0, cut) + place + ": " + note.substring(cut + 1));
        });
        if (notes.size() > MAX_NOTES) {
            notes.set(MAX_NOTES - 1, (notes.size() - MAX_NOTES + 1) + " more notes are in the CSV results");
        }
        return new Block.Notes(notes.subList(0, Math.min(MAX_NOTES, notes.size())));
    }

    /**
     * Beside a feature most approximations say the same, that they ignore it. They share that note, or it would crowd
     * out the rest.
     */
    private static Map<String, String> methodsByNote(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.key().features().isEmpty())
                .flatMap(line -> line.rows().stream())
                .collect(Collectors.groupingBy(
                        Row::note,
                        Collectors.mapping(
                                Row::method,
                                Collectors.collectingAndThen(
                                        Collectors.toCollection(LinkedHashSet::new),
                                        methods -> String.join(", ", methods)))));
    }
}
