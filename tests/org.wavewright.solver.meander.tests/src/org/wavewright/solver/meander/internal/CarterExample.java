package org.wavewright.solver.meander.internal;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.capacitance.CarterMesh;
import org.wavewright.solver.meander.internal.capacitance.CarterStop;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.capacitance.ThreeTermFit;
import org.wavewright.solver.meander.internal.wave.DispersionRelation;
import org.wavewright.solver.meander.internal.wave.Meander;

/** The line of R. G. Carter's worksheet 4.2, which Courtney measured. */
public final class CarterExample {
    public static final StripArray ARRAY = array(Boundary.MAGNETIC);
    public static final Meander LINE = new Meander(ARRAY, 13.6398e-3, 0);

    private CarterExample() {}

    public static StripArray array(Boundary top) {
        return new StripArray(1.143e-3, 1.4478e-3, 1.5748e-3, 4.09448e-3, new IsotropicDielectric(6.5, 0), top);
    }

    public static SpectralCapacitance spectral(StripArray array) {
        return new SpectralCapacitance(array, 1e-6, new NullProgressMonitor());
    }

    public static ThreeTermFit finiteDifferences(CarterStop stop) {
        return ThreeTermFit.byFiniteDifferences(ARRAY, CarterMesh.of(ARRAY), stop, new NullProgressMonitor());
    }

    public static DispersionRelation converged(Meander line) {
        return new DispersionRelation(line, spectral(line.array()));
    }
}
