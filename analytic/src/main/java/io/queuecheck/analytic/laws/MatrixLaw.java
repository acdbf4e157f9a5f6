package io.queuecheck.analytic.laws;

import static java.lang.StrictMath.log;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.internal.MarkovChains;
import io.queuecheck.model.internal.Phases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Any phase-type law, for which everything is a product with the inverse of a matrix. */
record MatrixLaw(Phases law) implements Law {
    private static final double MAX_PRODUCTS = 4e9;

    @Override
    public Counts counts(double rate) {
        return new MatrixCounts(rate);
    }

    @Override
    public Complex complement(Complex s) {
        return weighted(stays(s).apply(initial()), phase -> 1).multiply(s);
    }

    @Override
    public Discounted discounted(Complex s, double rate, int limit) {
        UnaryOperator<ZMatrixRMaj> untilEnd = stays(s);
        UnaryOperator<ZMatrixRMaj> untilEvent = stays(s.add(rate));
        ZMatrixRMaj reach = untilEvent.apply(initial());
        Complex none = weighted(reach, law::exitRate);
        List<Complex> tails = new ArrayList<>();
        while (tails.size() < limit) {
            CommonOps_ZDRM.scale(rate, 0, reach);
            Complex tail = weighted(untilEnd.apply(reach), law::exitRate);
            tails.add(tail);
            if (tail.abs() < 1e-20 * tails.get(0).abs() && tail.abs() < 1e-20 * none.abs()) {
                break;
            }
            reach = untilEvent.apply(reach);
        }
        return new Discounted(none, tails);
    }

    private ZMatrixRMaj initial() {
        ZMatrixRMaj column = new ZMatrixRMaj(law.count(), 1);
        IntStream.range(0, law.count()).forEach(i -> column.set(i, 0, law.initial(i), 0));
        return column;
    }

    /** Takes an entry to entry·(s − T)⁻¹, the discounted time spent in each phase. Both are columns. */
    private UnaryOperator<ZMatrixRMaj> stays(Complex s) {
        ZMatrixRMaj system = new ZMatrixRMaj(law.count(), law.count());
        for (int i = 0; i < law.count(); i++) {
            system.set(i, i, s.real() + law.rate(i), s.imag());
            for (Phases.Move move : law.moves(i)) {
                system.set(move.to(), i, -law.rate(i) * move.chance(), 0);
            }
        }
        LinearSolverDense<ZMatrixRMaj> solver = LinearSolverFactory_ZDRM.lu(law.count());
        solver.setA(system);
        return entry -> {
            ZMatrixRMaj stays = entry.createLike();
            solver.solve(entry.copy(), stays);
            return stays;
        };
    }

    private Complex weighted(ZMatrixRMaj column, IntToDoubleFunction weight) {
        return IntStream.range(0, law.count())
                .mapToObj(i -> Complex.ofCartesian(column.getReal(i, 0), column.getImag(i, 0))
                        .multiply(weight.applyAsDouble(i)))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** Follows the chance of being in each phase at the k-th event, rescaled by powers of two. */
    private final class MatrixCounts implements Counts {
        private final double rate;

        /** The mean time in each phase until the time ends or an event comes. */
        private final double[][] stays;

        private final double[] ending;
        private final double[] remaining = law.untilEvent(law.byPhase(phase -> 1));
        private double[] reach = {};
        private long exponent;
        private int events = Integer.MAX_VALUE;

        MatrixCounts(double rate) {
            this.rate = rate;
            double[][] moves = new double[law.count()][law.count()];
            for (int i = 0; i < moves.length; i++) {
                for (Phases.Move move : law.moves(i)) {
                    moves[i][move.to()] = law.rate(i) * move.chance();
                }
            }
            double[] exits = law.byPhase(law::exitRate);
            stays = MarkovChains.timesUntilExit(moves, law.byPhase(i -> exits[i] + rate));
            ending = law.byPhase(i -> DenseMatrices.dot(stays[i], exits));
        }

        @Override
        public double logNone() {
            return log(DenseMatrices.dot(law.byPhase(law::initial), ending));
        }

        @Override
        public double logExactly(int k) {
            moveTo(k);
            return Wide.of(DenseMatrices.dot(reach, ending), exponent).log();
        }

        @Override
        public double logTail(int k) {
            moveTo(k + 1);
            return Wide.of(DenseMatrices.sum(reach), exponent).log();
        }

        @Override
        public double logExcess(int k) {
            moveTo(k);
            return Wide.of(rate * DenseMatrices.dot(reach, remaining), exponent).log();
        }

        private void moveTo(int target) {
            BeyondLimit.check((double) target * stays.length * stays.length, MAX_PRODUCTS, "products");
            if (target < events) {
                reach = law.byPhase(law::initial);
                exponent = 0;
                events = 0;
            }
            for (; events < target; events++) {
                reach = DenseMatrices.scale(DenseMatrices.addProduct(new double[reach.length], reach, stays), rate);
                int shift = Math.getExponent(DenseMatrices.sum(reach));
                DenseMatrices.scale(reach, Math.scalb(1.0, -shift));
                exponent += shift;
            }
        }
    }
}
