package io.queuecheck.analytic.fit;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.internal.times.TimeLaw;
import io.queuecheck.model.Coxian;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.PhaseType;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A law fitted to data.
 *
 * @param law the law; it has the data's mean and, as far as its family allows, their variance
 * @param distance the largest gap between its distribution function and the data's (Kolmogorov and Smirnov)
 */
public record Candidate(Distribution law, double distance) {
    private static final int POINTS = 1000;
    private static final int MAX_PHASES = 12;
    private static final int DIGITS = 6;
    private static final double MAX_ERROR_IN_WAITS = 0.05;

    /**
     * The candidates, best first. They match moments, since the load and the variability are what decide a queue. A law
     * with more parameters goes first only where it is closer by more than sampling noise, and one that cannot match
     * the variance goes after all that can.
     */
    public static List<Candidate> fit(Empirical data) {
        double noise = Math.max(0.25 / sqrt(data.size()), 1e-4);
        return laws(data).stream()
                .map(law -> new Candidate(law, distance(law, data)))
                .sorted(Comparator.<Candidate, Boolean>comparing(each -> missesVariance(each.law, data))
                        .thenComparingDouble(each -> each.distance + noise * freedom(each.law)))
                .toList();
    }

    /** Waits go with 1 + scv. The sample's scv has a standard error of about 2·scv/√n, if the law is right. */
    private static boolean missesVariance(Distribution law, Empirical data) {
        return Math.abs(law.scv() - data.scv())
                > Math.max(MAX_ERROR_IN_WAITS * (1 + law.scv()), 3 * 2 * law.scv() / sqrt(data.size()));
    }

    private static int freedom(Distribution law) {
        if (law instanceof Exponential || law instanceof Deterministic) {
            return 0;
        }
        return law instanceof Erlang ? 1 : law instanceof Coxian ? 3 : 2;
    }

    private static List<Distribution> laws(Empirical data) {
        double mean = rounded(data.mean());
        double scv = rounded(data.scv());
        if (scv < 1e-6) {
            return List.of(new Deterministic(data.mean()), new Exponential(mean));
        }
        List<Distribution> laws = new ArrayList<>(List.of(new Exponential(mean)));
        if (scv < 2.0 / 3 && scv >= 1.0 / PhaseType.MAX_PHASES) {
            laws.add(new Erlang((int) Math.round(1 / scv), mean));
        }
        if (scv <= 1e3) {
            laws.addAll(List.of(new Gamma(scv, mean), new Lognormal(scv, mean)));
            laws.add(new Pareto(Math.min(1000, rounded(1 + sqrt(1 + 1 / scv))), mean));
        }
        if (scv >= 1e-5 && scv <= 1e3) {
            laws.add(new Weibull(
                    rounded(new BrentSolver(1e-9)
                            .solve(200, shape -> log(new Weibull(shape, 1).scv() / scv), 0.1, 1000)),
                    mean));
        }
        if (scv <= 1.0 / 3) {
            laws.add(new Uniform(rounded(mean * Math.max(0, 1 - sqrt(3 * scv))), rounded(mean * (1 + sqrt(3 * scv)))));
        }
        if (scv > 1 && scv <= 1e6) {
            laws.add(Hyperexponential.balanced(scv, mean));
        }
        if (scv >= 1.0 / MAX_PHASES && scv <= 1e6) {
            Coxian coxian = ThreeMoments.fit(data, MAX_PHASES);
            laws.add(new Coxian(
                    coxian.rates().stream().map(Candidate::rounded).toList(),
                    coxian.continuations().stream().map(Candidate::rounded).toList()));
        }
        return laws;
    }

    private static double rounded(double value) {
        return Double.parseDouble(Decimals.text(value, DIGITS));
    }

    /** Taken at up to 1000 evenly spaced ranks, so it is at most 0.001 below the distance over all of them. */
    private static double distance(Distribution law, Empirical data) {
        return law instanceof Deterministic ? 0 : distance(time -> Cumulative.of(law, time), data);
    }

    /** Any law as a candidate for the data, such as the gap law of an arrival process. */
    public static Candidate of(Distribution law, Empirical data) {
        return new Candidate(law, distance(TimeLaw.of(law)::atMost, data));
    }

    private static double distance(DoubleUnaryOperator cumulative, Empirical data) {
        int points = Math.min(POINTS, data.size());
        double distance = 0;
        for (int i = 0; i < points; i++) {
            int rank = (int) ((i + 0.5) * data.size() / points);
            double chance = cumulative.applyAsDouble(data.time(rank));
            distance = Math.max(
                    distance, Math.max((rank + 1.0) / data.size() - chance, chance - (double) rank / data.size()));
        }
        return distance;
    }

    /** The law in scenario notation, always with its scale. */
    public String notation() {
        String mean = "mean=" + Decimals.text(law.mean(), DIGITS) + ")";
        if (law instanceof Hyperexponential) {
            return "hyperexponential(scv=" + Decimals.text(law.scv(), DIGITS) + ", " + mean;
        }
        if (law instanceof Coxian || law instanceof Uniform) {
            return law.toString();
        }
        return law.withMean(2).toString().replace("mean=2)", mean);
    }
}
