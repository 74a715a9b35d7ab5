package org.wavewright.solver.section.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.run.Steps;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.section.internal.line.FullWaveLine;
import org.wavewright.solver.section.internal.line.LineWave;
import org.wavewright.solver.section.internal.line.PerMetre;
import org.wavewright.solver.section.internal.mesh.Domain;
import org.wavewright.solver.section.internal.modes.BandFit;
import org.wavewright.solver.section.internal.modes.Loss;
import org.wavewright.solver.section.internal.modes.ModeField;

/** The modes of a line, one for each signal conductor. */
final class SolvedLine implements SolvedSection {
    /** Less leakage than this share of the attenuation, and than this many nepers a radian, is not worth a warning. */
    private static final double NOTABLE_SHARE = 0.01;

    private static final double NOTABLE_LEAKAGE = 1e-5;

    private final FullWaveLine line;
    private final double[] frequencies;
    private final List<PerMetre> matrices;
    private final List<List<LineWave>> waves;
    private final GuideModes modes;

    SolvedLine(Section section, double[] frequencies, double tolerance, IProgressMonitor monitor) {
        this.frequencies = frequencies;
        Runnable checkpoint = Steps.checkpoint(monitor);
        line = section.line(BandFit.bandOf(Arrays.stream(frequencies)), tolerance, monitor);
        matrices = Arrays.stream(frequencies)
                .peek(frequency -> checkpoint.run())
                .mapToObj(line::at)
                .toList();
        waves = line.modes(matrices);
        List<List<Map<String, Double>>> losses = IntStream.range(0, frequencies.length)
                .peek(point -> checkpoint.run())
                .mapToObj(point -> line.losses(frequencies[point], waves.get(point)))
                .toList();
        var all = new ArrayList<GuideModes.Mode>();
        for (int mode = 0; mode < section.signals(); mode++) {
            var points = new ArrayList<GuideModes.Point>();
            for (int point = 0; point < frequencies.length; point++) {
                LineWave wave = waves.get(point).get(mode);
                points.add(new GuideModes.Point(
                        frequencies[point],
                        wave.gamma(),
                        OptionalDouble.of(wave.impedance().getReal()),
                        losses.get(point).get(mode)));
            }
            all.add(new GuideModes.Mode(
                    line.isSymmetricPair() ? List.of("even", "odd").get(mode) : "quasi-TEM", 0, points));
        }
        OptionalDouble next = line.nextMode();
        List<String> warnings = line.warnings();
        warnings.addAll(SolvedSection.warningOfNextMode(next, frequencies[frequencies.length - 1]));
        if (all.stream().flatMap(mode -> mode.points().stream()).anyMatch(SolvedLine::leaksNotably)) {
            double onset = line.leakage().orElse(0);
            warnings.add((onset > 0 ? "Above " + Notation.format(onset, "Hz", 3) : "At every frequency")
                    + " a mode is faster than a wave in the layers beside it, and leaks into that. The layers are taken as"
                    + " endless; a row of vias or the edge of the board changes this loss.");
        }
        List<String> omissions = section.omissions();
        if (line.hasLoosePieces()) {
            omissions.add("the vias or bridges between the pieces of the ground or of a conductor");
        }
        if (line.domain().isOpen()) {
            omissions.add("higher modes that leak");
        }
        modes = new GuideModes(all, next, line.leakage(), line.error(), warnings, omissions);
    }

    @Override
    public GuideModes modes() {
        return modes;
    }

    @Override
    public Domain domain() {
        return line.domain();
    }

    @Override
    public Optional<ModeField> field(int mode, double frequency) {
        return Optional.of(line.field(frequency, wave(mode, frequency)));
    }

    FullWaveLine line() {
        return line;
    }

    /** At one of the frequencies. */
    LineWave wave(int mode, double frequency) {
        return waves.get(Arrays.binarySearch(frequencies, frequency)).get(mode);
    }

    /** At one of the frequencies, or at zero. */
    PerMetre matrices(double frequency) {
        return frequency == 0 ? line.at(0) : matrices.get(Arrays.binarySearch(frequencies, frequency));
    }

    /** Such as "even" or "2", for a mode counted from 0. */
    String nameOf(int mode) {
        return line.isSymmetricPair() ? modes.modes().get(mode).family() : Integer.toString(mode + 1);
    }

    private static boolean leaksNotably(GuideModes.Point point) {
        Complex gamma = point.gamma();
        return point.losses().getOrDefault(Loss.LEAKAGE, 0.0)
                > Math.max(NOTABLE_SHARE * gamma.getReal(), NOTABLE_LEAKAGE * gamma.getImaginary());
    }
}
