package org.wavewright.core.measure;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wavewright.core.measure.TwoLineMethod.Sample;
import org.wavewright.model.Analysis;
import org.wavewright.model.Measurement;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.materials.MaterialsPackage;
import org.wavewright.model.materials.MeasuredLine;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;

/** Turns the files of two lengths of a line into measured curves of its effective permittivity and attenuation. */
final class LinePair {
    private static final int MOST_POINTS = 40;
    /** Below this difference in phase, in radians, the method is ill-conditioned: the usual limit of TRL. */
    private static final double LEAST_PHASE = Math.toRadians(20);
    /** A smaller difference in loss, in dB, is within what connectors repeat to. */
    private static final double LEAST_LOSS = 0.02;
    /** Leaves room for the errors of a line in air. */
    private static final double LEAST_PERMITTIVITY = 0.9;

    private static final double ROUNDING = 1e-9;

    private final Measurement shorter;
    private final Measurement longer;
    private final Values values;
    private final double difference;

    private LinePair(List<Measurement> lines, Values values) {
        this.values = values;
        List<Measurement> sorted =
                lines.stream().sorted(Comparator.comparingDouble(this::length)).toList();
        shorter = sorted.get(0);
        longer = sorted.get(1);
        difference = length(longer) - length(shorter);
    }

    /** None if the analysis has no measured line, or lacks a file of one. */
    static List<MeasuredCurve> curvesOf(Analysis analysis, Values values) {
        List<Measurement> lines = analysis.getMeasurements().stream()
                .filter(MeasuredLine.class::isInstance)
                .toList();
        if (lines.isEmpty() || lines.stream().anyMatch(MissingMeasurements::lacksFile)) {
            return List.of();
        } else if (lines.size() != 2) {
            throw DesignException.at(
                    lines.get(lines.size() - 1),
                    null,
                    "it takes two measured lines of different lengths to cancel the connectors, not " + lines.size());
        }
        return new LinePair(lines, values).curves(analysis);
    }

    private double length(Measurement line) {
        return values.get(line, MaterialsPackage.Literals.MEASURED_LINE__LENGTH);
    }

    private List<MeasuredCurve> curves(Analysis analysis) {
        var permittivities = new ArrayList<MeasuredCurve.Point>();
        var losses = new ArrayList<MeasuredCurve.Point>();
        for (List<Sample> band : bands(withinSweep(samples(), analysis))) {
            var frequency = new Quantity(mean(band, Sample::frequency), Dimension.FREQUENCY);
            permittivities.add(new MeasuredCurve.Point(frequency, Quantity.of(mean(band, this::permittivity))));
            double loss = DECIBELS_PER_NEPER * mean(band, Sample::loss);
            if (loss >= LEAST_LOSS) {
                losses.add(new MeasuredCurve.Point(frequency, Quantity.of(loss / difference)));
            }
        }
        List<String> notes = losses.size() < permittivities.size() / 2
                ? List.of("at most frequencies the two lines differ by less than " + LEAST_LOSS
                        + " dB, too little to tell their loss; those points are not compared")
                : List.of();
        var curves = new ArrayList<>(List.of(curve("two-line eps_eff", "eps_eff", permittivities, notes)));
        if (!losses.isEmpty()) {
            curves.add(curve("two-line loss", "attenuation_db_per_m", losses, List.of()));
        }
        return curves;
    }

    private List<Sample> samples() {
        if (difference == 0) {
            throw lengthError("the two lines must differ in length");
        }
        Network first = twoPort(shorter);
        Network second = twoPort(longer);
        if (!first.reference(0, 0).equals(second.reference(0, 0))
                || !first.reference(0, 1).equals(second.reference(0, 1))) {
            throw fileError(longer, "the two files must have the same reference impedances");
        }
        List<Sample> samples = TwoLineMethod.of(first, second);
        if (samples.size() < 2) {
            throw fileError(longer, "the two files have fewer than two frequencies in common at which they transmit");
        }
        Sample last = samples.get(samples.size() - 1);
        if (last.phase() <= 0) {
            throw lengthError(
                    "its file has no more delay than the shorter line's; the files may be swapped or the same,"
                            + " or their frequencies too far apart to follow the phase");
        } else if (permittivity(last) < LEAST_PERMITTIVITY) {
            throw lengthError("these lengths give an effective permittivity of "
                    + Notation.number(permittivity(last), 3) + ", less than that of vacuum");
        }
        return samples;
    }

    private Network twoPort(Measurement line) {
        Network network = NetworkFiles.read(line, Literals.MEASUREMENT__FILE, values);
        if (network.ports() != 2) {
            throw fileError(line, "a measured line has 2 ports, but the file has " + network.ports());
        }
        return network;
    }

    private List<Sample> withinSweep(List<Sample> samples, Analysis analysis) {
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            throw DesignException.at(analysis, null, "it needs a sweep of frequency, to compare with measured lines");
        }
        var swept = Arrays.stream(values.points(sweep, Dimension.FREQUENCY)).summaryStatistics();
        List<Sample> usable = samples.stream()
                .filter(sample -> sample.phase() >= LEAST_PHASE
                        && sample.frequency() >= swept.getMin() * (1 - ROUNDING)
                        && sample.frequency() <= swept.getMax() * (1 + ROUNDING))
                .toList();
        if (usable.isEmpty()) {
            throw fileError(longer, "at no frequency within the sweep do the two lines differ by 20° or more");
        }
        return usable;
    }

    /** Even in the root of frequency, so that few of them lie where a measurement is poorest. */
    private static Collection<List<Sample>> bands(List<Sample> samples) {
        double from = Math.sqrt(samples.get(0).frequency());
        double width = (Math.sqrt(samples.get(samples.size() - 1).frequency()) * (1 + ROUNDING) - from) / MOST_POINTS;
        return samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> (int) ((Math.sqrt(sample.frequency()) - from) / width),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    private double permittivity(Sample sample) {
        return Math.pow(sample.phase() / difference * SPEED_OF_LIGHT / (2 * Math.PI * sample.frequency()), 2);
    }

    private static double mean(List<Sample> band, ToDoubleFunction<Sample> value) {
        return band.stream().mapToDouble(value).average().orElseThrow();
    }

    private MeasuredCurve curve(String name, String column, List<MeasuredCurve.Point> points, List<String> notes) {
        RowFilter where =
                MeasuredCurve.filterOf(values.has(shorter, Literals.MEASUREMENT__WHERE) ? shorter : longer, values);
        return new MeasuredCurve(name, "frequency_hz", column, where, points, Problem.at(longer, null, ""), notes);
    }

    private DesignException lengthError(String message) {
        return DesignException.at(longer, MaterialsPackage.Literals.MEASURED_LINE__LENGTH, message);
    }

    private static DesignException fileError(Measurement line, String message) {
        return DesignException.at(line, Literals.MEASUREMENT__FILE, message);
    }
}
