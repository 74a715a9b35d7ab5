package org.wavewright.solver.tube.internal;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.Products;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

/** A meander whose strips are 39 pitches long, so that the quasi-TEM and the full-wave method should nearly agree. */
final class LongMeander {
    static final List<Integer> ORDERS = List.of(0, -1, 1, -2);

    private LongMeander() {}

    /** The wave of two radians per strip, with the impedances over a sheet beam. */
    static Dispersion.Point wave(String method) {
        Values values = Solve.example("twt_meander.wws", "length=7 mm");
        Dispersion.Request request = Dispersion.Request.ofBranches(new double[] {2}, 1)
                .withBeam(BeamSection.sheet(0, 0.26e-3, 3e-3, 0.04e-3), ORDERS);
        return Products.dispersion(values.design().getStructures().get(1), method, values)
                .solve(request, 5e-3, new NullProgressMonitor())
                .branches()
                .get(0)
                .points()
                .get(0);
    }
}
