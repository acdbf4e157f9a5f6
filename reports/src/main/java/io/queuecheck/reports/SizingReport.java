package io.queuecheck.reports;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.compare.sizing.Advice;
import io.queuecheck.compare.sizing.Knob;
import io.queuecheck.compare.sizing.SizedQueue;
import io.queuecheck.compare.sizing.Target;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.TimeText;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.files.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer to a sizing question. */
public final class SizingReport {
    /** The columns of the answer for programs. */
    public static final List<String> COLUMNS =
            List.of("role", "method", "vary", "size", "measure", "value", "ci_low", "ci_high", "note");

    /** The columns of a {@link SizedQueue}: those above, then the whole queue at each row's size. */
    public static final List<String> QUEUE_COLUMNS = Stream.of(
                    COLUMNS.stream(), CaseKey.COLUMNS.stream().skip(1), Stream.of(CaseKey.FEATURES))
            .flatMap(columns -> columns)
            .toList();

    private SizingReport() {}

    /** For people, with the whole queue. */
    public static List<Block> of(SizedQueue sized) {
        Advice advice = sized.advice();
        List<Block> blocks = blocks(advice, sized.knob(), sized.target(), sized.exhaustive());
        CaseKey key = advice.value().isPresent()
                ? sized.at(advice.value().getAsInt())
                : sized.base().key();
        String room = key.capacity() == QueueModel.UNBOUNDED ? "inf" : Integer.toString(key.capacity() - key.servers());
        blocks.add(
                1,
                new Block.Paragraph((advice.value().isPresent() ? "The queue is then " : "The queue as given is ")
                        + key.kendall() + ": waiting_room " + room
                        + (key.batch().isEmpty() ? "" : ", admission " + key.admission()) + ", rho "
                        + Decimals.text(key.rho(), 6) + "."));
        if (!sized.parts().isEmpty()) {
            blocks.add(new Block.Paragraph(
                    "A log is one sample of the traffic. Its parts, each replayed alone, would need:"));
            blocks.add(Block.Table.of(
                    List.of("part of the log", "arrivals a second", sized.knob().toString()),
                    0,
                    sized.parts().stream()
                            .map(part -> List.of(
                                    span(part),
                                    Decimals.text(part.rate(), 3),
                                    part.value().isPresent()
                                            ? Integer.toString(part.value().getAsInt())
                                            : "-"))
                            .toList()));
        }
        blocks.add(new Block.Notes(sized.notes()));
        return blocks;
    }

    private static String span(SizedQueue.Part part) {
        return "from " + TimeText.of(part.from(), 3) + " to " + TimeText.of(part.to(), 3);
    }

    /** For programs, in the {@link #QUEUE_COLUMNS}. */
    public static void write(SizedQueue sized, Records records) {
        Consumer<List<@Nullable Object>> rows = row -> {
            CaseKey key = row.get(COLUMNS.indexOf("size")) instanceof Integer size
                    ? sized.at(size)
                    : sized.base().key();
            List<@Nullable Object> cells = new ArrayList<>(row);
            if ("answer".equals(row.get(0))) {
                int note = COLUMNS.indexOf("note");
                cells.set(
                        note,
                        Stream.concat(Stream.of(String.valueOf(row.get(note))), sized.notes().stream())
                                .collect(Collectors.joining("; ")));
            }
            cells.addAll(key.values().subList(1, CaseKey.COLUMNS.size()));
            cells.add(key.features());
            records.add(cells);
        };
        rows(sized.advice(), sized.knob(), sized.target(), rows);
        for (SizedQueue.Part part : sized.parts()) {
            Integer size =
                    part.value().isPresent() ? Integer.valueOf(part.value().getAsInt()) : null;
            rows.accept(Arrays.<@Nullable Object>asList(
                    "part",
                    Catalog.REPLAY,
                    sized.knob().toString(),
                    size,
                    sized.target().measure().toString(),
                    null,
                    null,
                    null,
                    span(part) + ", at " + Decimals.text(part.rate(), 3) + " arrivals a second"));
        }
    }

    /** For people. */
    public static List<Block> of(Advice advice, Knob knob, Target target) {
        return blocks(advice, knob, target, true);
    }

    private static List<Block> blocks(Advice advice, Knob knob, Target target, boolean smallest) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                advice.value().isPresent()
                        ? knob + " " + advice.value().getAsInt()
                                + (smallest ? " is the smallest that meets " : " meets ") + target + ", "
                                + advice.remark() + "."
                        : "No " + (knob == Knob.CAPACITY ? "capacity" : "number of servers") + " was found that meets "
                                + target + ": " + advice.remark() + "."));
        if (!advice.probes().isEmpty()) {
            blocks.add(Block.Table.of(
                    List.of(knob.toString(), target.measure().toString(), "target", "by"),
                    0,
                    advice.probes().stream()
                            .map(probe -> List.of(
                                    Integer.toString(probe.value()),
                                    AccuracyTables.value(probe.row()),
                                    probe.meets() ? "met" : probe.decided() ? "missed" : "undecided",
                                    source(probe.row())))
                            .toList()));
        }
        if (!advice.approximations().isEmpty()) {
            blocks.add(Block.Table.of(
                    List.of("approximation", "would advise", "which is"),
                    0,
                    advice.approximations().stream()
                            .map(opinion -> List.of(
                                    opinion.method(),
                                    opinion.value().isPresent()
                                            ? Integer.toString(opinion.value().getAsInt())
                                            : "-",
                                    judged(opinion, advice)))
                            .toList()));
        }
        return blocks;
    }

    private static String source(Row row) {
        return row.method().equals(Catalog.EXACT) ? row.note() : row.method();
    }

    private static String judged(Advice.Opinion opinion, Advice advice) {
        if (opinion.value().isEmpty() || advice.value().isEmpty()) {
            return opinion.value().isEmpty() ? "no size at all" : "not confirmed";
        }
        int excess = opinion.value().getAsInt() - advice.value().getAsInt();
        if (excess < 0 && advice.probes().stream().anyMatch(probe -> !probe.decided())) {
            return "not confirmed";
        }
        return excess == 0 ? "right" : "too " + (excess < 0 ? "small" : "large") + " by " + Math.abs(excess);
    }

    /** For programs: the answer, the step below, and each approximation. */
    public static void write(Advice advice, Knob knob, Target target, Records records) {
        rows(advice, knob, target, records::add);
    }

    private static void rows(Advice advice, Knob knob, Target target, Consumer<List<@Nullable Object>> rows) {
        String measure = target.measure().toString();
        if (advice.value().isEmpty()) {
            rows.accept(Arrays.<@Nullable Object>asList(
                    "answer", null, knob.toString(), null, measure, null, null, null, advice.remark()));
        }
        for (Advice.Probe probe : advice.probes()) {
            Interval interval = probe.row().shownInterval();
            String role = probe.meets() ? "answer" : advice.value().isPresent() ? "below" : "largest";
            rows.accept(Arrays.<@Nullable Object>asList(
                    role,
                    source(probe.row()),
                    knob.toString(),
                    probe.value(),
                    measure,
                    probe.row().value(),
                    interval == null ? null : interval.low(),
                    interval == null ? null : interval.high(),
                    probe.meets() ? advice.remark() : ""));
        }
        for (Advice.Opinion opinion : advice.approximations()) {
            Integer size = opinion.value().isPresent()
                    ? Integer.valueOf(opinion.value().getAsInt())
                    : null;
            rows.accept(Arrays.<@Nullable Object>asList(
                    "approximation",
                    opinion.method(),
                    knob.toString(),
                    size,
                    measure,
                    null,
                    null,
                    null,
                    judged(opinion, advice)));
        }
    }
}
