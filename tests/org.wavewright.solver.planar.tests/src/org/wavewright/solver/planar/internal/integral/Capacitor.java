package org.wavewright.solver.planar.internal.integral;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.basis.Basis.Term;
import org.wavewright.solver.planar.internal.mesh.Mesher;

/** Thin plates at one potential in free space. Each is also a via from the floor, which makes every charge an unknown. */
final class Capacitor implements RadialKernels {
    /** The capacitance over 4πε0, in metres, at each refinement. */
    static double[] of(int refinement, Profile... plates) {
        var layer = new Layer("air", 10, new IsotropicDielectric(1, 0));
        var shapes = new PlanarShapes(
                Bounds.NONE,
                Bounds.NONE,
                new LayerStack(List.of(layer), Boundary.OPEN, Metal.PERFECT),
                Stream.of(plates)
                        .map(plate -> new PlanarShapes.Patch("plate", plate, new Span(0, 10), Metal.PERFECT))
                        .toList(),
                List.of());
        Basis basis = Basis.of(Mesher.mesh(shapes, List.of(), 1e3), refinement);
        double[][] all = Reactions.of(basis, new Capacitor(), List.of(Image.SELF), () -> {})[0];
        double[] net = basis.fluxUp(1, Span.WHOLE_AXIS, Span.WHOLE_AXIS);
        return IntStream.rangeClosed(0, refinement)
                .mapToDouble(level -> {
                    int[] rising = basis.mesh().risers().stream()
                            .flatMap(riser -> basis.scalars(riser.element()).stream())
                            .mapToInt(Term::unknown)
                            .filter(unknown -> unknown < basis.size(level))
                            .toArray();
                    var drive = new ArrayRealVector(
                            IntStream.of(rising).mapToDouble(i -> net[i]).toArray());
                    var potentials = new Array2DRowRealMatrix(all, false).getSubMatrix(rising, rising);
                    return new CholeskyDecomposition(potentials, 1e-9, 0)
                            .getSolver()
                            .solve(drive)
                            .dotProduct(drive);
                })
                .toArray();
    }

    @Override
    public int scalarCount() {
        return 1;
    }

    @Override
    public int vectorCount() {
        return 0;
    }

    @Override
    public void evaluate(int stratumA, int stratumB, double rho, double[] out) {
        out[0] = stratumA + stratumB == 0 ? 1 / rho : 0;
    }

    @Override
    public double range() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double wavenumber() {
        return 0;
    }
}
