package io.queuecheck.reports.internal;

import io.queuecheck.analytic.fit.Candidate;
import io.queuecheck.analytic.internal.mapfit.ArrivalFit;
import io.queuecheck.analytic.internal.mapfit.ArrivalModel;
import io.queuecheck.analytic.internal.mapfit.WaitCurve;
import io.queuecheck.compare.Row;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.files.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What {@code fit} says of the arrival process that it offers, with the waits by which it was judged. */
public record ArrivalFitReport(ArrivalFit fit) {
    /** For people. The notation of batches on a clock is already in the {@code FitReport}. */
    public List<Block> blocks() {
        ArrivalModel model = fit.model();
        List<String> notes = new ArrayList<>();
        poor().ifPresent(warning -> notes.add(Row.WARNING + warning));
        notes.add("The model was chosen by these waits, so they flatter"
                + " it. To try it on your own queue, solve the log with"
                + " --methods replay,map-fit.");
        notes.add("It cannot carry service times that depend on the"
                + " arrivals. Where the log has service times, map-fit says"
                + " whether that matters.");
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(
                        2,
                        model.process()
                                .map(process -> "A Markovian arrival process of " + process.d0().length
                                        + (process.d0().length == 1 ? " phase" : " phases"))
                                .orElse("Batches on a regular clock, every "
                                        + Decimals.text(model.gaps().mean(), 4))),
                new Block.Paragraph("The mean wait at one server with exponential service, in mean service times:"),
                Block.Table.of(
                        List.of("load", "replay", "this model", "ratio", "independent gaps", "ratio"),
                        1,
                        IntStream.range(0, WaitCurve.LOADS.size())
                                .mapToObj(i -> List.of(
                                        Decimals.text(WaitCurve.LOADS.get(i)),
                                        wait(fit.replayed(), i),
                                        wait(fit.predicted(), i),
                                        ratio(fit.predicted(), i),
                                        wait(fit.independent(), i),
                                        ratio(fit.independent(), i)))
                                .toList()),
                new Block.Notes(notes)));
        if (model.process().isPresent()) {
            blocks.add(new Block.Paragraph("To paste this model into a scenario:"));
            blocks.add(new Block.Verbatim(List.of("arrival: " + notation())));
        }
        return blocks;
    }

    /**
     * For programs: a row of {@code FitReport.COLUMNS}.
     *
     * @param gaps all the gaps that were fitted
     */
    public void write(Records records, int rank, Empirical gaps) {
        Distribution law = fit.model().gaps();
        records.add(List.of(
                rank,
                notation(),
                fit.model().process().isPresent() ? Candidate.of(law, gaps).distance() : 0.0,
                law.mean(),
                law.scv(),
                batch(),
                poor().orElse(""),
                IntStream.range(0, WaitCurve.LOADS.size())
                        .mapToObj(i -> "load " + Decimals.text(WaitCurve.LOADS.get(i)) + ": " + wait(fit.predicted(), i)
                                + " for " + wait(fit.replayed(), i))
                        .collect(Collectors.joining("; "))));
    }

    private Optional<String> poor() {
        return Optional.of("the model misses the log's mean wait by a factor of up to "
                        + Decimals.text(fit.worstFactor(), 2) + ". Prefer the replay")
                .filter(any -> fit.worstFactor() > ArrivalFit.POOR);
    }

    private static String wait(WaitCurve curve, int load) {
        return Decimals.text(curve.waits().get(load), 3);
    }

    private String ratio(WaitCurve curve, int load) {
        double ratio = curve.waits().get(load) / fit.replayed().waits().get(load);
        return Double.isFinite(ratio) ? Decimals.text(ratio, 2) : "";
    }

    private String notation() {
        return fit.model()
                .process()
                .map(CorrelatedArrivals::notation)
                .orElseGet(() ->
                        "deterministic(mean=" + Decimals.text(fit.model().gaps().mean(), 6) + ")");
    }

    private String batch() {
        return fit.model().batch().isSingle() ? "" : fit.model().batch().toString();
    }
}
