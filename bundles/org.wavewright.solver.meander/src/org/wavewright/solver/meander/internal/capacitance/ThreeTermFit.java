package org.wavewright.solver.meander.internal.capacitance;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;

/**
 * Carter's curve C0 + 2 C1 (1 − cos φ) + 2 C2 (1 − cos 2φ) through three capacitances, which keeps the coupling to the
 * nearest and the next nearest strips only. Source: R. G. Carter, worksheet 4.2, "Meander line" (2017), eq. (4.39).
 *
 * @param inPhase at φ = 0
 * @param quadrature at φ = π/2
 * @param antiphase at φ = π
 */
public record ThreeTermFit(Capacitance inPhase, Capacitance quadrature, Capacitance antiphase)
        implements CapacitanceCurve {

    /** Finds the three capacitances by Carter's finite differences. */
    public static ThreeTermFit byFiniteDifferences(
            StripArray array, CarterMesh mesh, CarterStop stop, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        return new ThreeTermFit(
                relax(array, mesh, stop, 1, progress.split(1)),
                relax(array, mesh, stop, 0, progress.split(1)),
                relax(array, mesh, stop, -1, progress.split(1)));
    }

    @Override
    public Capacitance at(double phase) {
        // The fit is the parabola in cos φ through the three points.
        double cosine = Math.cos(phase);
        double first = cosine * (cosine + 1) / 2;
        double second = 1 - cosine * cosine;
        double third = cosine * (cosine - 1) / 2;
        double air = first * inPhase.air() + second * quadrature.air() + third * antiphase.air();
        double dielectric =
                first * inPhase.dielectric() + second * quadrature.dielectric() + third * antiphase.dielectric();
        if (air <= 0 || dielectric <= 0) {
            throw new NoSolutionException("the three-term fit gives no positive capacitance at "
                    + Math.round(Math.toDegrees(phase)) + " degrees; use a finer mesh or the spectral method");
        }
        return new Capacitance(air, dielectric);
    }

    private static Capacitance relax(
            StripArray array, CarterMesh mesh, CarterStop stop, int secondStrip, IProgressMonitor monitor) {
        return new Capacitance(
                new CarterRelaxation(mesh, array.top(), 1, secondStrip).capacitance(stop, monitor),
                new CarterRelaxation(mesh, array.top(), array.substrate().permittivity(), secondStrip)
                        .capacitance(stop, monitor));
    }
}
