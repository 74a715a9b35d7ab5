package org.wavewright.solver.section.internal.modes;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.sparse.ComplexVector;

/** Follows a mode, or the modes of a line together, by the likeness of their fields, so that it holds through crossings. */
public final class Branch {
    private static final int MOST_HALVINGS = 4;

    /** The shift is kept this far off the real axis, on the side that has no eigenvalues. */
    private static final double OFF_AXIS = 1e-3;

    private record Station(double frequency, List<ComplexVector> fields, double lowest, double highest, double loss) {}

    private final Model model;
    private final double tolerance;
    private final boolean hasCutoff;
    private final NavigableMap<Double, Station> stations = new TreeMap<>();
    private final TreeSet<Double> doubtful = new TreeSet<>();

    /**
     * @param frequency in hertz, at which the waves are known
     * @param tolerance for the fields
     * @param hasCutoff whether γ² rather than the eigenvalue varies slowly
     */
    public Branch(Model model, double frequency, List<Wave> waves, double tolerance, boolean hasCutoff) {
        this.model = model;
        this.tolerance = tolerance;
        this.hasCutoff = hasCutoff;
        keep(frequency, waves);
    }

    /** The waves at a frequency in hertz. */
    public List<Wave> at(double frequency) {
        return reach(frequency, 0);
    }

    /** The lowest frequency at which the modes could not be told from others. */
    public OptionalDouble firstDoubt() {
        return doubtful.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(doubtful.first());
    }

    /** Whether one of the waves was faster than a surface wave, at any frequency so far. */
    public boolean hasLeaked(DoubleUnaryOperator surfaceWave) {
        return stations.values().stream()
                .anyMatch(station -> station.lowest < surfaceWave.applyAsDouble(station.frequency));
    }

    private List<Wave> reach(double frequency, int halvings) {
        List<Station> near = stations.values().stream()
                .sorted(Comparator.comparingDouble(station -> Math.abs(station.frequency - frequency)))
                .limit(2)
                .toList();
        Equations equations = model.at(frequency);
        Equations.Found found = equations.follow(near.get(0).fields, shift(frequency, near, equations), tolerance);

        if (!found.isSure()) {
            if (halvings < MOST_HALVINGS && doubtful.isEmpty() && near.get(0).frequency != frequency) {
                reach((near.get(0).frequency + frequency) / 2, halvings + 1);
                return reach(frequency, halvings + 1);
            }
            doubtful.add(frequency);
        }
        keep(frequency, found.waves());
        return found.waves();
    }

    private void keep(double frequency, List<Wave> waves) {
        var real = waves.stream().mapToDouble(wave -> wave.value().getReal()).summaryStatistics();
        double loss = waves.stream()
                .mapToDouble(wave -> wave.value().getImaginary())
                .max()
                .orElseThrow();
        stations.put(
                frequency,
                new Station(frequency, waves.stream().map(Wave::e).toList(), real.getMin(), real.getMax(), loss));
    }

    private Complex shift(double frequency, List<Station> near, Equations equations) {
        Station first = near.get(0);
        Station second = near.get(near.size() - 1);
        double middle = (first.lowest + first.highest) / 2;
        double other = (second.lowest + second.highest) / 2;
        if (hasCutoff) {
            double from = first.frequency * first.frequency;
            double to = second.frequency * second.frequency;
            double slope =
                    first == second ? meanPermittivity(first, equations) : (other * to - middle * from) / (to - from);
            middle = slope + (middle - slope) * from / (frequency * frequency);
        } else if (first != second) {
            middle += (other - middle) * (frequency - first.frequency) / (second.frequency - first.frequency);
        }
        middle = Math.min(middle, equations.densest());
        if (hasCutoff && model.domain.isOpen()) {
            middle = Math.max(middle, model.surfaceWave(frequency));
        }
        return new Complex(middle, first.loss + OFF_AXIS * (1 + Math.abs(middle)) + (first.highest - first.lowest) / 8);
    }

    private double meanPermittivity(Station station, Equations equations) {
        ComplexVector field = station.fields.get(0);
        return field.conjugateDot(model.assembly.apply(equations.electric, field))
                        .getReal()
                / field.conjugateDot(model.weigh(field)).getReal();
    }
}
