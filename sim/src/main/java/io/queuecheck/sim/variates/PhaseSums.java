package io.queuecheck.sim.variates;

import io.queuecheck.model.PhaseType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Phase-type variates without a branch. One uniform selects the phases that a time passes through, and each run of
 * equal phases that are always passed together is one gamma variate.
 */
final class PhaseSums implements Consumer<double[]> {
    private record Stage(double from, double to, Consumer<double[]> times) {}

    private final Source source;
    private final List<Stage> stages = new ArrayList<>();
    private final double[] selectors;
    private final double[] terms;

    PhaseSums(PhaseType law, double tick, Source source) {
        this.source = source;
        double from = 0;
        double to = 0;
        int phase = 0;
        while (phase < law.phases()) {
            // A law is entered at its first phase, or has branches that never end early, so each phase serves one
            // interval.
            if (law.initial(phase) > 0) {
                from = to;
                to += law.initial(phase);
            } else {
                to *= law.onward(phase - 1);
            }
            int length = 1;
            while (law.onward(phase) == 1 && law.rate(phase + 1) == law.rate(phase)) {
                phase++;
                length++;
            }
            stages.add(new Stage(from, to, source.gammas(length, 1 / (law.rate(phase) * tick))));
            phase++;
        }
        selectors = new double[stages.size() == 1 ? 0 : Lanes.BLOCK];
        terms = new double[selectors.length];
    }

    @Override
    public void accept(double[] out) {
        if (stages.size() == 1) {
            stages.get(0).times.accept(out);
            return;
        }
        source.uniforms(selectors);
        Arrays.fill(out, 0);
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            stage.times.accept(terms);
            source.lanes().addWhere(selectors, stage.from, stage.to, terms, out);
        }
    }
}
