package com.example.helix;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.periodic.PeriodicCircuit;
import org.wavewright.core.periodic.PeriodicProvider;
import org.wavewright.core.periodic.PeriodicWave;
import org.wavewright.model.Structure;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;

/** Gives the waves of a helix to Wavewright's tubes. Its axis is at x = y = 0. */
public final class HelixWaves implements PeriodicProvider {
    @Override
    public EClass structureType() {
        return HelixModel.HELIX;
    }

    @Override
    public String method() {
        return "sheath";
    }

    @Override
    public PeriodicCircuit read(Structure structure, Values values) {
        return new Circuit(HelixModel.read(structure, values));
    }

    private record Circuit(SheathHelix helix) implements PeriodicCircuit {
        @Override
        public double pitch() {
            return helix.pitch();
        }

        @Override
        public Optional<PeriodicWave> wave(int branch, double phase, double tolerance, IProgressMonitor monitor) {
            return branch == 1 ? Optional.of(new Wave(helix, helix.waveWithBeta(phase / pitch()))) : Optional.empty();
        }

        @Override
        public List<String> omissions() {
            return List.of("the wire's width and its backward harmonics", "support rods and shield", "conductor loss");
        }
    }

    private record Wave(SheathHelix helix, SlowWave wave) implements PeriodicWave {
        @Override
        public double frequency() {
            return wave.frequency();
        }

        @Override
        public double groupVelocity() {
            return helix.groupVelocity(wave);
        }

        @Override
        public OptionalDouble impedance(int harmonic, double x, double y) {
            double radius = Math.hypot(x, y);
            if (radius >= helix.radius()) {
                throw new IllegalArgumentException(
                        "the beam must lie inside its radius of " + Notation.format(helix.radius(), "m"));
            }
            return OptionalDouble.of(harmonic == 0 ? wave.impedanceAt(radius) : 0);
        }

        @Override
        public double error() {
            return SheathHelix.VELOCITY_ERROR;
        }

        @Override
        public List<String> warnings() {
            return wave.beta() * helix.pitch() > Math.PI / 2
                    ? List.of("a wavelength spans under four turns, too few for a sheath to stand for a wire helix")
                    : List.of();
        }
    }
}
