package org.wavewright.solver.rod.internal.modes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.model.values.Values;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Stopwatch;
import org.wavewright.testing.benchmark.Timing;

/** Times whole analyses of the examples and the search alone beside a grid search of our own. */
public final class RodBenchmark {
    private static final int POINTS = 101;
    private static final double TARGET_SECONDS = 0.5;
    private static final int SEARCHED_FREQUENCIES = 21;
    private static final int FINEST_GRID = 1 << 12;
    private static final double SAME_MODE = 1e-10;
    private static final Stopwatch ONCE = new Stopwatch(Duration.ZERO, Duration.ZERO, 1);

    private RodBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Figures figures = new Figures("Gyrotropic rod: every mode of m = +1 and -1, with all derived results");
        Timing ferrite = time(Stopwatch.STANDARD, "rod_ferrite.wws");
        figures.time("Ferrite example, 101 frequencies", ferrite.wall(), TARGET_SECONDS);
        figures.time("The same, processor time", ferrite.cpu());
        Timing semiconductor = time(Stopwatch.STANDARD, "rod_semiconductor.wws");
        figures.time("Semiconductor example, 101 frequencies", semiconductor.wall(), TARGET_SECONDS);
        figures.time("The same, processor time", semiconductor.cpu());
        figures.time(
                "Ferrite through its resonance (bias 1.3 T), 101 frequencies",
                time(ONCE, "rod_ferrite.wws", "bias=1.3 T").wall());
        figures.time(
                "Semiconductor through cyclotron resonance (0.1 T, mobility 100), 101 frequencies",
                time(ONCE, "rod_semiconductor.wws", "bias=0.1 T", "mobility=100")
                        .wall());
        compareWithGrid(figures);
    }

    private static Timing time(Stopwatch stopwatch, String example, String... settings) throws Exception {
        String[] all = Arrays.copyOf(settings, settings.length + 1);
        all[settings.length] = "points=" + POINTS;
        Values values = Solve.example(example, all);
        return stopwatch.time(() -> Solve.first(values));
    }

    /** Both find the same modes to the same error on one thread. The grid is the coarsest that misses none of them. */
    private static void compareWithGrid(Figures figures) throws Exception {
        List<Search> searches = new ArrayList<>();
        for (int n = 0; n < SEARCHED_FREQUENCIES; n++) {
            double frequency = 30e9 + 20e9 * n / (SEARCHED_FREQUENCIES - 1);
            searches.add(new Search(frequency, 1));
            searches.add(new Search(frequency, -1));
        }
        int rows = IntStream.iterate(8, count -> count <= FINEST_GRID, count -> 2 * count)
                .filter(count -> searches.stream().allMatch(search -> search.agrees(count)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the finest grid misses a mode"));
        int modes =
                searches.stream().mapToInt(search -> search.byContour().size()).sum();
        figures.time(
                "The search alone: " + modes + " modes of the ferrite example at 21 frequencies, to 1e-10",
                Stopwatch.STANDARD
                        .time(() -> searches.stream().map(Search::byContour).toList())
                        .wall());
        figures.time(
                "Our own baseline, same modes and error: the coarsest grid that misses none (" + rows
                        + " × 3), then secant steps",
                Stopwatch.STANDARD
                        .time(() -> searches.stream()
                                .map(search -> search.byGrid(rows))
                                .toList())
                        .wall());
    }

    private record Search(double frequency, int azimuthalIndex) {
        List<Mode> byContour() {
            return Rods.search(Rods.FERRITE, azimuthalIndex, frequency).modes();
        }

        List<Complex> byGrid(int rows) {
            return GridSearch.indices(RodSection.of(Rods.FERRITE, frequency), azimuthalIndex, rows);
        }

        boolean agrees(int rows) {
            List<Complex> found = byGrid(rows);
            return byContour().stream().map(Mode::effectiveIndex).allMatch(index -> found.stream()
                    .anyMatch(other -> other.subtract(index).abs() < SAME_MODE * index.abs()));
        }
    }
}
