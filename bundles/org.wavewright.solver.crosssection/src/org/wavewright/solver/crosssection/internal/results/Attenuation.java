package org.wavewright.solver.crosssection.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/** The attenuation, phase and impedance of each {@link LossyMode} against frequency. */
final class Attenuation {
    private static final double[] USUAL_FREQUENCIES = {1e8, 2e8, 5e8, 1e9, 2e9, 5e9, 1e10, 2e10, 5e10};
    private static final int MOST_CURVES = 6;

    private static final Column FREQUENCY =
            Column.number("frequency_hz", "Frequency", "Hz").asKey();
    private static final Column TOTAL = Column.number("attenuation_db_per_m", "Attenuation", "dB/m");
    private static final Column METAL = Column.number("conductor_db_per_m", "In the metal", "dB/m");
    private static final Column DIELECTRIC = Column.number("dielectric_db_per_m", "In the dielectrics", "dB/m");
    private static final Column PHASE = Column.number("phase_rad_per_m", "Phase constant", "rad/m");
    private static final Column RESISTANCE = Column.number("impedance_real_ohm", "Re Zc", "ohm");
    private static final Column REACTANCE = Column.number("impedance_imaginary_ohm", "Im Zc", "ohm");

    private Attenuation() {}

    /** Adds nothing for a line that has no loss to show and no sweep. */
    static void addTo(
            Result.Builder result,
            SectionGeometry geometry,
            LineParameters line,
            List<LossyMode> modes,
            double[] sweep) {
        Optional<RealMatrix> resistance = line.resistance(ModeTables.GIGAHERTZ);
        boolean lossyMetal = resistance.isPresent() && resistance.get().getNorm() > 0;
        boolean lossyLayers = line.conductance(ModeTables.GIGAHERTZ).getNorm() > 0;
        if (!lossyMetal && !lossyLayers && sweep.length == 0) {
            return;
        }
        double[] frequencies = sweep.length > 0 ? sweep : usualFrequencies(geometry, line);
        int count = line.modes().size();
        result.table(table(line, modes, frequencies, IntStream.range(0, count).toArray()))
                .warnings(
                        sweep.length > 0
                                ? FrequencyRange.warnings(geometry, line, sweep)
                                : FrequencyRange.grossWarnings(geometry, line, frequencies));
        if (!lossyMetal && !lossyLayers) {
            return;
        }
        Table shown = table(line, modes, frequencies, FieldMaps.spread(count, MOST_CURVES));
        Trace main = resistance.isPresent()
                ? Trace.of(shown, FREQUENCY.name(), TOTAL.name())
                : Trace.of(shown, FREQUENCY.name(), DIELECTRIC.name()).labelled("dielectrics alone");
        List<Trace> traces = new ArrayList<>(List.of(main));
        if (lossyMetal && lossyLayers && count <= 2) {
            traces.set(0, main.labelled("total"));
            traces.add(Trace.of(shown, FREQUENCY.name(), METAL.name())
                    .labelled("metal")
                    .styled(Trace.Style.DASHED));
        }
        if (count > 1) {
            traces.replaceAll(trace -> trace.groupedBy(ModeTables.MODE.name()));
        }
        Axis x = Axis.of(FREQUENCY);
        Axis y = Axis.of(TOTAL);
        result.plot(
                sweep.length > 0
                        ? new LinePlot("attenuation", "Attenuation", x, y.from(0), traces, List.of())
                        : new LinePlot(
                                "attenuation", "Attenuation", x.asLogarithmic(), y.asLogarithmic(), traces, List.of()));
    }

    private static double[] usualFrequencies(SectionGeometry geometry, LineParameters line) {
        double[] valid = Arrays.stream(USUAL_FREQUENCIES)
                .filter(frequency ->
                        FrequencyRange.grossWarnings(geometry, line, frequency).isEmpty())
                .toArray();
        return valid.length > 1 ? valid : USUAL_FREQUENCIES;
    }

    private static Table table(LineParameters line, List<LossyMode> modes, double[] frequencies, int[] shown) {
        Table.Builder table = Table.builder(
                "attenuation",
                "Attenuation",
                ModeTables.MODE,
                FREQUENCY,
                TOTAL,
                METAL,
                DIELECTRIC,
                PHASE,
                RESISTANCE,
                REACTANCE);
        boolean defined = line.resistance(ModeTables.GIGAHERTZ).isPresent();
        var metal = new MetalImpedance(line);
        RealMatrix shapes = metal.shapes();
        List<Complex[]> factors =
                Arrays.stream(frequencies).mapToObj(metal::factors).toList();
        for (int index : shown) {
            RealVector weights = shapes.preMultiply(modes.get(index).pattern().currents());
            String name = ModeTables.nameOf(line, index);
            for (int point = 0; point < frequencies.length; point++) {
                double frequency = frequencies[point];
                LossyMode mode = modes.get(index).withMetal(sum(weights, factors.get(point)), frequency);
                Complex gamma = mode.propagation(frequency);
                double total = Math.max(0, PhysicalConstants.DECIBELS_PER_NEPER * gamma.getReal());
                table.row(
                        name,
                        frequency,
                        defined ? total : null,
                        defined ? total * mode.metalShare() : null,
                        total * (1 - mode.metalShare()),
                        gamma.getImaginary(),
                        mode.impedance().getReal(),
                        mode.impedance().getImaginary());
            }
        }
        return table.build();
    }

    private static Complex sum(RealVector weights, Complex[] factors) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < factors.length; k++) {
            double square = weights.getEntry(k) * weights.getEntry(k);
            re += square * factors[k].getReal();
            im += square * factors[k].getImaginary();
        }
        return new Complex(re, im);
    }
}
