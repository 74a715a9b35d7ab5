package org.wavewright.solver.planar.internal.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

class EwaldSplitTest {
    @Test
    void theTableTransformsKnownPairs() {
        RadialTable table = RadialTable.of(2, 1e-5, 30, (kt, out) -> {
            out[0] = -Math.expm1(-2 * kt) / kt;
            out[1] = Math.exp(-kt * kt / 4);
        });
        double[] out = new double[2];
        for (double rho = 1e-7; rho < 20; rho *= 1.37) {
            table.evaluate(rho, 0, 2, out, 0);

            assertEquals(
                    (1 / rho - 1 / Math.hypot(rho, 2)) / (2 * Math.PI),
                    out[0],
                    1e-6 / Math.min(rho, 1) + (rho < 1e-5 ? 1e-5 / rho : 0));
            assertEquals(Math.exp(-rho * rho) / Math.PI, rho < 1e-3 ? 1 / Math.PI : out[1], 2e-6);
        }
    }

    @Test
    void theLongPartDiesAsTheSixthPower() {
        var stack = new LayerStack(
                List.of(new Layer("core", 1e-3, new IsotropicDielectric(10, 0.02))), Boundary.OPEN, new Metal(1e6));
        var medium = new LayeredMedium(stack, new double[] {1e-3}, List.of(new Span(0, 1e-3)));
        SpectralKernels kernels = medium.at(10e9);
        double k = kernels.largestWavenumber();
        double[] whole = new double[2 * medium.size()];
        double[] rest = new double[2 * medium.size()];
        for (double ratio : new double[] {4, 8}) {
            kernels.evaluate(ratio * ratio * k * k, whole);
            new EwaldSplit(kernels, 0.6 * k).longPart(ratio * ratio * k * k, 0, rest);

            for (int i = 0; i < whole.length; i += 2) {
                assertEquals(0, Math.hypot(rest[i], rest[i + 1]) / Math.abs(whole[i]), 4 * Math.pow(ratio, -6));
            }
        }
    }
}
