package org.wavewright.solver.finline.internal.fullwave;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.wavewright.solver.finline.internal.layers.LineEnd;
import org.wavewright.solver.finline.internal.layers.TransverseSegment;
import org.wavewright.solver.finline.internal.spectral.Harmonic;
import org.wavewright.solver.finline.internal.spectral.Harmonic.Amplitudes;
import org.wavewright.solver.finline.internal.spectral.Side;
import org.wavewright.solver.finline.internal.spectral.SlotField;

/**
 * Integrals of the squared tangential H of an even mode along the side wall, floor and ceiling of one region. H is
 * multiplied by ωμ0, so they are in V²/m³.
 *
 * @param longitudinal of Hz
 * @param transverse of Hx or Hy, over β²
 */
record WallCurrents(double longitudinal, double transverse) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(5, 0, 1);
    private static final int MOST_HARMONICS = 200;

    /** A harmonic that has decayed by this many nepers is left out. */
    private static final double DECAYED = 14;

    static WallCurrents of(SlotField field, Side side) {
        double height = side.height();
        double depth = side.line().depth();
        double wavenumber = Math.sqrt(Math.max(field.k2(), Math.abs(field.beta2())));
        // The series must resolve the distance from the wall to the edge of the fin.
        double fins = Math.max(1 - field.basis().slot() / height, 1e-9);
        int count = (int) Math.min(MOST_HARMONICS, 16 / fins + wavenumber * height);
        List<Harmonic> harmonics = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            harmonics.add(field.harmonic(side, n));
        }
        double longitudinal = 0;
        double transverse = 0;
        if (side.line().wall() == LineEnd.METAL) {
            for (int n = 0; n < count; n++) {
                Amplitudes atWall = harmonics.get(n).at(0);
                double length = n == 0 ? height : height / 2;
                longitudinal += length * atWall.hz() * atWall.hz();
                transverse += length * atWall.hyOverBeta() * atWall.hyOverBeta();
            }
        }
        double start = 0;
        for (TransverseSegment layer : side.line().layers()) {
            double longest = 1.5 / Math.max(wavenumber, Math.sqrt(field.k2() * layer.permittivity()));
            double end = start + layer.thickness();
            while (end > start) {
                // Panels shrink towards the fins, where the high harmonics live.
                double length = Math.min(Math.min(end - start, longest), 2 * (depth - end) + 3 * height / count);
                for (int j = 0; j < RULE.getNumberOfPoints(); j++) {
                    WallCurrents density = atFloor(harmonics, end - length * RULE.getPoint(j), depth);
                    longitudinal += 2 * length * RULE.getWeight(j) * density.longitudinal;
                    transverse += 2 * length * RULE.getWeight(j) * density.transverse;
                }
                end = length == end - start ? start : end - length;
            }
            start += layer.thickness();
        }
        return new WallCurrents(longitudinal, transverse);
    }

    private static WallCurrents atFloor(List<Harmonic> harmonics, double distance, double depth) {
        double hx = 0;
        double hz = 0;
        for (int n = 0; n < harmonics.size(); n++) {
            Harmonic harmonic = harmonics.get(n);
            if (2 * n > harmonics.size() && harmonic.alpha() * (depth - distance) > DECAYED) {
                break;
            }
            Amplitudes amplitudes = harmonic.at(distance);
            double factor = (n % 2 == 0 ? 1 : -1) * FieldMap.taper(n, harmonics.size());
            hx += factor * amplitudes.hxOverBeta();
            hz += factor * amplitudes.hz();
        }
        return new WallCurrents(hz * hz, hx * hx);
    }
}
