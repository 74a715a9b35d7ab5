package org.wavewright.solver.rod.internal.dispersion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.MaterialTensors;

/**
 * A rod at one frequency.
 *
 * @param frequency in hertz
 * @param shells from the core outwards
 */
public record RodSection(double frequency, List<Shell> shells) {
    /** A layer between two radii, which are multiplied by k0. */
    public record Shell(double inner, double outer, MaterialTensors medium) {}

    /** Evaluates the materials of a rod at a frequency in hertz. */
    public static RodSection of(Rod rod, double frequency) {
        Require.positive("frequency (Hz)", frequency);
        List<Shell> shells = new ArrayList<>();
        double inner = 0;
        for (Rod.Layer layer : rod.layers()) {
            double outer = inner + wavenumber(frequency) * layer.thickness();
            shells.add(new Shell(inner, outer, layer.material().at(frequency)));
            inner = outer;
        }
        return new RodSection(frequency, List.copyOf(shells));
    }

    private static double wavenumber(double frequency) {
        return 2 * Math.PI * frequency / PhysicalConstants.SPEED_OF_LIGHT;
    }

    /** Returns k0 in rad/m. */
    public double wavenumber() {
        return wavenumber(frequency);
    }

    /** Returns k0 times the outer radius. */
    public double outerRadius() {
        return shells.get(shells.size() - 1).outer;
    }

    /** Returns the section without its losses. */
    public RodSection lossless() {
        return new RodSection(
                frequency,
                shells.stream()
                        .map(shell -> new Shell(shell.inner, shell.outer, TensorTraits.lossless(shell.medium)))
                        .toList());
    }

    /** Whether some layer passes a test. */
    public boolean any(Predicate<MaterialTensors> test) {
        return shells.stream().map(Shell::medium).anyMatch(test);
    }

    /** Whether every layer passes a test. */
    public boolean all(Predicate<MaterialTensors> test) {
        return !any(test.negate());
    }

    /** Returns sqrt(max |&epsilon;| max |&mu;|) over the layers and air: the bound on n if all are definite. */
    public double largestIndex() {
        double permittivity = 1;
        double permeability = 1;
        for (Shell shell : shells) {
            permittivity = Math.max(permittivity, TensorTraits.largest(shell.medium.permittivity()));
            permeability = Math.max(permeability, TensorTraits.largest(shell.medium.permeability()));
        }
        return Math.sqrt(permittivity * permeability);
    }

    /**
     * Returns the bound on |n| of a definite rod with loss. The higher modes of a layer lie along n&sup2; = &epsilon;&mu; -
     * (&epsilon;/&epsilon;z) s&sup2;, for real s, and loss may turn that line so far that it stays long in the guided half-plane.
     */
    public double largestDampedIndex() {
        double alignment = shells.stream()
                .mapToDouble(shell -> TensorTraits.alignment(shell.medium))
                .min()
                .orElse(1);
        return largestIndex()
                * Math.sqrt((1 + Math.sqrt(1 - alignment * alignment)) / Math.max(alignment, Double.MIN_NORMAL));
    }

    /** Returns the most phase, in radians, that a wave at cutoff gathers from the axis outwards: a bare rod's V. */
    public double electricalSize() {
        double size = 0;
        for (Shell shell : shells) {
            double indexSquared = TensorTraits.largest(shell.medium.permittivity())
                    * TensorTraits.largest(shell.medium.permeability());
            size += (shell.outer - shell.inner) * Math.sqrt(Math.max(0, indexSquared - 1));
        }
        return size;
    }
}
