package io.queuecheck.compare.sizing;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Evaluation;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.compare.estimate.Replicator;
import io.queuecheck.compare.estimate.SimulationSettings;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import io.queuecheck.model.NoteType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Decides whether one queue meets a target, and simulates no longer than that takes. */
record Prober(Case study, String place, Target target, Catalog catalog) {
    /** A look: the precision to simulate to, and the share of the budget that it may take. */
    private record Look(double precision, double budget) {}

    private static final List<Look> QUICK_LOOKS = List.of(new Look(0.2, 0.01), new Look(0.05, 0.1));
    private static final double LAST_PRECISION = 0.01;

    /**
     * Looks closer for as long as the interval holds the bound.
     *
     * @throws Unanswered if even the last look shows nothing
     */
    Recommendation.Probe probe(double size) {
        for (Look look : QUICK_LOOKS) {
            Optional<Recommendation.Probe> decided = decision(size, reference(look));
            if (decided.isPresent()) {
                return decided.get();
            }
        }
        Row row =
                reference(new Look(Objects.requireNonNullElse(study.simulation().precision(), LAST_PRECISION), 1));
        return decision(size, row).orElseGet(() -> undecided(size, row));
    }

    /** The chance of error is shared among the looks. */
    private Row reference(Look look) {
        SimulationSettings settings = study.simulation();
        SimulationSettings looking = settings.withConfidence(
                        Math.min(0.999999, 1 - settings.alpha() / (QUICK_LOOKS.size() + 1)))
                .withPrecision(look.precision)
                .withMaxCustomers(Math.max(1000, (long) (look.budget * (double) settings.maxCustomers())));
        List<Row> rows = Evaluation.of(study.withSimulation(looking), catalog, Replicator.local(), 1)
                .rows();
        return rows.stream().filter(Row::isReference).findFirst().orElse(rows.get(rows.size() - 1));
    }

    /** Where the true value surely lies, if the row says. */
    private static Optional<Interval> soundRange(Row row) {
        Double value = row.value();
        if (value != null && (row.kind() == Kind.EXACT || Double.isInfinite(value))) {
            return Optional.of(Interval.at(value));
        }
        return Optional.ofNullable(row.interval()).filter(interval -> row.noteType() != NoteType.WARNING);
    }

    private Optional<Recommendation.Probe> decision(double size, Row row) {
        return soundRange(row)
                .filter(range -> target.isMetBy(range.low()) == target.isMetBy(range.high()))
                .map(range -> new Recommendation.Probe(size, row, target.isMetBy(range.low()), true));
    }

    /** Too close to call counts as a miss, and so does a doubtful value that misses. */
    private Recommendation.Probe undecided(double size, Row row) {
        Double seen = row.value();
        Optional<Interval> range = soundRange(row);
        if (seen == null || (range.isEmpty() && target.isMetBy(seen))) {
            throw new Unanswered("nothing gives a sound value with " + place + ": " + row.bareNote());
        }
        if (range.isPresent() && seen == 0 && range.get().low() == 0) {
            throw new Unanswered("with " + place + " no event was seen, which shows only that the value is below "
                    + Decimals.text(range.get().high(), 2) + ". Raise max_customers");
        }
        return new Recommendation.Probe(size, row, false, false);
    }
}
