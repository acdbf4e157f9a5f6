package io.queuecheck.reports;

import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.internal.SweepCharts;
import io.queuecheck.reports.internal.SweepLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plots of values against what was swept. */
public final class SweepPlots {
    private SweepPlots() {}

    /** The groups of lines that differ in the one coordinate alone. */
    public static List<List<Line>> slices(List<Line> lines, String axis) {
        return Line.grouped(lines, line -> {
                    Map<String, String> others = line.coordinates();
                    others.keySet().removeAll(List.of(axis, "scenario"));
                    return others;
                })
                .values()
                .stream()
                .filter(slice ->
                        slice.stream().map(line -> line.at(axis)).distinct().count() > 1)
                .toList();
    }

    /** The plot of each method's values, with a panel for each combination of whatever else varies. */
    public static Optional<Block> values(List<Line> slice, String axis, String label) {
        return SweepLayout.along(
                        slice,
                        axis,
                        Line.varying(slice).stream()
                                .filter(name -> !name.equals("scenario"))
                                .toList())
                .flatMap(layout -> new SweepCharts(layout, List.of()).values(label, ": " + Line.common(slice)));
    }
}
