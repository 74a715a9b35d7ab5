package org.wavewright.solver.crosssection.internal.skin;

import static org.wavewright.numerics.PhysicalConstants.MU_0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.crosssection.internal.curved.Domain;
import org.wavewright.solver.crosssection.internal.curved.GaussRule;
import org.wavewright.solver.crosssection.internal.curved.Stretch;

/**
 * One piece of lossy metal as an impedance between its boundary's nodes: the electric field along the line that the
 * tangential magnetic field drives. It is the inverse of the surface admittance of D. De Zutter and L. Knockaert, IEEE
 * Trans. MTT 53 (2005) 2526, and is found by boundary elements for any shape.
 */
final class Body {
    /** Below this |γ|² times the area the impedance is R + jωL within 1e-6, and rounding would soon drown L. */
    private static final double NEARLY_DIRECT = 1e-3;
    /** Above this, the error of the rules of integration no longer matters. */
    private static final double SKIN_EFFECT = 10;

    final int part;
    /** For each of its nodes, the mesh's node, and whether that one's current counts forwards (1) or backwards (-1). */
    final int[] nodes;

    final int[] signs;
    final Domain domain;

    private final double conductivity;
    private final double area;
    private final double size;
    private final int[] parities;
    /** The impedances at the lowest frequency that is solved for; empty until they are needed. */
    private volatile List<ComplexMatrix> nearlyDirect = List.of();

    Body(MetalLayout layout, int part, List<Stretch> panels, GaussRule rule) {
        this.part = part;
        conductivity = layout.conductivity(part);
        area = layout.area(part);
        size = layout.size(part);
        parities = layout.symmetry.parities();
        int[] own = IntStream.range(0, panels.size())
                .filter(i -> panels.get(i).edge().left() == part
                        || panels.get(i).edge().right() == part)
                .toArray();
        domain = new Domain(
                Arrays.stream(own)
                        .mapToObj(i -> new Domain.Side(
                                panels.get(i), panels.get(i).edge().left() == part ? 1 : -1))
                        .toList(),
                rule,
                layout.symmetry.partner(part) == part ? layout.symmetry.mirror() : Double.NaN);
        int order = rule.count();
        nodes = IntStream.range(0, domain.size())
                .map(i -> own[i / order] * order + i % order)
                .toArray();
        signs = Arrays.stream(nodes)
                .map(node -> layout.partition.metalOf(panels.get(node / order).edge()) == part ? 1 : -1)
                .toArray();
    }

    /** In ohms, for each parity, at a frequency in hertz above zero. */
    List<ComplexMatrix> impedances(double frequency, Runnable checkpoint) {
        double lowest = NEARLY_DIRECT / (2 * Math.PI * MU_0 * conductivity * area);
        if (frequency >= lowest) {
            return solve(frequency, checkpoint);
        }
        if (nearlyDirect.isEmpty()) {
            nearlyDirect = solve(lowest, checkpoint);
        }
        List<ComplexMatrix> known = nearlyDirect;
        var scaled = new ArrayList<ComplexMatrix>();
        for (int p = 0; p < parities.length; p++) {
            // Direct current drives the same field everywhere in the body, and so none that is odd.
            double share = isOwnImage() && parities[p] < 0 ? 0 : 1;
            var matrix = new ComplexMatrix(nodes.length, nodes.length);
            for (int j = 0; j < nodes.length; j++) {
                for (int i = 0; i < nodes.length; i++) {
                    matrix.set(
                            i, j, share * known.get(p).real(0, j), known.get(p).imaginary(i, j) * frequency / lowest);
                }
            }
            scaled.add(matrix);
        }
        return scaled;
    }

    private boolean isOwnImage() {
        return !Double.isNaN(domain.mirror());
    }

    private List<ComplexMatrix> solve(double frequency, Runnable checkpoint) {
        double reactance = 2 * Math.PI * frequency * MU_0;
        boolean fades = reactance * conductivity * area > SKIN_EFFECT;
        var kernel = new SkinKernel(Math.sqrt(reactance * conductivity), size, fades);
        var pairs = new GreenMatrices(
                domain,
                kernel,
                isOwnImage() ? parities : new int[] {1},
                row -> fades ? 0.5 : -row.laplaceDipole(),
                checkpoint);
        List<ComplexMatrix> found = pairs.valuesPerFlux(checkpoint).stream()
                .map(matrix -> matrix.times(0, reactance))
                .toList();
        return isOwnImage() ? found : Collections.nCopies(parities.length, found.get(0));
    }
}
