package org.wavewright.core.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.periodic.PeriodicCircuit;
import org.wavewright.core.periodic.PeriodicProvider;
import org.wavewright.core.periodic.PeriodicWave;
import org.wavewright.model.Structure;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage;
import org.wavewright.model.values.Values;

class AddOnDispersionTest {
    private static final double[] PHASES = {0, 1, 2};

    @Test
    void collectsTheBranchesOfARangeAndAveragesOverTheBeam() {
        Dispersion found = solve(
                1e9, Dispersion.Request.ofRange(PHASES, 2.5e9, 4.5e9).withBeam(BeamSection.disc(0, 0, 2), List.of(0)));

        assertEquals(
                List.of(2, 3, 4),
                found.branches().stream().map(Dispersion.Branch::number).toList());
        assertEquals(
                2,
                found.branches().get(0).points().get(0).interactionImpedance(0).orElseThrow(),
                1e-12);
        assertEquals(List.of("rough"), found.warnings());
    }

    @Test
    void namesAnAddOnThatGivesNoNumber() {
        String message = assertThrows(
                        NoSolutionException.class, () -> solve(Double.NaN, Dispersion.Request.ofBranches(PHASES, 1)))
                .getMessage();

        assertTrue(message.contains("Straight gave a frequency of NaN"), message);
    }

    private static Dispersion solve(double slope, Dispersion.Request request) {
        Values values = Values.of(WaveFactory.eINSTANCE.createDesign());
        return new AddOnDispersion(new Straight(slope))
                .prepare(WaveFactory.eINSTANCE.createComb(), values)
                .solve(request, 1e-3, new NullProgressMonitor());
    }

    /** Branch n has n times the slope, in hertz for each radian. */
    private record Straight(double slope) implements PeriodicProvider, PeriodicCircuit {
        @Override
        public EClass structureType() {
            return WavePackage.Literals.COMB;
        }

        @Override
        public String method() {
            return "straight";
        }

        @Override
        public PeriodicCircuit read(Structure structure, Values values) {
            return this;
        }

        @Override
        public double pitch() {
            return 1e-3;
        }

        @Override
        public Optional<PeriodicWave> wave(int branch, double phase, double tolerance, IProgressMonitor monitor) {
            return Optional.of(new Wave(slope * branch * phase, 1e7, 0, List.of("rough")));
        }

        @Override
        public List<String> omissions() {
            return List.of();
        }
    }

    private record Wave(double frequency, double groupVelocity, double error, List<String> warnings)
            implements PeriodicWave {
        @Override
        public OptionalDouble impedance(int harmonic, double x, double y) {
            return OptionalDouble.of(x * x + y * y);
        }
    }
}
