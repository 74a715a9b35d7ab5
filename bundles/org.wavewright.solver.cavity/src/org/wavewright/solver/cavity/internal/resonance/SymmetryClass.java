package org.wavewright.solver.cavity.internal.resonance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.wavewright.core.NoSolutionException;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.mesh.MeshFamily;
import org.wavewright.solver.cavity.internal.tlm.Simulation;

/** The search for the modes that have one combination of walls on the mirror planes. One thread works on it at a time. */
final class SymmetryClass {
    /** Modes that are closer than this on one mesh may coincide on the next, and so get different runs. */
    private static final double CLOSE = 2e-3;

    /** Lines closer than this are told apart far sooner by more runs than by a longer one. */
    private static final double CROWDED = 0.02;

    /** The largest residual of a line whose frequency is good to a few millionths. */
    private static final double MEASURED = 2e-3;

    private static final int MOST_LENGTHENINGS = 7;
    private static final int FEWEST_SAMPLES = 14;
    private static final int SAMPLES_FOR_DELAYS = 4;
    private static final int MOST_COLUMNS = 1500;
    private static final int MOST_RUNS = 16;
    private static final double LENGTHENING = 1.5;
    private static final double SHORTENING = 0.6;

    private final Symmetry symmetry;
    private final Walls walls;
    private final List<Track> tracks = new ArrayList<>();
    private Recording latest = new Recording(new float[0][][], new float[0][][], 0);
    private int columns;

    /** @param excitedModes about how many modes of this class the pulse excites */
    SymmetryClass(Symmetry symmetry, Walls walls, double excitedModes) {
        this.symmetry = symmetry;
        this.walls = walls;
        columns = (int) Math.min(MOST_COLUMNS, 2.5 * excitedModes + 12);
    }

    String name() {
        return symmetry.nameOf(walls);
    }

    /** Returns the modes being followed; they may be removed. */
    List<Track> tracks() {
        return tracks;
    }

    /** Returns the number of meshes that its modes have been found on. */
    int meshes() {
        return tracks.get(0).meshes();
    }

    Recording latest() {
        return latest;
    }

    /** Returns the number of samples that the next mesh is expected to need, over all its runs. */
    int expectedSamples() {
        return expectedRuns() * samples(expectedRuns());
    }

    int expectedRuns() {
        return tracks.isEmpty() ? 2 : largestGroup(known(), CLOSE);
    }

    /**
     * Finds every mode up to the top frequency, with random sources. One run cannot separate modes of equal frequency,
     * so runs are added until there are more than in the largest such group.
     */
    void survey(Level level, MeshFamily family) {
        List<Line> lines = findAll(level);

        var extrapolation = Extrapolation.forEdges(family.edgeKinds(walls));
        // From now on the sources are shaped like these modes, and excite fewer others.
        columns = (int) (SHORTENING * columns);
        lines.forEach(line -> tracks.add(new Track(family, extrapolation, line, field(level, line))));
        forgetFields();
    }

    /** Finds the known modes on a finer mesh, driving it with their own shapes. */
    void refine(Level level) {
        tracks.sort(Comparator.comparingDouble(track -> track.latest().frequency()));
        List<Line> known = known();
        List<Line> found = findAgain(level, known);

        for (int n = 0; n < tracks.size(); n++) {
            Line line = found.get(n);
            tracks.get(n).add(line);
            if (level.recordsField()) {
                tracks.get(n).show(field(level, line));
            }
        }
        forgetFields();
    }

    /** Adds runs while lines crowd together, and else records for longer, until every line is resolved. */
    private List<Line> findAll(Level level) {
        int runs = 2;
        for (int attempt = 0; ; ) {
            Optional<List<Line>> found = listen(level, randomPatterns(level, runs, attempt));
            List<Line> lines = found.orElse(List.of());
            boolean resolved = found.isPresent() && lines.stream().allMatch(Line::isResolved);
            boolean crowded = largestGroup(lines, resolved ? Line.DEGENERATE : CROWDED) >= runs;
            if (crowded && runs < MOST_RUNS) {
                runs = Math.min(MOST_RUNS, 2 * runs);
            } else if (!resolved) {
                lengthen(level, runs, attempt++);
            } else if (crowded) {
                throw new NoSolutionException(MOST_RUNS + " or more modes of one symmetry share a frequency;"
                        + " if the cavity is divided into equal closed cells, solve one of them");
            } else {
                return lines;
            }
        }
    }

    /** Records for longer, and from the second failure on in more runs, until the known lines are all resolved. */
    private List<Line> findAgain(Level level, List<Line> known) {
        for (int attempt = 0; ; attempt++) {
            int runs = Math.min(known.size(), expectedRuns() + attempt / 2);
            Optional<List<Line>> lines = listen(level, patternsOf(known, runs))
                    .flatMap(found -> Matching.match(known, found))
                    .filter(all -> all.stream().allMatch(line -> line.residual() < MEASURED));
            if (lines.isPresent()) {
                return lines.get();
            }
            lengthen(level, runs, attempt);
        }
    }

    private Optional<List<Line>> listen(Level level, List<double[]> patterns) {
        forgetFields();
        latest = Recording.of(level, walls, patterns, samples(patterns.size()));
        return LineFinder.find(level, latest);
    }

    private void lengthen(Level level, int runs, int attempt) {
        if (columns >= MOST_COLUMNS || attempt >= MOST_LENGTHENINGS) {
            throw new NoSolutionException(String.format(
                    Locale.ROOT,
                    "the resonances below %.4g GHz cannot be separated on the mesh of %,d cells; ask for another"
                            + " number of modes",
                    level.top() / 1e9,
                    level.mesh().cells()));
        }
        columns = (int) (LENGTHENING * runs * (samples(runs) - SAMPLES_FOR_DELAYS));
    }

    private int samples(int runs) {
        return Math.max(FEWEST_SAMPLES, columns / runs + SAMPLES_FOR_DELAYS);
    }

    private void forgetFields() {
        latest = new Recording(latest.probes(), new float[0][][], latest.interval());
    }

    private List<Line> known() {
        return tracks.stream().map(Track::latest).toList();
    }

    private ModeField field(Level level, Line line) {
        return ModeField.of(level.mesh(), symmetry.axes(), walls, line.filter().apply(latest.fields()));
    }

    private static int largestGroup(List<Line> lines, double width) {
        return lines.stream()
                .mapToInt(line -> (int) lines.stream()
                        .mapToDouble(other -> other.frequency() / line.frequency() - 1)
                        .filter(above -> above >= 0 && above < width)
                        .count())
                .max()
                .orElse(0);
    }

    private static List<double[]> randomPatterns(Level level, int runs, int attempt) {
        var random = new Random(attempt);
        int size = Simulation.patternSize(level.mesh());
        return Stream.generate(
                        () -> random.doubles(size, -Math.sqrt(3), Math.sqrt(3)).toArray())
                .limit(runs)
                .toList();
    }

    /** Deals the shapes out in turn, so that neighbours in frequency are in different runs. */
    private static List<double[]> patternsOf(List<Line> lines, int runs) {
        var patterns = new ArrayList<double[]>();
        for (int run = 0; run < runs; run++) {
            var sum = new ArrayRealVector(lines.get(0).shape().getDimension());
            for (int n = run; n < lines.size(); n += runs) {
                sum.combineToSelf(1, 1, lines.get(n).shape());
            }
            patterns.add(sum.getDataRef());
        }
        return patterns;
    }
}
