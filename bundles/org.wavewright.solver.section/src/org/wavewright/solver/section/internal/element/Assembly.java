package org.wavewright.solver.section.internal.element;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.numerics.sparse.FrontTree;
import org.wavewright.numerics.sparse.FrontalLdl;

/**
 * Applies forms to fields, and factorises the equations of two fields e = ∇χ + w and u = ∇ψ + w that share w and the
 * terminals' potentials. Their difference is the gradient of φ = ψ − χ, which vanishes on metal.
 */
public final class Assembly {
    /** Two such fields, or what is tested with them. */
    public record Pair(ComplexVector e, ComplexVector u) {}

    private final Space space;
    private final Runnable checkpoint;
    private final CellIntegrals[] integrals;
    private final FrontTree tree;

    /** @param checkpoint is called often, now and in all later work, and may throw to cancel */
    public Assembly(Space space, FrontTree tree, Runnable checkpoint) {
        this.space = space;
        this.tree = tree;
        this.checkpoint = checkpoint;
        var integrator = new CellIntegrals.Integrator(space.mesh, space.order);
        integrals = new CellIntegrals[space.unknowns.length];
        Arrays.setAll(integrals, cell -> {
            checkpoint.run();
            return integrator.of(space.mesh.cells().get(cell));
        });
    }

    /** The order of elimination. The unknowns of e come first, then those of ψ. */
    public static FrontTree treeOf(Space space) {
        int[][] elements = new int[space.unknowns.length][];
        Arrays.setAll(elements, cell -> {
            int[] own = space.unknowns[cell];
            int[] both = Arrays.copyOf(own, space.vectors + space.scalars);
            for (int i = 0; i < space.scalars; i++) {
                both[space.vectors + i] = own[i] >= 0 && own[i] < space.free() ? space.size() + own[i] : own[i];
            }
            return both;
        });
        return new FrontTree(space.size() + space.free(), elements);
    }

    public Space space() {
        return space;
    }

    /** Returns the form of a field with each function. */
    public ComplexVector apply(Form form, ComplexVector field) {
        checkpoint.run();
        var image = new ComplexVector(space.size());
        int count = space.vectors;
        var local = new ComplexVector(count);
        var sum = new ComplexVector(count);
        for (int cell = 0; cell < integrals.length; cell++) {
            space.gather(cell, field, local.re(), local.im());
            Arrays.fill(sum.re(), 0);
            Arrays.fill(sum.im(), 0);
            for (int kind = 0; kind < Form.KINDS; kind++) {
                if (form.has(cell, kind)) {
                    multiply(cell, kind, form.re(cell, kind), form.im(cell, kind), local, sum);
                }
            }
            int[] own = space.unknowns[cell];
            for (int i = 0; i < count; i++) {
                if (own[i] >= 0) {
                    image.re()[own[i]] += sum.re()[i];
                    image.im()[own[i]] += sum.im()[i];
                }
            }
        }
        return image;
    }

    /** Factorises the sum of a form of e, one of u and one of φ. */
    public FrontalLdl factorise(Form ofE, Form ofU, Form ofPhi) {
        int size = space.vectors + space.scalars;
        int[] placesOfE = IntStream.range(0, space.vectors).toArray();
        int[] placesOfU = IntStream.range(0, space.vectors)
                .map(i -> i < space.scalars ? space.vectors + i : i)
                .toArray();
        var matrix = new ComplexVector(size * size);
        return new FrontalLdl(
                tree,
                cell -> {
                    Arrays.fill(matrix.re(), 0);
                    Arrays.fill(matrix.im(), 0);
                    add(matrix, size, cell, ofE, 1, placesOfE, placesOfE);
                    add(matrix, size, cell, ofU, 1, placesOfU, placesOfU);
                    add(matrix, size, cell, ofPhi, 1, placesOfE, placesOfE);
                    add(matrix, size, cell, ofPhi, 1, placesOfU, placesOfU);
                    add(matrix, size, cell, ofPhi, -1, placesOfU, placesOfE);
                    add(matrix, size, cell, ofPhi, -1, placesOfE, placesOfU);
                    return matrix;
                },
                checkpoint);
    }

    /** Solves for a load on the tests with e, and one on those with u. */
    public Pair solve(FrontalLdl factors, Pair load) {
        checkpoint.run();
        int size = space.size();
        int free = space.free();
        var both = new ComplexVector(spread(load.e.re(), load.u.re()), spread(load.e.im(), load.u.im()));
        factors.solveInPlace(both);
        var e = new ComplexVector(Arrays.copyOf(both.re(), size), Arrays.copyOf(both.im(), size));
        var u = new ComplexVector(e.re().clone(), e.im().clone());
        System.arraycopy(both.re(), size, u.re(), 0, free);
        System.arraycopy(both.im(), size, u.im(), 0, free);
        return new Pair(e, u);
    }

    private double[] spread(double[] onE, double[] onU) {
        double[] both = Arrays.copyOf(onE, space.size() + space.free());
        System.arraycopy(onU, 0, both, space.size(), space.free());
        for (int i = space.free(); i < space.size(); i++) {
            both[i] += onU[i];
        }
        return both;
    }

    private void multiply(int cell, int kind, double a, double b, ComplexVector field, ComplexVector sum) {
        double[] matrix = matrix(cell, kind);
        int first = first(kind);
        int count = count(kind);
        double[] fieldRe = field.re();
        double[] fieldIm = field.im();
        for (int i = 0; i < count; i++) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < count; j++) {
                re += matrix[i * count + j] * fieldRe[first + j];
                im += matrix[i * count + j] * fieldIm[first + j];
            }
            sum.re()[first + i] += a * re - b * im;
            sum.im()[first + i] += a * im + b * re;
        }
    }

    private void add(ComplexVector sum, int size, int cell, Form form, double sign, int[] rows, int[] columns) {
        double[] re = sum.re();
        double[] im = sum.im();
        for (int kind = 0; kind < Form.KINDS; kind++) {
            if (form.has(cell, kind)) {
                double a = sign * form.re(cell, kind);
                double b = sign * form.im(cell, kind);
                double[] matrix = matrix(cell, kind);
                int first = first(kind);
                int count = count(kind);
                for (int i = 0; i < count; i++) {
                    int row = rows[first + i] * size;
                    for (int j = 0; j < count; j++) {
                        re[row + columns[first + j]] += a * matrix[i * count + j];
                        im[row + columns[first + j]] += b * matrix[i * count + j];
                    }
                }
            }
        }
    }

    private double[] matrix(int cell, int kind) {
        return switch (kind) {
            case Form.BOTH -> integrals[cell].both();
            case Form.YY -> integrals[cell].yy();
            case Form.XY -> integrals[cell].xy();
            case Form.CURLS -> integrals[cell].curls();
            default -> integrals[cell].scalars();
        };
    }

    private int first(int kind) {
        return kind == Form.CURLS ? space.scalars : 0;
    }

    private int count(int kind) {
        return kind == Form.CURLS
                ? space.vectors - space.scalars
                : kind == Form.SCALARS ? space.scalars : space.vectors;
    }
}
