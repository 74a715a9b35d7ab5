package org.wavewright.solver.planar.internal.periodic;

import java.util.Comparator;
import java.util.HashMap;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.integral.Overlaps;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/**
 * The loss in thin metal. Its two faces carry (J ± D)/2, where D is twice the mean of the tangential magnetic field on the
 * two, so it dissipates Rs (|J|² + |D|²)/4. D is small on a narrow strip, and is J on a wide one close to the floor.
 * It is taken from the static field of the currents on the same level.
 */
final class SheetLoss {
    /** Metal of no stated thickness is taken to be so many skin depths thick. Its loss depends on the logarithm of that. */
    static final int LEAST_SKIN_DEPTHS = 3;

    private final Mesh mesh;
    private final LayerStack stack;
    private final double reference;
    private final double kappa;

    SheetLoss(Mesh mesh, LayerStack stack, double kappa, double reference) {
        this.mesh = mesh;
        this.stack = stack;
        this.kappa = kappa;
        this.reference = reference;
    }

    boolean isPresent() {
        return mesh.elements().stream().anyMatch(element -> element.metal().isLossy());
    }

    /** The integrals of J·J by cell, weighted with the resistance of each metal, or with none. */
    double[][][] overlaps(Basis basis, boolean weighted) {
        var resistances = new HashMap<Metal, Double>();
        return Overlaps.of(
                basis,
                element -> {
                    boolean isVia = mesh.strata().get(element.stratum()).isVia();
                    double resistance =
                            resistances.computeIfAbsent(element.metal(), metal -> resistance(metal, reference));
                    // A via has one face.
                    return !weighted ? 1 : isVia ? 2 * resistance : resistance;
                },
                element -> Math.max(
                        Math.max(element.thickness(), mesh.tolerance()),
                        LEAST_SKIN_DEPTHS * element.metal().skinDepth(reference)));
    }

    /** How the resistance at a frequency in hertz compares with that in the weighted overlaps. */
    double growth(double frequency) {
        Metal metal = mesh.elements().stream()
                .map(Element::metal)
                .min(Comparator.comparingDouble(Metal::conductivity))
                .orElseThrow();
        return resistance(metal, frequency) / resistance(metal, reference);
    }

    private static double resistance(Metal metal, double frequency) {
        return metal.surface(Face.UNDERSIDE)
                        .impedance(frequency)
                        .add(metal.surface(Face.TOP).impedance(frequency))
                        .getReal()
                / 2;
    }

    /** The short-range or the long-range part of D over J on a level, at a transverse wavenumber. */
    double imbalance(int level, double kt, boolean shortRange) {
        double height = mesh.strata().get(level).low();
        double k = Math.max(kt, 1e-6 / stack.height());
        double below = 1 / Math.tanh(k * height);
        double above = stack.top() == Boundary.OPEN ? 1 : Math.tanh(k * (stack.height() - height));
        above = stack.isCovered() ? 1 / above : above;
        double share = Math.pow(Math.expm1(-k * k / (kappa * kappa)), 2);
        return (below - above) / (below + above) * (shortRange ? share : 1 - share);
    }
}
