package org.wavewright.solver.crosssection.internal.skin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.crosssection.internal.curved.MediumBoundary;
import org.wavewright.solver.crosssection.internal.curved.PanelIntegrals;

/** Both sides of Green's identity on one domain, for each parity. */
final class GreenMatrices {
    private final List<ComplexMatrix> ofValues = new ArrayList<>();
    private final List<ComplexMatrix> ofFluxes = new ArrayList<>();

    /** @param freeTerm the factor c of the value at the node itself */
    GreenMatrices(
            MediumBoundary domain,
            PanelIntegrals integrals,
            int[] parities,
            ToDoubleFunction<MediumBoundary.Row> freeTerm,
            Runnable checkpoint) {
        int size = domain.size();
        for (int p = 0; p < parities.length; p++) {
            ofValues.add(new ComplexMatrix(size, size));
            ofFluxes.add(new ComplexMatrix(size, size));
        }

        for (int i = 0; i < size; i++) {
            checkpoint.run();
            MediumBoundary.Row row = domain.atNode(i, integrals);
            for (int p = 0; p < parities.length; p++) {
                int parity = parities[p];
                for (int j = 0; j < size; j++) {
                    ofValues.get(p).set(i, j, row.dipole(2 * j, parity), row.dipole(2 * j + 1, parity));
                    ofFluxes.get(p).set(i, j, row.single(2 * j, parity), row.single(2 * j + 1, parity));
                }
                ofValues.get(p).add(i, i, freeTerm.applyAsDouble(row), 0);
            }
        }
    }

    /** The matrices that give the values on the boundary from the outward derivatives. This uses the identity up. */
    List<ComplexMatrix> valuesPerFlux(Runnable checkpoint) {
        return IntStream.range(0, ofValues.size())
                .mapToObj(p -> ofValues.get(p).luInPlace(checkpoint).solve(ofFluxes.get(p), checkpoint))
                .toList();
    }
}
