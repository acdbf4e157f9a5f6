package io.queuecheck.model;

import static java.lang.StrictMath.pow;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** The law of the number of customers who arrive together. {@code toString} gives its scenario notation. */
public sealed interface BatchSize extends Serializable {

    /** The largest fixed or tabulated size, and the largest geometric mean. */
    int MAX_SIZE = 100_000;

    /** Customers arrive one at a time. */
    static BatchSize single() {
        return new Fixed(1);
    }

    /** The mean size. */
    double mean();

    /** The variance of the size. */
    double variance();

    /**
     * P(X = size).
     *
     * @param size a number of customers, from 1
     */
    double probability(int size);

    /**
     * P(X ≥ size).
     *
     * @param size a number of customers, from 1
     */
    double atLeast(int size);

    /** The largest size that occurs, or {@link Integer#MAX_VALUE} if there is none. */
    int largest();

    /**
     * E[(X − room)⁺]: the mean number who do not fit into so many places.
     *
     * @param room the free places
     */
    default double excess(int room) {
        double sum = 0;
        for (int size = largest(); size > room; size--) {
            sum += (size - room) * probability(size);
        }
        return sum;
    }

    /** Whether every batch is one customer. */
    default boolean isSingle() {
        return largest() == 1;
    }

    /**
     * Every batch has the same size.
     *
     * @param size a number of customers, from 1
     */
    record Fixed(int size) implements BatchSize {
        /**
         * Checks the size.
         *
         * @throws IllegalArgumentException if a parameter is outside its range
         */
        public Fixed {
            Require.between("size", size, 1, MAX_SIZE);
        }

        @Override
        public double mean() {
            return size;
        }

        @Override
        public double variance() {
            return 0;
        }

        @Override
        public double probability(int size) {
            return size == this.size ? 1 : 0;
        }

        @Override
        public double atLeast(int size) {
            return size <= this.size ? 1 : 0;
        }

        @Override
        public int largest() {
            return size;
        }

        @Override
        public double excess(int room) {
            return Math.max(0, size - room);
        }

        @Override
        public String toString() {
            return "fixed(size=" + size + ")";
        }
    }

    /**
     * The geometric law on 1, 2, ….
     *
     * @param mean the mean size, from 1 to {@link #MAX_SIZE}
     */
    record Geometric(double mean) implements BatchSize {
        /**
         * Checks the mean.
         *
         * @throws IllegalArgumentException if a parameter is outside its range
         */
        public Geometric {
            Require.between("mean", mean, 1, MAX_SIZE);
        }

        /** The chance that another customer follows in the same batch. */
        public double ratio() {
            return (mean - 1) / mean;
        }

        @Override
        public double variance() {
            return mean * (mean - 1);
        }

        @Override
        public double probability(int size) {
            return size < 1 ? 0 : atLeast(size) / mean;
        }

        @Override
        public double atLeast(int size) {
            return size <= 1 ? 1 : pow(ratio(), size - 1);
        }

        @Override
        public int largest() {
            return mean == 1 ? 1 : Integer.MAX_VALUE;
        }

        @Override
        public double excess(int room) {
            return mean * pow(ratio(), room);
        }

        @Override
        public String toString() {
            return "geometric(mean=" + Decimals.text(mean) + ")";
        }
    }

    /**
     * The probabilities of the sizes 1, 2, … in turn.
     *
     * @param probabilities of the sizes 1, 2, …; they sum to 1
     */
    record Table(List<Double> probabilities) implements BatchSize {
        /**
         * Checks and copies the list, without its trailing zeros.
         *
         * @throws IllegalArgumentException if a parameter is outside its range
         */
        public Table {
            Require.between("the number of probs", probabilities.size(), 1, MAX_SIZE);
            probabilities = Require.distribution("probs", probabilities);
            int length = probabilities.size();
            while (probabilities.get(length - 1) == 0) {
                length--;
            }
            probabilities = List.copyOf(probabilities.subList(0, length));
        }

        @Override
        public double mean() {
            return excess(0);
        }

        @Override
        public double variance() {
            double mean = mean();
            return IntStream.rangeClosed(1, largest())
                    .mapToDouble(size -> (size - mean) * (size - mean) * probability(size))
                    .sum();
        }

        @Override
        public double probability(int size) {
            return size >= 1 && size <= largest() ? probabilities.get(size - 1) : 0;
        }

        @Override
        public double atLeast(int size) {
            return size <= 1
                    ? 1
                    : IntStream.rangeClosed(size, largest())
                            .mapToDouble(this::probability)
                            .sum();
        }

        @Override
        public int largest() {
            return probabilities.size();
        }

        @Override
        public String toString() {
            return "table(probs=" + Decimals.text(probabilities) + ")";
        }
    }
}
