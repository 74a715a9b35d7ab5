package org.wavewright.solver.section.internal.element;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.mesh.Mesh;

/**
 * The forms of a space. Far to the sides, x may turn into the complex plane, which absorbs what leaks that way and leaves
 * a bound mode as it is (W. C. Chew and W. H. Weedon, Microwave Opt. Technol. Lett. 7 (1994) 599).
 */
public final class Forms {
    private final Space space;
    private final BitSet distant = new BitSet();

    /** For each cell, the derivatives of the complex x by x and by y. */
    private final Complex[][] stretch;

    /**
     * @param plain the stretch of x that stays real
     * @param near the stretch of x beyond which cells are distant
     */
    public Forms(Space space, Span plain, Span near) {
        this.space = space;
        Mesh mesh = space.mesh;
        stretch = new Complex[mesh.cells().size()][];
        Arrays.setAll(stretch, number -> {
            int[] vertices = mesh.cells().get(number).vertices();
            distant.set(
                    number,
                    IntStream.of(vertices).allMatch(vertex -> mesh.xs()[vertex] < near.low())
                            || IntStream.of(vertices).allMatch(vertex -> mesh.xs()[vertex] > near.high()));
            double[] depth = new double[3];
            double[] x = new double[3];
            double[] y = new double[3];
            for (int i = 0; i < 3; i++) {
                double at = mesh.xs()[vertices[i]];
                depth[i] = at - Math.max(plain.low(), Math.min(plain.high(), at));
                x[i] = at - mesh.xs()[vertices[0]];
                y[i] = mesh.ys()[vertices[i]] - mesh.ys()[vertices[0]];
            }
            double size = x[1] * y[2] - x[2] * y[1];
            double byX = ((depth[1] - depth[0]) * y[2] - (depth[2] - depth[0]) * y[1]) / size;
            double byY = ((depth[2] - depth[0]) * x[1] - (depth[1] - depth[0]) * x[2]) / size;
            return new Complex[] {new Complex(1, -byX), new Complex(0, -byY)};
        });
    }

    /** Returns a form with its distant cells scaled. */
    public Form scaledAtDistance(Form form, Complex factor) {
        Form scaled = form.times(Complex.ONE);
        distant.stream().forEach(cell -> {
            for (int kind = 0; kind < Form.KINDS; kind++) {
                scaled.set(cell, kind, new Complex(form.re(cell, kind), form.im(cell, kind)).multiply(factor));
            }
        });
        return scaled;
    }

    /** ∫ a·b */
    public Form transverse() {
        return transverse(material -> Permittivity.isotropic(Complex.ONE));
    }

    /** ∫ a·εb, for the permittivity of each material by its number. */
    public Form transverse(IntFunction<Permittivity> materials) {
        var form = new Form(stretch.length);
        for (int cell = 0; cell < stretch.length; cell++) {
            Permittivity own = materials.apply(space.mesh.cells().get(cell).material());
            Complex a = stretch[cell][0];
            Complex b = stretch[cell][1];
            boolean plain = a.getImaginary() == 0 && b.getImaginary() == 0;
            Complex alongX = plain
                    ? own.x()
                    : own.x().add(own.y().multiply(b).multiply(b)).divide(a);
            form.set(cell, Form.BOTH, alongX);
            form.set(cell, Form.YY, (plain ? own.y() : own.y().multiply(a)).subtract(alongX));
            form.set(cell, Form.XY, plain ? Complex.ZERO : own.y().multiply(b).negate());
        }
        return form;
    }

    /** ∫ εz a b, of scalar fields. */
    public Form axial(IntFunction<Permittivity> materials) {
        var form = new Form(stretch.length);
        for (int cell = 0; cell < stretch.length; cell++) {
            Complex own =
                    materials.apply(space.mesh.cells().get(cell).material()).z();
            form.set(cell, Form.SCALARS, own.multiply(stretch[cell][0]));
        }
        return form;
    }

    /** ∫ curl a curl b */
    public Form curls() {
        var form = new Form(stretch.length);
        for (int cell = 0; cell < stretch.length; cell++) {
            form.set(cell, Form.CURLS, stretch[cell][0].reciprocal());
        }
        return form;
    }
}
