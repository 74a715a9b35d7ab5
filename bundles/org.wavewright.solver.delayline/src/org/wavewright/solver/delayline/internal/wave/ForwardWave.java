package org.wavewright.solver.delayline.internal.wave;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.Require;
import org.wavewright.solver.delayline.internal.wave.RootSearch.Root;

/** Solves the endless line at one frequency, with no memory of any other. */
public final class ForwardWave {
    /** Where a stop band has closed, the impedance is 0 / 0; this near to it, the mean of both sides is taken. */
    private static final double NEAR_CLOSED_BAND = 1e-8;

    private static final double AROUND_CLOSED_BAND = 1e-7;
    /** On the very edge of an open band the group delay is infinite. */
    private static final double BESIDE_EDGE = 1e-14;
    /** With less attenuation than this share of the phase from a band edge, the group delay tells the direction. */
    private static final double TRACE_OF_LOSS = 1e-7;

    /** Attenuations, in nepers, that differ by less are equal. */
    private static final double TIE = 1e-12;

    private static final double OFF_BAND = 1e-4;
    /** A second wave rivals the first if its attenuation is within this factor, or within so many nepers. */
    private static final double RIVAL_FACTOR = 1.1;

    private static final double RIVAL_NEPERS = 1e-3;
    /** Rounding acts like a relative change of the frequency by this much, for each section. */
    private static final double ROUNDING = 1e-15;

    private static final double SAFETY = 10;

    private final SectionedLine line;
    private final double frequency;
    private final IProgressMonitor monitor;
    private final Characteristic function;
    private final long edgesBelow;

    private ForwardWave(SectionedLine line, double frequency, IProgressMonitor monitor) {
        this.line = line;
        this.frequency = frequency;
        this.monitor = monitor;
        edgesBelow = StopBands.edgesBelow(line, frequency);
        function = new Characteristic(line, frequency, () -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        });
    }

    /** @param frequency in hertz, above zero */
    public static Wave at(SectionedLine line, double frequency, IProgressMonitor monitor) {
        Require.positive("the frequency (Hz)", frequency);
        if (!line.isLossy() && StopBands.closesNear(line, frequency, NEAR_CLOSED_BAND)) {
            return around(line, frequency, AROUND_CLOSED_BAND, monitor);
        }
        Wave wave = new ForwardWave(line, frequency, monitor).solve();
        boolean onEdge = !Double.isFinite(wave.inputImpedance().abs() + wave.groupDelay() + wave.error());
        return onEdge ? around(line, frequency, BESIDE_EDGE, monitor) : wave;
    }

    private static Wave around(SectionedLine line, double frequency, double distance, IProgressMonitor monitor) {
        return Wave.midway(
                frequency,
                new ForwardWave(line, frequency * (1 - distance), monitor).solve(),
                new ForwardWave(line, frequency * (1 + distance), monitor).solve());
    }

    private Wave solve() {
        var poles = new Poles(line, Poles.NARROW, Poles.WIDE);
        List<Root> roots = RootSearch.leastAttenuated(function, poles);
        if (roots.isEmpty()) {
            // The poles have hidden every root, or were too many to be passed one by one.
            roots = RootSearch.leastAttenuated(function, new Poles(line, Poles.WIDE, Poles.NARROW));
        }
        if (roots.isEmpty()) {
            throw new NoSolutionException(
                    "rounding hides the wave of the delay line at " + Notation.format(frequency, "Hz")
                            + ": its sections reflect, or its links lose, nearly everything");
        }
        double least = roots.get(0).attenuation();
        boolean rivalled = least > poles.first() * (1 - Poles.WIDE)
                || (roots.size() > 1 && roots.get(1).attenuation() < RIVAL_FACTOR * least + RIVAL_NEPERS);
        Wave wave = roots.stream()
                .filter(root -> root.attenuation() <= least + TIE)
                .map(root -> wave(root, rivalled))
                .min(Comparator.comparing((Wave each) -> !liesInBand(each))
                        .thenComparingDouble(each -> Math.rint(each.phase() / OFF_BAND))
                        .thenComparingDouble(Wave::groupDelay))
                .orElseThrow();
        if (edgesBelow % 2 == 0 && rivalled) {
            return ofTheLinks(wave, roots.get(0));
        }
        if (rivalled || !line.isLossy()) {
            return liesInBand(wave) ? wave : wave.asRivalled();
        }
        // Loss moves the phase, so it is the line without loss that shows whether this is the wave of the band.
        boolean plain =
                liesInBand(wave) || !at(line.withoutLoss(), frequency, monitor).isRivalled();
        return plain ? wave : wave.asRivalled();
    }

    /**
     * Heavy loss can damp the wave of a pass band more than a root beside a pole. That root is hardly excited, and says
     * nothing of the delay, so it is passed over.
     */
    private Wave ofTheLinks(Wave leastAttenuated, Root root) {
        var wide = new Poles(line, Poles.WIDE, Poles.WIDE);
        if (!wide.hides(root.step().decaying())) {
            return leastAttenuated;
        }
        return RootSearch.leastAttenuated(function, wide).stream()
                .limit(1)
                .map(next -> wave(next, true))
                .filter(this::liesInBand)
                .findFirst()
                .orElse(leastAttenuated);
    }

    private boolean liesInBand(Wave wave) {
        return Math.abs(wave.phase() - middleOfBand()) <= (edgesBelow % 2 == 0 ? Math.PI / 4 : 0) + OFF_BAND;
    }

    /** Each band edge that is passed moves the phase in the middle of the band on by pi/4. */
    private double middleOfBand() {
        return (edgesBelow + 1) * Math.PI / 4;
    }

    private Wave wave(Root root, boolean rivalled) {
        PhaseStep step = line.isLossy() ? root.step() : root.step().realIfNearly();
        Complex theta = step.decaying();
        // The derivative of cos² theta by theta, in a form that keeps its digits at the band edges.
        Complex byTheta = step.cosSquared().multiply(step.sinSquared()).sqrt().multiply(2);
        if (byTheta.multiply(theta.multiply(2).sin().conjugate()).getReal() > 0) {
            byTheta = byTheta.negate();
        }
        Complex drift = function.drift(step);
        double rise = drift.divide(byTheta).getReal();
        if (-theta.getImaginary() <= TRACE_OF_LOSS * byTheta.abs() && rise < 0) {
            theta = new Complex(-theta.getReal(), theta.getImaginary());
            rise = -rise;
        }
        double phase = theta.getReal() + Math.PI * Math.round((middleOfBand() - theta.getReal()) / Math.PI);
        double uncertainty =
                SAFETY * (root.uncertainty() + ROUNDING * line.sections().size() * drift.abs());
        // Towards a band edge, impedance and group delay lose digits twice as fast as the phase does.
        double impedanceError = uncertainty / byTheta.abs() / Math.min(1, byTheta.abs());
        Complex impedance = function.inputImpedance(theta);
        double omega = 2 * Math.PI * frequency;
        return new Wave(
                frequency,
                phase,
                Math.abs(theta.getImaginary()),
                phase * PhysicalConstants.SPEED_OF_LIGHT / (omega * line.pitch()),
                rise / omega,
                impedance,
                Math.min(uncertainty / byTheta.abs(), Math.sqrt(uncertainty)) / Math.hypot(phase, theta.getImaginary()),
                impedanceError < 1 ? impedanceError : 1,
                edgesBelow % 2 == 0 || theta.getImaginary() == 0,
                rivalled || impedance.getReal() < -OFF_BAND * impedance.abs());
    }
}
