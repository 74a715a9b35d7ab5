package org.wavewright.solver.crosssection.internal.skin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.crosssection.internal.curved.MediumBoundary;

/** Splits the resistance matrix by where the power goes: the flux of Poynting's vector into each body and finish. */
final class Losses {
    private final MetalLayout layout;
    private final List<String> causes;
    private final int[] parities;
    private final List<RealMatrix> matrices = new ArrayList<>();

    Losses(MetalLayout layout, List<String> causes) {
        this.layout = layout;
        this.causes = causes;
        parities = layout.symmetry.parities();
        causes.forEach(cause -> matrices.add(MatrixUtils.createRealMatrix(layout.signals, layout.signals)));
    }

    /** One for each cause, in ohm/m. */
    List<RealMatrix> matrices() {
        return matrices;
    }

    /** @param currents for each parity, at each node of the mesh, with 1 A in each signal conductor */
    void addBody(Body body, List<ComplexMatrix> impedances, List<ComplexMatrix> currents) {
        var magnetic = new ArrayList<ComplexMatrix>();
        var electric = new ArrayList<ComplexMatrix>();
        for (int p = 0; p < parities.length; p++) {
            ComplexMatrix own = rows(currents.get(p), body.nodes, i -> body.signs[i]);
            electric.add(impedances.get(p).times(own));
            magnetic.add(rows(currents.get(p), body.nodes, i -> body.signs[i] * body.domain.weight(i)));
        }
        add(layout.cause(body.part), layout.cause(layout.symmetry.partner(body.part)), magnetic, electric);
    }

    /** @param part a signal conductor */
    void addInSeries(int part, double resistance) {
        int signal = layout.partition.parts().get(part).conductor();
        matrices.get(causes.indexOf(layout.cause(part))).addToEntry(signal, signal, resistance);
    }

    /** @param finishes the impedance in series on each of the air's panels */
    void addFinishes(MediumBoundary air, List<Complex> finishes, List<ComplexMatrix> currents) {
        int[] nodes = IntStream.range(0, air.size()).toArray();
        int order = air.nodes().count();
        add(
                ConductorImpedance.FINISH,
                ConductorImpedance.FINISH,
                currents.stream().map(each -> rows(each, nodes, air::weight)).toList(),
                currents.stream()
                        .map(each ->
                                rows(each, nodes, i -> finishes.get(i / order).getReal()))
                        .toList());
    }

    private void add(String cause, String ofImage, List<ComplexMatrix> magnetic, List<ComplexMatrix> electric) {
        for (int side : layout.symmetry.isMirrored() ? new int[] {1, -1} : new int[] {1}) {
            ComplexMatrix power = onSide(magnetic, side).adjoint().times(onSide(electric, side));
            int index = causes.indexOf(side > 0 ? cause : ofImage);
            matrices.set(index, matrices.get(index).add(SkinMesh.symmetric(power, power::real)));
        }
    }

    /** The even field plus the odd one on the meshed side, and less it on the other. */
    private static ComplexMatrix onSide(List<ComplexMatrix> fields, int side) {
        return fields.size() == 1
                ? fields.get(0)
                : fields.get(0).plus(fields.get(1).times(side, 0));
    }

    private static ComplexMatrix rows(ComplexMatrix all, int[] wanted, IntToDoubleFunction factor) {
        var some = new ComplexMatrix(wanted.length, all.columns());
        for (int i = 0; i < wanted.length; i++) {
            double scale = factor.applyAsDouble(i);
            for (int j = 0; j < all.columns(); j++) {
                some.set(i, j, scale * all.real(wanted[i], j), scale * all.imaginary(wanted[i], j));
            }
        }
        return some;
    }
}
