package io.queuecheck.reports.papers;

import io.queuecheck.analytic.embedded.BrunGarcia;
import io.queuecheck.compare.Case;
import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.Verdict;
import io.queuecheck.model.QueueModel;
import io.queuecheck.reports.AccuracyTables;
import io.queuecheck.reports.Line;
import io.queuecheck.reports.SweepPlots;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.document.Digits;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The papers' tables in their own layout, their figures, and what differs. */
public final class PapersReport {
    private static final Map<String, String> PAPERS = Map.of(
            "kimura-1", "Kimura, Ohno and Mine (1979), Part I: the first overflow time",
            "kimura-2", "Kimura, Ohno and Mine (1979), Part II: the stationary behaviour",
            "ohsone", "Ohsone (1984): group arrivals",
            "brun-garcia", "Brun and Garcia (2000): M/D/1/N",
            "cooper-tilt", "Cooper and Tilt (1976): busy periods and their maxima");

    private final Map<CaseKey, QueueModel> queues;
    private final List<Printed> printed;
    private final Map<Cause, Integer> causes = new EnumMap<>(Cause.class);
    private int compared;
    private int agreeing;

    private PapersReport(List<Case> cases, List<Printed> printed) {
        queues = cases.stream().collect(Collectors.toMap(Case::key, Case::queue));
        this.printed = printed;
    }

    /** The report on scenarios that are named by paper and then by table or figure, such as {@code ohsone Table 1}. */
    public static List<Block> of(List<Case> cases, List<CaseResult> results, List<Printed> printed) {
        PapersReport report = new PapersReport(cases, printed);
        List<Block> body = new ArrayList<>();
        List<Line> lines =
                results.stream().flatMap(result -> Line.of(result).stream()).toList();
        Line.grouped(lines, line -> line.key().scenario().split(" ", 2)[0]).forEach((paper, ofPaper) -> {
            body.add(new Block.Heading(2, PAPERS.getOrDefault(paper, paper)));
            Line.grouped(ofPaper, line -> List.of(line.key().scenario().split(" ", 2)[1], line.quantity()))
                    .forEach((name, part) -> body.addAll(report.part(name.get(0), part)));
            body.addAll(Supplements.of(paper));
        });
        return Stream.concat(report.opening(lines).stream(), body.stream()).toList();
    }

    private List<Block> opening(List<Line> lines) {
        Map<Verdict, Long> verdicts = lines.stream()
                .flatMap(line -> line.rows().stream())
                .collect(Collectors.groupingBy(Row::verdict, Collectors.counting()));
        long consistent = verdicts.getOrDefault(Verdict.CONSISTENT, 0L);
        return List.of(
                new Block.Heading(1, "The five papers, reproduced"),
                new Block.Paragraph("Of the " + compared + " printed figures, " + agreeing
                        + " agree with ours to the last printed digit. Our simulation agrees with the exact value in "
                        + consistent + " of " + (consistent + verdicts.getOrDefault(Verdict.INCONSISTENT, 0L))
                        + " comparisons."),
                new Block.Paragraph(
                        "The other figures carry the marks below. These causes are inferred from reproducing"
                                + " the printed digits. The authors have not confirmed them."),
                Block.Table.of(
                        List.of("mark", "cells", "cause"),
                        0,
                        causes.entrySet().stream()
                                .map(each -> List.of(
                                        each.getKey().toString(),
                                        each.getValue().toString(),
                                        each.getKey().explanation()))
                                .toList()),
                new Block.Paragraph("Each column is ours, with the paper's figure to its right. (%) is the error"
                        + " against the exact value, ! marks one above 5%,"
                        + " and ± is a 95% confidence interval. Capacity counts the customer in"
                        + " service, so Part I's N = 21 is capacity 20."));
    }

    private List<Block> part(String name, List<Line> lines) {
        if (name.startsWith("Figure")) {
            List<String> varying = Line.varying(lines);
            String axis = Stream.of("k", "t", "rho")
                    .filter(varying::contains)
                    .findFirst()
                    .orElseThrow();
            return SweepPlots.values(lines, axis, name + ". ").stream().toList();
        }
        List<String> keys = Line.varying(lines);
        Map<String, Function<Line, Block.Cell>> columns = new LinkedHashMap<>();
        keys.forEach(key -> columns.put(key, line -> Block.Cell.of(line.at(key))));
        for (String method : Line.methods(lines)) {
            columns.put(method, line -> ours(line, method));
            figure(lines.get(0), method)
                    .ifPresent(first -> columns.put(
                            method + "\n" + (first.method().equals(Printed.GPSS) ? "printed GPSS" : "printed"),
                            line -> theirs(line, method)));
        }
        if (lines.get(0).key().scenario().startsWith("brun-garcia")
                && lines.get(0).measure().equals("loss")) {
            columns.put("printed form in doubles", PapersReport::inDoubles);
        }
        return List.of(
                new Block.Heading(3, name + ". " + lines.get(0).quantity() + ": " + Line.common(lines)),
                new Block.Table(
                        columns.keySet().stream()
                                .map(column -> column.substring(column.indexOf('\n') + 1))
                                .toList(),
                        keys.size(),
                        lines.stream()
                                .map(line -> columns.values().stream()
                                        .map(column -> column.apply(line))
                                        .toList())
                                .toList()));
    }

    private List<Printed> row(Line line) {
        return printed.stream()
                .filter(each -> each.isOf(line.key(), line.measure()))
                .toList();
    }

    private Optional<Printed> figure(Line line, String method) {
        return row(line).stream()
                .filter(each ->
                        each.method().replace(Printed.GPSS, Catalog.EXACT).equals(method))
                .findFirst();
    }

    private static double value(Line line, String method) {
        return Objects.requireNonNull(line.row(method).orElseThrow().value());
    }

    private Block.Cell ours(Line line, String method) {
        return figure(line, method)
                .map(figure -> {
                    Row row = line.row(method).orElseThrow();
                    String digits = String.format(Locale.ROOT, "%." + figure.decimals() + "f", value(line, method));
                    return new Block.Cell(digits + AccuracyTables.judgement(row), row.verdict());
                })
                .orElseGet(() -> AccuracyTables.cell(line, method));
    }

    private Block.Cell theirs(Line line, String method) {
        Printed figure = figure(line, method).orElseThrow();
        List<Cause> found =
                Cause.of(figure, Objects.requireNonNull(queues.get(line.key())), value(line, method), row(line));
        compared++;
        agreeing += found.isEmpty() ? 1 : 0;
        found.forEach(cause -> causes.merge(cause, 1, Integer::sum));
        return new Block.Cell(
                figure.figure() + found.stream().map(cause -> " " + cause).collect(Collectors.joining()),
                found.isEmpty() ? Verdict.NONE : Verdict.UNDECIDED);
    }

    private static Block.Cell inDoubles(Line line) {
        double loss = BrunGarcia.printedLossInDoubles(
                line.key().capacity(), line.key().rho());
        boolean fails = !(Math.abs(loss / value(line, "brun-garcia") - 1) < Case.DEFAULT_TOLERANCE);
        return new Block.Cell(Digits.value(loss) + (fails ? " !" : ""), fails ? Verdict.POOR : Verdict.NONE);
    }
}
