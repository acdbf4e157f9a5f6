package io.queuecheck.scenarios.text;

import java.util.BitSet;
import java.util.stream.DoubleStream;

/** Collects numbers. Whether 1,234 is above a thousand is settled by how the others are written. */
final class NumberColumn {
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final BitSet doubtfulCommas = new BitSet();
    private final BitSet doubtfulPoints = new BitSet();
    private char decimalMark = Numeral.NONE;
    private String example = "";
    private int count;

    static void requireRoom(long rows) {
        if (rows > Measurements.MAX_ROWS) {
            throw new IllegalArgumentException("more rows than the limit of " + Measurements.MAX_ROWS);
        }
    }

    void add(String cell) {
        Numeral numeral = Numeral.of(cell)
                .orElseThrow(() -> new IllegalArgumentException(BadInput.quote(cell) + " is not a number"));
        double value = Double.parseDouble(numeral.digits());
        if (!(value >= 0 && value <= 1e100)) {
            throw new IllegalArgumentException("a time must be from 0 to 1e100, not " + BadInput.quote(cell));
        }
        if (numeral.decimalMark() != Numeral.NONE) {
            if (decimalMark != Numeral.NONE && decimalMark != numeral.decimalMark()) {
                throw new IllegalArgumentException(
                        BadInput.quote(cell) + " has another decimal mark than the values above it");
            }
            decimalMark = numeral.decimalMark();
        } else if (numeral.doubtfulMark() == ',') {
            example = cell;
            doubtfulCommas.set(count);
        } else if (numeral.doubtfulMark() == '.') {
            doubtfulPoints.set(count);
        }
        values.add(value + 0.0);
        requireRoom(++count);
    }

    double[] values() {
        if (decimalMark == Numeral.NONE && !doubtfulCommas.isEmpty()) {
            throw Numeral.of(example).orElseThrow().ambiguous(example);
        }
        double[] all = values.build().toArray();
        (decimalMark == ',' ? doubtfulPoints : doubtfulCommas).stream().forEach(i -> all[i] = Math.rint(all[i] * 1000));
        return all;
    }
}
