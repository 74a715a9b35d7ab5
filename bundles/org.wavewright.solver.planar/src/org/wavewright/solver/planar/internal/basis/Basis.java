package org.wavewright.solver.planar.internal.basis;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.numerics.Require;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;
import org.wavewright.solver.planar.internal.mesh.Mesh.Junction;
import org.wavewright.solver.planar.internal.mesh.Mesh.Riser;

/**
 * The unknown currents of a mesh, in amperes. Each has a vector part, the sheet current on levels, and a scalar part: its
 * divergence on a level, and its upward density in a via. Those of a lower refinement come first.
 */
public final class Basis {
    /**
     * One polynomial of an element, as a part of an unknown.
     *
     * @param cell 1 if that part lies in the next periodic cell, and else 0
     */
    public record Term(int unknown, int polynomial, int sign, int cell) {}

    private final Mesh mesh;
    private final List<Polynomials> polynomials = new ArrayList<>();
    private final List<List<Term>> scalars = new ArrayList<>();
    private final List<List<Term>> vectors = new ArrayList<>();
    private final int[] sizes;
    private final int[] netThroughRiser;
    private int size;

    private Basis(Mesh mesh, int refinement) {
        this.mesh = mesh;
        sizes = new int[refinement + 1];
        netThroughRiser = new int[mesh.risers().size()];
        for (Element element : mesh.elements()) {
            polynomials.add(new Polynomials(
                    element.u().order() + refinement,
                    element.v().order() + refinement,
                    !mesh.strata().get(element.stratum()).isVia()));
            scalars.add(new ArrayList<>());
            vectors.add(new ArrayList<>());
        }
        for (int level = 0; level <= refinement; level++) {
            for (int j = 0; j < mesh.junctions().size(); j++) {
                addCrossing(j, level);
            }
            for (int r = 0; r < netThroughRiser.length; r++) {
                addRising(r, level);
            }
            for (int e = 0; e < polynomials.size(); e++) {
                addInner(e, level);
            }
            sizes[level] = size;
        }
    }

    /** @param refinement from 0; each step adds one to every order */
    public static Basis of(Mesh mesh, int refinement) {
        Require.atLeast("the refinement", refinement, 0);
        return new Basis(mesh, refinement);
    }

    private int order(int element, int direction) {
        return mesh.elements().get(element).course(direction).order();
    }

    private void addCrossing(int index, int level) {
        Junction junction = mesh.junctions().get(index);
        int order = order(junction.element(), 1 - junction.side() / 2);
        if (junction.other() != Mesh.OUTSIDE) {
            order = Math.min(order, order(junction.other(), 1 - junction.otherSide() / 2));
        }
        for (int across = level == 0 ? 0 : order + level - 1; across < order + level; across++) {
            addOutflow(junction.element(), junction.side(), across, 1, 0);
            if (junction.other() != Mesh.OUTSIDE) {
                int sign = junction.reversed() && across % 2 == 1 ? 1 : -1;
                addOutflow(junction.other(), junction.otherSide(), across, sign, junction.cell());
            }
            size++;
        }
    }

    private void addOutflow(int element, int side, int across, int sign, int cell) {
        Polynomials own = polynomials.get(element);
        int end = side % 2;
        int current = side < 2 ? own.current(0, end, across) : own.current(1, across, end);
        vectors.get(element).add(new Term(size, current, end == 1 ? sign : -sign, cell));
        scalars.get(element).add(new Term(size, side < 2 ? own.charge(0, across) : own.charge(across, 0), sign, cell));
    }

    private void addRising(int index, int level) {
        Riser riser = mesh.risers().get(index);
        int e = riser.element();
        for (int i = 0; i < order(e, 0) + level; i++) {
            for (int j = 0; j < order(e, 1) + level; j++) {
                if (levelOf(e, i, j) == level) {
                    if (i + j == 0) {
                        netThroughRiser[index] = size;
                    }
                    addCharge(e, i, j, 1);
                    addCharge(riser.below(), i, j, 1);
                    addCharge(riser.above(), i, j, -1);
                    size++;
                }
            }
        }
    }

    private void addCharge(int element, int i, int j, int sign) {
        if (element != Mesh.OUTSIDE) {
            scalars.get(element).add(new Term(size, polynomials.get(element).charge(i, j), sign, 0));
        }
    }

    private void addInner(int e, int level) {
        Polynomials own = polynomials.get(e);
        for (int i = 0; i < order(e, 0) + level && own.carriesCurrent(); i++) {
            for (int j = 0; j < order(e, 1) + level; j++) {
                for (int direction = 0; direction < 2 && levelOf(e, i, j) == level; direction++) {
                    if ((direction == 0 ? i : j) > 0) {
                        vectors.get(e)
                                .add(new Term(size, own.current(direction, i + 1 - direction, j + direction), 1, 0));
                        addCharge(e, i, j, 1);
                        size++;
                    }
                }
            }
        }
    }

    private int levelOf(int element, int i, int j) {
        return Math.max(0, Math.max(i + 1 - order(element, 0), j + 1 - order(element, 1)));
    }

    public Mesh mesh() {
        return mesh;
    }

    public int refinement() {
        return sizes.length - 1;
    }

    public int size() {
        return size;
    }

    /** How many of the unknowns a refinement up to this basis' own has. */
    public int size(int refinement) {
        return sizes[refinement];
    }

    public Polynomials polynomials(int element) {
        return polynomials.get(element);
    }

    /** The scalar parts that lie in an element. */
    public List<Term> scalars(int element) {
        return scalars.get(element);
    }

    /** The vector parts that lie in an element. */
    public List<Term> vectors(int element) {
        return vectors.get(element);
    }

    /** The upward current of each unknown in the vias of a stratum whose elements have their centres in a box. */
    public double[] fluxUp(int stratum, Span x, Span z) {
        double[] flux = new double[size];
        for (int r = 0; r < netThroughRiser.length; r++) {
            Element element = mesh.elements().get(mesh.risers().get(r).element());
            Coordinate centre = element.shape().at(0.5, 0.5);
            if (element.stratum() == stratum && x.contains(centre.x) && z.contains(centre.y)) {
                flux[netThroughRiser[r]] = 1;
            }
        }
        return flux;
    }

    /**
     * The sheet current at a point inside an element, in A/m.
     *
     * @param amplitudes real and imaginary part of each unknown, of this refinement or a lower one
     * @param phase in radians, by which the next periodic cell lags
     * @return the real and imaginary part of Jx, and then those of Jz
     */
    public double[] currentAt(double[] amplitudes, double phase, int element, double u, double v) {
        Polynomials own = polynomials.get(element);
        double[][] legendre = {new double[own.alongU()], new double[own.alongV()]};
        double[][] flux = {new double[own.alongU() + 1], new double[own.alongV() + 1]};
        Polynomials.evaluate(u, own.alongU(), legendre[0], flux[0]);
        Polynomials.evaluate(v, own.alongV(), legendre[1], flux[1]);
        double[] place = new double[6];
        mesh.elements().get(element).locate(u, v, place);
        double area = Math.abs(place[2] * place[5] - place[3] * place[4]);
        int firstAlongV = own.current(1, 0, 0);
        double[] current = new double[4];
        for (Term term : vectors.get(element)) {
            if (2 * term.unknown < amplitudes.length) {
                int k = term.polynomial - firstAlongV;
                double value = k < 0
                        ? flux[0][term.polynomial / own.alongV()] * legendre[1][term.polynomial % own.alongV()]
                        : legendre[0][k / (own.alongV() + 1)] * flux[1][k % (own.alongV() + 1)];
                Complex amplitude = new Complex(amplitudes[2 * term.unknown], amplitudes[2 * term.unknown + 1])
                        .multiply(term.cell == 0 ? Complex.ONE : new Complex(Math.cos(phase), Math.sin(phase)));
                for (int axis = 0; axis < 2; axis++) {
                    double density = term.sign * value * place[(k < 0 ? 2 : 4) + axis] / area;
                    current[2 * axis] += density * amplitude.getReal();
                    current[2 * axis + 1] += density * amplitude.getImaginary();
                }
            }
        }
        return current;
    }
}
