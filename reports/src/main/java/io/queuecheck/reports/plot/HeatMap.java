package io.queuecheck.reports.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.style.Styler;

/**
 * Errors over two axes of categories. The colour saturates at an error of 30%, so that maps can be compared.
 *
 * @param xTitle the title of the horizontal axis
 * @param columns its categories
 * @param yTitle the title of the vertical axis
 * @param rows its categories
 * @param error the relative error at a column and row, where there is one
 */
public record HeatMap(
        String xTitle,
        List<String> columns,
        String yTitle,
        List<String> rows,
        BiFunction<String, String, OptionalDouble> error) {
    private static final double SATURATED = 30;
    private static final double MAX_SHOWN = 999;

    /** The picture. */
    public byte[] png() {
        HeatMapChart chart = new HeatMapChart(640, 400, Styler.ChartTheme.XChart);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        chart.getStyler()
                .setShowValue(true)
                .setValueFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13))
                .setValueFontColor(Color.BLACK)
                .setMin(0)
                .setMax(SATURATED)
                .setHeatMapValueDecimalPattern("0.#")
                .setRangeColors(
                        new Color[] {new Color(0xF7FBFF), new Color(0xFDD49E), new Color(0xFC8D59), new Color(0xE34A33)
                        })
                .setPlotContentSize(1)
                .setChartBackgroundColor(Color.WHITE)
                .setLegendVisible(false);
        chart.getStyler().setLocale(Locale.ROOT);
        List<Number[]> cells = new ArrayList<>();
        for (int x = 0; x < columns.size(); x++) {
            for (int y = 0; y < rows.size(); y++) {
                OptionalDouble value = error.apply(columns.get(x), rows.get(y));
                if (value.isPresent()) {
                    cells.add(new Number[] {x, y, Math.min(MAX_SHOWN, 100 * value.getAsDouble())});
                }
            }
        }
        chart.addSeries("error", columns, rows, cells);
        return LinePlot.png(chart);
    }
}
