package io.queuecheck.reports;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.Verdict;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import io.queuecheck.model.NoteType;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.document.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Which approximation is best for each measure, and where each is poor. It takes any number of cases in bounded memory.
 */
final class Scoreboard {
    private final Map<String, Map<String, Score>> scores = new LinkedHashMap<>();
    private final Region everywhere = new Region();
    private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);

    private static final class Score {
        private final Errors errors = new Errors();
        private final Region poorIn = new Region();
        private long poor;
    }

    /** The ranges of the numeric keys of some cases, and the first few values of the others. */
    private static final class Region {
        private static final int MAX_NAMED = 4;

        private final Map<String, Set<String>> names = new LinkedHashMap<>();
        private final Map<String, DoubleSummaryStatistics> numbers = new LinkedHashMap<>();

        void add(CaseKey key) {
            List<Object> values = key.values();
            for (int i = CaseKey.COLUMNS.indexOf("scenario") + 1; i < values.size(); i++) {
                Object value = values.get(i);
                if (value instanceof Number || value.equals("inf")) {
                    number(
                            CaseKey.COLUMNS.get(i),
                            value instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY);
                } else {
                    name(CaseKey.COLUMNS.get(i), value.equals("") ? "single" : value.toString());
                }
            }
            name(CaseKey.FEATURES, key.features().isEmpty() ? "none" : key.features());
        }

        private void name(String key, String value) {
            Set<String> known = names.computeIfAbsent(key, any -> new TreeSet<>());
            if (known.size() <= MAX_NAMED) {
                known.add(value);
            }
        }

        private void number(String key, double value) {
            numbers.computeIfAbsent(key, any -> new DoubleSummaryStatistics()).accept(value);
        }

        List<String> terms() {
            return Stream.concat(
                            names.entrySet().stream()
                                    .filter(each -> each.getValue().size() <= MAX_NAMED)
                                    .map(each -> each.getKey() + " " + String.join(" or ", each.getValue())),
                            numbers.entrySet().stream()
                                    .map(each -> each.getKey() + " "
                                            + DoubleStream.of(
                                                            each.getValue().getMin(),
                                                            each.getValue().getMax())
                                                    .distinct()
                                                    .mapToObj(value ->
                                                            Double.isInfinite(value) ? "inf" : Decimals.text(value, 6))
                                                    .collect(Collectors.joining(" to "))))
                    .toList();
        }
    }

    void add(CaseResult result) {
        everywhere.add(result.key());
        for (Row row : result.rows()) {
            verdicts.merge(row.verdict(), 1L, Long::sum);
            Double error = row.error();
            if (row.kind() == Kind.APPROXIMATION && error != null && row.noteType() != NoteType.COINCIDES) {
                Score score = scores.computeIfAbsent(Line.quantity(row.measure()), any -> new LinkedHashMap<>())
                        .computeIfAbsent(row.method(), any -> new Score());
                score.errors.add(error);
                if (row.verdict() == Verdict.POOR) {
                    score.poor++;
                    score.poorIn.add(result.key());
                }
            }
        }
    }

    long count(Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0L);
    }

    List<Block> blocks() {
        List<String> findings = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        scores.forEach((quantity, methods) -> {
            List<Map.Entry<String, Score>> ranked = methods.entrySet().stream()
                    .sorted(Comparator.comparingDouble(
                            each -> each.getValue().errors.median()))
                    .toList();
            long most = ranked.stream()
                    .mapToLong(each -> each.getValue().errors.count())
                    .max()
                    .orElseThrow();
            Map.Entry<String, Score> best = ranked.stream()
                    .filter(each -> 2 * each.getValue().errors.count() >= most)
                    .findFirst()
                    .orElseThrow();
            Score top = best.getValue();
            findings.add(quantity + ": the best approximation is " + best.getKey() + ", with a median error of "
                    + Digits.percent(top.errors.median())
                    + (top.poor == 0
                            ? ". It is never poor here."
                            : ". It is poor in " + top.poor + " of " + top.errors.count() + "."));
            ranked.forEach(each -> rows.add(row(quantity, each.getKey(), each.getValue())));
        });
        long checked = count(Verdict.CONSISTENT) + count(Verdict.INCONSISTENT);
        if (checked > 0) {
            findings.add("Simulation agrees with the exact value in " + count(Verdict.CONSISTENT) + " of " + checked
                    + " comparisons.");
        }
        if (count(Verdict.FAILED) > 0) {
            findings.add(0, count(Verdict.FAILED) + " results failed; their notes say why.");
        }
        if (rows.isEmpty()) {
            findings.add("No approximation was compared with a reference.");
            return List.of(new Block.Notes(findings));
        }
        return List.of(
                new Block.Notes(findings),
                Block.Table.of(
                        List.of("measure", "method", "compared", "median error", "worst", "poor", "poor within"),
                        0,
                        rows));
    }

    private List<String> row(String quantity, String method, Score score) {
        List<String> narrower = new ArrayList<>(score.poorIn.terms());
        narrower.removeAll(everywhere.terms());
        String where = score.poor == 0 ? "" : narrower.isEmpty() ? "the whole range" : String.join("; ", narrower);
        return List.of(
                quantity,
                method,
                Long.toString(score.errors.count()),
                Digits.percent(score.errors.median()),
                Digits.percent(score.errors.worst()),
                Long.toString(score.poor),
                where);
    }
}
