package org.wavewright.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.Plot;

class PhasorChartTest {
    private final PhasorPlot wave = SamplePlots.travellingWave();

    @Test
    void theCrestMovesOnWithThePhase() {
        for (int degrees : new int[] {15, 45, 75}) {
            var values = new PhasorValues(wave, OptionalDouble.of(Math.toRadians(2 * degrees)));
            assertEquals(2, at(values, degrees), 1e-9);
            assertEquals(0, at(values, degrees + 45.1), 0.1);
        }
        var peaks = new PhasorValues(wave, OptionalDouble.empty());
        assertEquals(2, at(peaks, 101), 1e-9);
        assertEquals(Double.NaN, peaks.at(0, 0));
    }

    @Test
    void thePeakIsTheGreatestLengthOfTheCycle() {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] parts = random.doubles(6, -1, 1).toArray();
            var facet = new PhasorPlot.Facet(new double[6], parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]);
            double greatest = IntStream.range(0, 1800)
                    .mapToDouble(step -> facet.magnitudeAt(Math.toRadians(step / 10.0)))
                    .max()
                    .orElseThrow();
            assertEquals(greatest, facet.peak(), 1e-6);
        }
    }

    @Test
    void theColourBarIsTheSameAtEveryPhase() {
        for (double phase : new double[] {0, 1}) {
            XYPlot chart =
                    Charts.of(wave, Palette.LIGHT, OptionalDouble.of(phase)).getXYPlot();
            assertEquals(2, chart.getRangeAxis(1).getUpperBound(), 1e-9);
        }
    }

    @Test
    void anSvgMovesUnlessItIsOfOnePhase() {
        String svg = ChartImages.svg(Charts.of(wave, Palette.LIGHT), 600, 400);
        Matcher values = Pattern.compile("values=\"([^\"]*)\"").matcher(svg);
        assertTrue(values.find());
        List<String> frames = List.of(values.group(1).split(";"));
        assertEquals(8, Set.copyOf(frames).size());
        assertEquals(frames.get(0), frames.get(frames.size() - 1));
        assertFalse(ChartImages.svg(Charts.of(wave, Palette.LIGHT, OptionalDouble.of(1)), 600, 400)
                .contains("<animate"));
    }

    @Test
    void noCurrentAtAllStillGivesAPicture() {
        var still = new PhasorPlot.Facet(new double[] {0, 0, 1, 0, 0, 1}, 0, 0, Double.NaN, 0);
        for (List<PhasorPlot.Facet> facets : List.of(List.<PhasorPlot.Facet>of(), List.of(still))) {
            Plot plot = PhasorPlot.ofCurrent("none", "None", facets);
            assertFalse(ChartImages.svg(Charts.of(plot, Palette.LIGHT), 600, Charts.pageHeight(plot))
                    .contains("NaN"));
        }
    }

    private static double at(PhasorValues values, double degrees) {
        return values.at(0.01 * Math.cos(Math.toRadians(degrees)), 0.01 * Math.sin(Math.toRadians(degrees)));
    }
}
