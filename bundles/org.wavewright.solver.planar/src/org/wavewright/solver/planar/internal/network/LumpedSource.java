package org.wavewright.solver.planar.internal.network;

import java.util.List;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.fill.Mirror;
import org.wavewright.solver.planar.internal.fill.Nodes;
import org.wavewright.solver.planar.internal.fill.Points;
import org.wavewright.solver.planar.internal.mesh.Stratum;

/** An even field along an axis in a piece of perfect metal: a via, or a bridge across a gap. Its inductance stays in the result. */
record LumpedSource(Brick place, Direction field) {
    /** The reaction of each unknown with 1 V, which is also its share in the port's current. */
    double[] drive(Basis basis, Mirror mirror, Nodes nodes) {
        List<Stratum> strata = basis.mesh().strata();
        if (field == Direction.Y) {
            double[] drive = new double[2 * basis.size()];
            for (int stratum = 0; stratum < strata.size(); stratum++) {
                Stratum span = strata.get(stratum);
                if (span.isVia() && place.y().contains((span.low() + span.high()) / 2)) {
                    double[] flux = basis.fluxUp(stratum, place.x(), place.z());
                    for (int i = 0; i < flux.length; i++) {
                        drive[2 * i] += mirror.copies()
                                * flux[i]
                                * (span.high() - span.low())
                                / place.y().length();
                    }
                }
            }
            return drive;
        }
        Points points = nodes.points();
        int level = PortedLayout.levelAt(strata, place.y().low());
        double[] impressed = new double[Points.PARTS * points.count()];
        for (int p = 0; p < points.count(); p++) {
            if (points.strata()[p] == level
                    && place.x().contains(points.x()[p])
                    && place.z().contains(points.z()[p])) {
                impressed[Points.PARTS * p + Points.partAlong(field)] =
                        1 / place.along(field).length();
            }
        }
        return nodes.reactions(impressed);
    }
}
