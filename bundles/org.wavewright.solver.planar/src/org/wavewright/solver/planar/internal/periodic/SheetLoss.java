package org.wavewright.solver.planar.internal.periodic;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.fill.Sheet;
import org.wavewright.solver.planar.internal.integral.Overlaps;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/**
 * The loss in thin metal. Its two faces carry (J ± D)/2, where D is twice the mean of the tangential magnetic field on the
 * two, so it dissipates Rs (|J|² + |D|²)/4. D is small on a narrow strip, and is J on a wide one close to the floor.
 * It is taken from the static field of the currents on the same level.
 */
final class SheetLoss {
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
        var resistances = new HashMap<Sheet, Double>();
        return Overlaps.of(
                basis,
                element -> weighted
                        ? resistances.computeIfAbsent(sheetOf(element), sheet -> resistance(sheet, reference))
                        : 1,
                element -> Math.max(sheetOf(element).thickness(), mesh.tolerance()));
    }

    private Sheet sheetOf(Element element) {
        return Sheet.of(element, mesh, reference);
    }

    /** How the resistance at a frequency in hertz compares with that in the weighted overlaps. */
    double growth(double frequency) {
        Sheet worst = sheetOf(Collections.min(mesh.elements(), Comparator.comparingDouble(element -> element.metal()
                .conductivity())));
        return resistance(worst, frequency) / resistance(worst, reference);
    }

    private static double resistance(Sheet sheet, double frequency) {
        return sheet.impedance(frequency).re();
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
