package io.queuecheck.analytic.embedded;

import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.laws.Law;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Method;
import io.queuecheck.model.QueueModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The M/D/1/N queue of Brun and Garcia (2000). {@link Mg1} computes it; this class adds their closed form. */
public final class BrunGarcia {
    private static final int MAX_CAPACITY_BY_SERVICES = 5000;

    private BrunGarcia() {}

    /** The method {@code brun-garcia}. */
    public static Method method() {
        List<Assumption> assumptions = new ArrayList<>(Mg1.ASSUMPTIONS);
        assumptions.addAll(List.of(Assumption.CONSTANT_SERVICE, Assumption.BOUNDED));
        return new AnalyticMethod(
                Mg1.info("brun-garcia", "Brun and Garcia (2000)", "M/D/1/N"),
                assumptions,
                queue -> Mg1.of(queue)::answer);
    }

    /**
     * Proposition 1: b_n = Σ (−ρ(n − k))^k·e^((n − k)ρ) / k!. The terms alternate and reach e^(2nρ), so the sum is
     * taken with that many more digits than are returned.
     */
    public static BigDecimal coefficient(int n, BigDecimal rho, MathContext precision) {
        if (n < 0 || rho.signum() <= 0 || precision.getPrecision() == 0) {
            throw new IllegalArgumentException("needs n >= 0, rho > 0 and a finite precision");
        }
        MathContext working = new MathContext(precision.getPrecision() + 20 + (int) (n * rho.doubleValue()));
        BigDecimal growth = exp(rho, working);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal factorial = BigDecimal.ONE;
        for (int k = 0; k <= n; k++) {
            BigDecimal power = rho.multiply(BigDecimal.valueOf(k - n)).pow(k, working);
            sum = sum.add(power.multiply(growth.pow(n - k, working)).divide(factorial, working), working);
            factorial = factorial.multiply(BigDecimal.valueOf(k + 1L), working);
        }
        return sum.round(precision);
    }

    /**
     * Equation 1: the time shares of 0 to N present in M/G/1/N, from the time A_jk with k present during a service that
     * starts with j. No service starts with N present, so for k = N the printed sum stops at N − 1. It takes N² steps.
     *
     * @throws IllegalArgumentException unless the queue has Poisson single arrivals, one server, and a capacity of up
     *     to 5,000
     */
    public static List<Wide> distributionByServices(QueueModel queue) {
        Assumption.require(queue, Mg1.ASSUMPTIONS);
        int capacity = queue.capacity();
        if (capacity > MAX_CAPACITY_BY_SERVICES) {
            throw new IllegalArgumentException("needs a capacity of up to " + MAX_CAPACITY_BY_SERVICES);
        }
        // With K the arrivals in a service, λ·A_jk is P(K > k − j) below the capacity, and E[(K − (N − j))⁺] at it.
        Law.Counts counts = Law.of(queue.service()).counts(queue.lambda());
        List<Wide> tails = IntStream.range(0, capacity)
                .mapToObj(k -> Wide.exp(counts.logTail(k)))
                .toList();
        List<Wide> shares = new ArrayList<>(List.of(Wide.ONE));
        for (int k = 1; k <= capacity; k++) {
            Wide sum = Wide.ZERO;
            for (int j = 0; j < k; j++) {
                int arrivals = k - Math.max(1, j);
                Wide time = k < capacity
                        ? tails.get(arrivals)
                        : arrivals == 0 ? Wide.of(queue.rho()) : Wide.exp(counts.logExcess(arrivals));
                sum = sum.plus(shares.get(j).times(time));
            }
            // The term j = k has been moved to the left side.
            shares.add(k < capacity ? sum.over(Wide.exp(counts.logNone())) : sum);
        }
        Wide total = shares.stream().reduce(Wide.ZERO, Wide::plus);
        return shares.stream().map(share -> share.over(total)).toList();
    }

    /**
     * Lemma 1: B(z), the generating function of the b_n. Its series converges for |z| below 1, or in overload below a
     * root.
     */
    public static double generatingFunction(double z, double rho) {
        return 1 / (1 - z * StrictMath.exp(rho * (1 - z)));
    }

    /** Lemma 1: A(z) = (1 − z)·B(z), the generating function of the differences a_n. */
    public static double generatingFunctionOfDifferences(double z, double rho) {
        return (1 - z) * generatingFunction(z, rho);
    }

    /**
     * The arithmetic that an algorithm needs for the distribution, as Table 1 counts it.
     *
     * @param additions the additions
     * @param subtractions the subtractions
     * @param multiplications the multiplications
     * @param divisions the divisions
     */
    public record Operations(long additions, long subtractions, long multiplications, long divisions) {
        /** For the paper's own algorithm, by its equations 2 and 3. */
        public static Operations ofRecursion(int capacity) {
            long n = capacity;
            return new Operations(n * (n - 1), 2 * n, n * (n + 3) / 2, n);
        }

        /** For equation 1. */
        public static Operations ofServices(int capacity) {
            long n = capacity;
            return new Operations(n * (n + 3) / 2, n * n, n * (n + 7) / 2, n * (n + 3) / 2);
        }
    }

    /** The loss by Theorem 1 and Proposition 1 as printed, in doubles. It shows where that form fails. */
    public static double printedLossInDoubles(int capacity, double rho) {
        int n = capacity - 1;
        double b = 0;
        double factorial = 1;
        for (int k = 0; k <= n; k++) {
            b += pow(-(n - k) * rho, k) * StrictMath.exp((n - k) * rho) / factorial;
            factorial *= k + 1;
        }
        return 1 - b / (1 + rho * b);
    }

    private static BigDecimal exp(BigDecimal x, MathContext precision) {
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int k = 1; term.compareTo(sum.movePointLeft(precision.getPrecision())) > 0; k++) {
            term = term.multiply(x).divide(BigDecimal.valueOf(k), precision);
            sum = sum.add(term, precision);
        }
        return sum;
    }
}
