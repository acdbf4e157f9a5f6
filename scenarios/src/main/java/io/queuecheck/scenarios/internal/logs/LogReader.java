package io.queuecheck.scenarios.internal.logs;

import io.queuecheck.model.Log;
import io.queuecheck.model.Traffic;
import io.queuecheck.model.internal.TimeText;
import io.queuecheck.scenarios.text.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a log once, for any number of queries. */
public final class LogReader {
    /** With fewer rows, ties and long gaps say nothing. */
    private static final int MIN_ROWS_TO_JUDGE = 100;

    private static final double MANY_TIES = 0.25;

    /** A clock is coarse if its step is this share of a service, or more. */
    private static final double COARSE = 0.1;

    /** A gap of this share of the span is a hole in the log. */
    private static final double HOLE = 0.3;

    private LogReader() {}

    /**
     * The log of each query.
     *
     * @param sources the queries, each with what results call its log
     * @throws BadInput at the first fault
     */
    public static Map<LogQuery, Log> read(List<Path> files, Map<LogQuery, String> sources, Consumer<String> warnings) {
        Map<LogQuery, ArrivalReader> readers = new LinkedHashMap<>();
        Map<LogQuery, Log> logs = new LinkedHashMap<>();
        try {
            sources.keySet()
                    .forEach(query -> readers.computeIfAbsent(
                            query.unbounded(), whole -> new ArrivalReader(whole, RowCount.Tolerance.NONE)));
            Set<String> keys = readers.keySet().stream()
                    .flatMap(query -> query.keys().stream())
                    .collect(Collectors.toSet());
            RowReader.readAll(files, keys, warnings, readers.values());
            String name = RowReader.name(files);
            readers.forEach((whole, reader) -> {
                ArrivalReader.Result result = reader.finish(name, warnings);
                sources.forEach((query, source) -> {
                    if (query.unbounded().equals(whole)) {
                        logs.put(query, BadInput.at(name, () -> log(result, query, source)));
                    }
                });
            });
            return logs;
        } catch (OutOfMemoryError full) {
            readers.clear();
            logs.clear();
            throw RowReader.tooLarge(files);
        }
    }

    private static Log log(ArrivalReader.Result result, LogQuery query, String source) {
        Arrivals rows = result.rows();
        if (rows.size() < 2) {
            throw new IllegalArgumentException("a log needs two usable rows or more"
                    + result.caveats().stream().map(caveat -> "; " + caveat).collect(Collectors.joining()));
        }
        Window window = new Window(result);
        int from = window.rowsBefore("since", query.since(), 0);
        int to = window.rowsBefore("until", query.until(), rows.size());
        if (to - from < 2) {
            throw new IllegalArgumentException(
                    "since and until keep fewer than two rows. The log runs " + window.span());
        }
        Traffic traffic = rows.traffic(from, to);
        List<String> caveats = new ArrayList<>(result.caveats());
        if (traffic.size() >= MIN_ROWS_TO_JUDGE) {
            coarseClock(traffic).ifPresent(caveats::add);
            hole(traffic, row -> window.time(from + row)).ifPresent(caveats::add);
        }
        String reading = result.reading()
                + (result.disorder() > 0 ? "; " + "sorted, with " + result.disorder() + " out of order" : "")
                + (to - from < rows.size()
                        ? "; since and until kept " + (to - from) + " of " + rows.size() + " rows"
                        : "")
                + (result.clock().isPresent() ? "; from " + window.time(from) + " to " + window.time(to - 1) : "");
        return new Log(traffic, source, reading, caveats);
    }

    private static Optional<String> coarseClock(Traffic traffic) {
        DoubleSummaryStatistics steps = IntStream.range(1, traffic.size())
                .mapToDouble(traffic::gap)
                .filter(gap -> gap > 0)
                .summaryStatistics();
        double tied = 1 - (double) steps.getCount() / (traffic.size() - 1);
        return tied > MANY_TIES && steps.getAverage() > COARSE * traffic.meanService()
                ? Optional.of(Math.round(100 * tied) + "% of the arrivals have the same time as the one before, and are"
                        + " replayed as arriving together. If that comes from a coarse clock"
                        + " or from repeated rows, waits and losses are overstated")
                : Optional.empty();
    }

    private static Optional<String> hole(Traffic traffic, IntFunction<String> time) {
        return IntStream.range(1, traffic.size())
                .filter(row -> traffic.gap(row) > HOLE * traffic.span())
                .mapToObj(row -> "nobody arrives for " + TimeText.of(traffic.gap(row), 2) + " after "
                        + time.apply(row - 1)
                        + ", which lowers the rate and every time average. Leave the hole out with since or until")
                .findFirst();
    }
}
