package org.wavewright.solver.crosssection.internal.skin;

import static org.wavewright.numerics.PhysicalConstants.MU_0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.crosssection.internal.curved.GaussRule;
import org.wavewright.solver.crosssection.internal.curved.MediumBoundary;
import org.wavewright.solver.crosssection.internal.curved.PanelIntegrals;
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

    /** How many times more of its resistance a signal conductor keeps than would keep its share of the impedance. */
    private static final double KEPT = 100;

    private static final double FINEST = 28;

    final int part;
    /** For each of its nodes, the mesh's node, and whether that one's current counts forwards (1) or backwards (-1). */
    final int[] nodes;

    final int[] signs;
    final MediumBoundary domain;

    private final double conductivity;
    private final double area;
    private final double size;
    private final int[] parities;
    private final boolean isSignal;
    /** The lowest frequency that is solved for, and the impedances there. */
    private final double lowest;

    private final List<ComplexMatrix> nearlyDirect;
    private final boolean inOnePiece;

    Body(MetalLayout layout, int part, List<Stretch> panels, GaussRule rule, Runnable checkpoint) {
        this.part = part;
        conductivity = layout.conductivity(part);
        area = layout.area(part);
        size = layout.size(part);
        parities = layout.symmetry.parities();
        int[] own = IntStream.range(0, panels.size())
                .filter(i -> panels.get(i).edge().left() == part
                        || panels.get(i).edge().right() == part)
                .toArray();
        domain = new MediumBoundary(
                Arrays.stream(own)
                        .mapToObj(i -> new MediumBoundary.Side(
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
        isSignal = layout.partition.parts().get(part).conductor() >= 0;
        lowest = Math.min(NEARLY_DIRECT / area, 1 / (size * size)) / (2 * Math.PI * MU_0 * conductivity);
        nearlyDirect = solve(lowest, checkpoint);
        inOnePiece = hasOneDirectField();
    }

    /** In ohms, for each parity, at a frequency in hertz above zero. It leaves out what is {@link #withheld}. */
    List<ComplexMatrix> impedances(double frequency, Runnable checkpoint) {
        if (!inOnePiece) {
            return solve(frequency, checkpoint);
        }
        boolean direct = frequency < lowest;
        List<ComplexMatrix> found = direct ? nearlyDirect : solve(frequency, checkpoint);
        double resistance = (isOwnImage() ? 2 : 1) * (1 / (conductivity * area) - withheld(frequency));
        var corrected = new ArrayList<ComplexMatrix>();
        for (int p = 0; p < parities.length; p++) {
            var matrix = new ComplexMatrix(nodes.length, nodes.length);
            for (int j = 0; j < nodes.length; j++) {
                // Direct current drives one field in all the body. The slightest error in that would swamp the
                // reactance.
                double exact = isOdd(p) ? 0 : resistance * domain.weight(j);
                double meshed = isOdd(p) ? 0 : nearlyDirect.get(p).real(0, j);
                for (int i = 0; i < nodes.length; i++) {
                    matrix.set(
                            i,
                            j,
                            exact + (direct ? 0 : found.get(p).real(i, j) - meshed),
                            found.get(p).imaginary(i, j) * (direct ? frequency / lowest : 1));
                }
            }
            corrected.add(matrix);
        }
        return corrected;
    }

    /**
     * The part of a signal conductor's resistance, in ohm/m, that the caller is to put in series. Where the current is
     * even anyway, that changes nothing but keeps the equations well conditioned.
     */
    double withheld(double frequency) {
        return isSignal && inOnePiece ? Math.max(0, 1 - KEPT * frequency / lowest) / (conductivity * area) : 0;
    }

    /** Whether direct current drives the same field at every node, as it does unless the body is in several pieces. */
    private boolean hasOneDirectField() {
        for (int p = 0; p < parities.length; p++) {
            for (int i = 0; i < nodes.length; i++) {
                double size = 0;
                double difference = 0;
                for (int j = 0; j < nodes.length; j++) {
                    double first = nearlyDirect.get(0).real(0, j);
                    size += Math.abs(first);
                    difference += Math.abs(nearlyDirect.get(p).real(i, j) - (isOdd(p) ? 0 : first));
                }
                if (difference > size / 2) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isOdd(int parity) {
        return isOwnImage() && parities[parity] < 0;
    }

    private boolean isOwnImage() {
        return !Double.isNaN(domain.mirror());
    }

    private List<ComplexMatrix> solve(double frequency, Runnable checkpoint) {
        double reactance = 2 * Math.PI * frequency * MU_0;
        boolean fades = reactance * conductivity * area > SKIN_EFFECT;
        var kernel = new SkinKernel(Math.sqrt(reactance * conductivity), size, fades);
        // In a thin body the integrals over its two faces nearly cancel.
        double accuracy = Math.min(FINEST, PanelIntegrals.FINE + (fades ? 0 : Math.log(size * size / area)));
        var pairs = new GreenMatrices(
                domain,
                new PanelIntegrals(kernel, domain.nodes(), accuracy),
                isOwnImage() ? parities : new int[] {1},
                row -> fades ? 0.5 : -row.laplaceDipole(),
                checkpoint);
        List<ComplexMatrix> found = pairs.valuesPerFlux(checkpoint).stream()
                .map(matrix -> matrix.times(0, reactance))
                .toList();
        return isOwnImage() ? found : Collections.nCopies(parities.length, found.get(0));
    }
}
