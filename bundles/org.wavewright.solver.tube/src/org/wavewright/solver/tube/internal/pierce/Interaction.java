package org.wavewright.solver.tube.internal.pierce;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.List;
import org.wavewright.solver.tube.internal.band.CircuitWave;

/**
 * A tube at one frequency, in Pierce's parameters.
 *
 * @param reduction R, of the plasma frequency
 */
public record Interaction(Tube tube, CircuitWave wave, double reduction) {
    /** The gain parameter C. */
    public double c() {
        return tube.beam().gainParameter(wave.impedance());
    }

    /** The space-charge parameter QC. */
    public double qc() {
        return Math.pow(plasmaRatio() / c(), 2) / 4;
    }

    /** The velocity parameter b. */
    public double b() {
        return (wave.wavenumber() / beamWavenumber() - 1) / c();
    }

    /** The loss parameter d, without attenuators. */
    public double d() {
        return attenuation() / (beamWavenumber() * c());
    }

    /** The length N in wavelengths of the beam. */
    public double wavelengths() {
        return beamWavenumber() * tube.length() / (2 * Math.PI);
    }

    /** The reduced plasma frequency over that of the wave. */
    public double plasmaRatio() {
        return reduction * tube.beam().plasmaFrequency() / wave.angularFrequency();
    }

    /** In Np/m, without attenuators. */
    public double attenuation() {
        return wave.attenuation() + tube.extraAttenuation();
    }

    /** The same with a slightly different wave of this frequency. */
    public Interaction with(CircuitWave other) {
        return new Interaction(tube, other, reduction);
    }

    public ThreeWaves waves() {
        double beta = beamWavenumber();
        return new ThreeWaves(
                beta * c(), wave.wavenumber() - beta, beta * plasmaRatio(), attenuation(), wave.isBackward());
    }

    /** In dB, from the input to the output. A backward wave's input is at the collector. */
    public double gain() {
        return (wave.isBackward() ? -1 : 1) * level(tube.stretches());
    }

    /** The circuit's wave over its input, in dB, at a distance from the gun in metres; minus infinity in a sever. */
    public double gainAt(double position) {
        return level(Stretch.upTo(tube.stretches(), position)) + (wave.isBackward() ? gain() : 0);
    }

    /**
     * A rule of thumb for the share of the beam's power that a saturated wave takes: the electrons are trapped, and slow by
     * the fraction C. For a slow beam it is 2C.
     */
    public double efficiencyEstimate() {
        double gamma = tube.beam().lorentzFactor();
        return Math.min(1, gamma * (gamma + 1) * c());
    }

    private double level(List<Stretch> stretches) {
        return DECIBELS_PER_NEPER * waves().after(stretches).nepers();
    }

    private double beamWavenumber() {
        return wave.angularFrequency() / tube.beam().speed();
    }
}
