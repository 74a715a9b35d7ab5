package org.wavewright.solver.section.internal.line;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexEigensystem;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.modes.BandFit;
import org.wavewright.solver.section.internal.modes.Branch;
import org.wavewright.solver.section.internal.modes.Equations;
import org.wavewright.solver.section.internal.modes.Model;
import org.wavewright.solver.section.internal.modes.OrderRefinement;
import org.wavewright.solver.section.internal.modes.Wave;

/** A line with perfect metal, from DC to the top of a band, on one model. */
final class PerfectLine {
    /** A mode that is as fast as a surface wave to within this does not leak. */
    private static final double SAME_SPEED = 1e-4;

    private static final int LEAK_STEPS = 32;

    final Model model;
    final Branch branch;
    final BandFit fit;
    final LineSample direct;
    private final int signals;

    private PerfectLine(Model model, List<Wave> statics, int signals, Span band, double tolerance) {
        this.model = model;
        this.signals = signals;

        direct = LineSample.of(model, 0, statics, signals);
        branch = new Branch(model, 0, statics, tolerance * OrderRefinement.SHARE_OF_FIT, false);
        fit = new BandFit(
                band,
                model.domain().materials().stream().anyMatch(MaterialModel::isDispersive),
                frequency -> LineSample.of(model, frequency, branch.at(frequency), signals)
                        .parts(),
                (frequency, one, other) -> sample(one).distanceTo(sample(other)),
                tolerance * OrderRefinement.SHARE_OF_FIT);
    }

    /** The sides absorb only if they must, since that costs time and blurs a loss of zero. */
    static PerfectLine of(
            Model model,
            int signals,
            Span band,
            double tolerance,
            Optional<DoubleFunction<Complex>> detuning,
            Optional<PerfectLine> coarser) {
        DoubleFunction<Complex> factor = detuning.orElse(frequency -> Complex.ONE);
        if (detuning.isPresent() || coarser.isPresent() && coarser.get().model.absorbs()) {
            return solve(model.absorbing(factor), signals, band, tolerance);
        }
        List<Wave> statics = model.at(0).quasiStatic();
        double surfaceWave = Math.max(threshold(model, 0), threshold(model, band.high()));
        if (coarser.isEmpty() && statics.stream().anyMatch(wave -> wave.value().getReal() < surfaceWave)) {
            PerfectLine trial = solve(model.absorbing(factor), signals, band, tolerance);
            if (trial.branch.hasLeaked(frequency -> threshold(model, frequency))) {
                return trial;
            }
        }
        return new PerfectLine(model, statics, signals, band, tolerance);
    }

    private static PerfectLine solve(Model model, int signals, Span band, double tolerance) {
        return new PerfectLine(model, model.at(0).quasiStatic(), signals, band, tolerance);
    }

    /** Below the band it is a guess, except at zero. */
    LineSample at(double frequency) {
        double low = fit.band().low();
        if (frequency >= low) {
            return sample(fit.at(frequency));
        }
        double share = Math.pow(frequency / low, 2);
        return sample(BandFit.sum(List.of(direct.parts(), fit.at(low)), 1 - share, share));
    }

    double distanceTo(PerfectLine other) {
        Span band = fit.band();
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.rangeClosed(0, 8).mapToDouble(i -> band.low() + band.length() * i / 8))
                .map(frequency -> at(frequency).distanceTo(other.at(frequency)))
                .max()
                .orElseThrow();
    }

    /** The lowest frequency in hertz at which a mode is faster than a surface wave, if the band reaches it. */
    OptionalDouble leakage() {
        double step = fit.band().high() / LEAK_STEPS;
        for (int i = 0; i <= LEAK_STEPS && model.absorbs(); i++) {
            if (leaks(i * step)) {
                double onset = i * step;
                for (double back = step / 2; i > 0 && back > 1e-4 * step; back /= 2) {
                    onset -= leaks(onset - back) ? back : 0;
                }
                return OptionalDouble.of(onset);
            }
        }
        return OptionalDouble.empty();
    }

    /** The wave with some voltages, at a frequency in hertz. */
    Wave wave(double frequency, ComplexMatrix voltages) {
        Equations equations = model.at(frequency);
        List<Wave> driven = LineSample.Driven.of(model, equations, branch.at(frequency), signals)
                .waves();
        // A terminal's unknown is minus its potential.
        Wave sum = Wave.combined(driven, voltages.times(-1, 0), 0);
        return new Wave(equations.a(List.of(sum)).get(0, 0).divide(equations.b(sum)), sum.e(), sum.u());
    }

    private boolean leaks(double frequency) {
        LineSample sample = at(frequency);
        List<Complex> values = ComplexEigensystem.valuesOf(sample.inductance().times(sample.capacitance()), () -> {});
        return values.get(0).getReal() < threshold(model, frequency);
    }

    private static double threshold(Model model, double frequency) {
        return model.surfaceWave(frequency) * (1 - SAME_SPEED);
    }

    private LineSample sample(List<ComplexMatrix> parts) {
        return new LineSample(parts, direct.materials());
    }
}
