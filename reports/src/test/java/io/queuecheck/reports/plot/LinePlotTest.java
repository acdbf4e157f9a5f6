package io.queuecheck.reports.plot;

import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;

class LinePlotTest {

    private static boolean hasFonts() {
        System.setProperty("java.awt.headless", "true");
        try {
            return GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts().length > 0;
        } catch (LinkageError | InternalError | RuntimeException none) {
            return false;
        }
    }

    @Test
    void theGridOfALogarithmicAxisIsAtThePowersOfTen() {
        Assumptions.assumeTrue(hasFonts());
        XYChart chart = new LinePlot(
                        "rho",
                        List.of(),
                        "loss",
                        List.of(new Curve(
                                "exact",
                                Curve.Style.REFERENCE,
                                List.of(Curve.Point.at(0.5, 1e-7), Curve.Point.at(1, 1)))))
                .chart();
        BufferedImage picture = BitmapEncoder.getBufferedImage(chart);
        for (int power = -6; power < 0; power++) {
            int y = (int) Math.round(chart.getScreenYFromChart(pow(10, power)));
            assertThat(IntStream.range(150, 550)
                            .filter(x -> IntStream.rangeClosed(y - 1, y + 1)
                                    .anyMatch(near -> picture.getRGB(x, near) != 0xFFFFFFFF))
                            .count())
                    .as("grid pixels at 1e%d", power)
                    .isGreaterThan(120);
        }
    }

    @Test
    void valuesTooFarApartToLabelArePlottedAsExponents() {
        Assumptions.assumeTrue(hasFonts());
        XYChart chart = new LinePlot(
                        "capacity",
                        List.of(),
                        "loss",
                        List.of(new Curve(
                                "exact",
                                Curve.Style.REFERENCE,
                                List.of(Curve.Point.at(1, 1e-3), Curve.Point.at(2, 1e-200), Curve.Point.at(3, 0)))))
                .chart();
        assertThat(chart.getYAxisTitle()).isEqualTo("log10 of loss");
        assertThat(chart.getSeriesMap().get("exact").getYData()).containsExactly(-3, -200);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aPlotWithLongCategoriesIsFinished() {
        Assumptions.assumeTrue(hasFonts());
        Curve curve = new Curve("exact", Curve.Style.REFERENCE, List.of(Curve.Point.at(0, 1), Curve.Point.at(1, 2)));

        assertThat(new LinePlot(
                                "service",
                                List.of("empirical(file=times.csv, column=seconds)", "E2"),
                                "loss",
                                List.of(curve))
                        .png())
                .isNotEmpty();
    }
}
