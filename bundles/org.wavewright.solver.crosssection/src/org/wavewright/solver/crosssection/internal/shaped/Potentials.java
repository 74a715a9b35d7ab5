package org.wavewright.solver.crosssection.internal.shaped;

import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.solver.crosssection.internal.curved.GaussRule;
import org.wavewright.solver.crosssection.internal.curved.Kernel;
import org.wavewright.solver.crosssection.internal.curved.LaplaceKernel;
import org.wavewright.solver.crosssection.internal.curved.MediumBoundary;
import org.wavewright.solver.crosssection.internal.curved.PanelIntegrals;
import org.wavewright.solver.crosssection.internal.curved.Stretch;
import org.wavewright.solver.crosssection.internal.curved.Symmetry;
import org.wavewright.solver.crosssection.internal.solve.Whitening;

/**
 * The potential and the flux on all panels, with 1 V on each signal conductor in turn. Each dielectric has Green's
 * identity with its own kernel, and the two unknowns on an interface are shared. No flux crosses the frame.
 */
public final class Potentials {
    private static final int NONE = -1;

    /**
     * Where the unknowns on one side of a panel begin.
     *
     * @param flux leaving the medium is {@code sign} times these; none on the frame
     * @param potential none on metal
     * @param metal the part, if there is one
     */
    private record Columns(int flux, int sign, int potential, int metal) {}

    private record Medium(MediumBoundary domain, Kernel kernel, List<Columns> columns) {}

    private final ShapedLayout layout;
    private final Symmetry symmetry;
    private final GaussRule nodes;
    private final boolean emptied;
    private final int[] parities;
    private final Map<Integer, Medium> media = new LinkedHashMap<>();
    private final List<ComplexMatrix> solutions = new ArrayList<>();
    private int size;

    /**
     * @param emptied whether every dielectric is replaced by vacuum
     * @throws ArithmeticException if the equations are singular
     */
    public Potentials(
            ShapedLayout layout, List<Stretch> panels, GaussRule nodes, boolean emptied, Runnable checkpoint) {
        this.layout = layout;
        this.nodes = nodes;
        this.emptied = emptied;
        symmetry = layout.symmetry();
        parities = symmetry.parities();
        panels.forEach(this::place);
        var matrices = new ArrayList<ComplexMatrix>();
        for (int i = 0; i < parities.length; i++) {
            matrices.add(new ComplexMatrix(size, size));
            solutions.add(new ComplexMatrix(size, layout.signals()));
        }
        int firstRow = 0;
        for (Medium medium : media.values()) {
            fill(medium, firstRow, matrices, checkpoint);
            firstRow += medium.domain.size();
        }
        for (int i = 0; i < parities.length; i++) {
            solutions.set(i, matrices.get(i).luInPlace(checkpoint).solve(solutions.get(i), checkpoint));
        }
    }

    /** The real part of the Maxwell matrix, in F/m. */
    public RealMatrix capacitance() {
        return charges(Complex::getReal);
    }

    /** Minus its imaginary part. */
    public RealMatrix loss() {
        return charges(charge -> -charge.getImaginary());
    }

    /** The potential at a point, for a picture: one value for each pattern of the signal conductors' voltages. */
    public double[] at(double x, double y, List<double[]> patterns) {
        double[] volts = new double[layout.signals()];
        int part = layout.partition().partAt(x, y);
        Medium medium = media.get(mediumOf(part));
        if (medium != null) {
            MediumBoundary.Row row =
                    medium.domain.atPoint(x, y, new PanelIntegrals(medium.kernel, nodes, PanelIntegrals.ROUGH));
            Complex free = row.dipoleSum().negate();
            Arrays.setAll(
                    volts, signal -> represent(medium, row, signal).divide(free).getReal());
        } else if (part >= 0 && layout.partition().parts().get(part).conductor() >= 0) {
            volts[layout.partition().parts().get(part).conductor()] = 1;
        }
        return patterns.stream()
                .mapToDouble(pattern -> IntStream.range(0, volts.length)
                        .mapToDouble(signal -> pattern[signal] * volts[signal])
                        .sum())
                .toArray();
    }

    private int mediumOf(int part) {
        return !layout.isField(part) ? NONE : emptied ? 0 : part;
    }

    private void place(Stretch panel) {
        int left = mediumOf(panel.edge().left());
        int right = mediumOf(panel.edge().right());
        int metal = layout.partition().metalOf(panel.edge());
        if (metal >= 0) {
            for (int outwards : left == right ? new int[] {0} : new int[] {1, -1}) {
                int medium = outwards < 0 ? right : left;
                if (medium != NONE) {
                    addSide(medium, panel, outwards, new Columns(claim(), 1, NONE, metal));
                }
            }
        } else if (left == NONE || right == NONE) {
            addSide(Math.max(left, right), panel, left == NONE ? -1 : 1, new Columns(NONE, 0, claim(), NONE));
        } else if (left != right) {
            int flux = claim();
            int potential = claim();
            addSide(left, panel, 1, new Columns(flux, 1, potential, NONE));
            addSide(right, panel, -1, new Columns(flux, -1, potential, NONE));
        }
    }

    private int claim() {
        size += nodes.count();
        return size - nodes.count();
    }

    private void addSide(int part, Stretch panel, int outwards, Columns columns) {
        Medium medium = media.computeIfAbsent(part, key -> {
            Permittivity value = emptied ? Permittivity.isotropic(Complex.ONE) : layout.permittivityOf(part);
            Rectangle frame = layout.partition().frame();
            return new Medium(
                    new MediumBoundary(new ArrayList<>(), nodes, symmetry.mirror()),
                    new LaplaceKernel(value.x(), value.y(), 2 * (frame.width() + frame.height())),
                    new ArrayList<>());
        });
        medium.domain.sides().add(new MediumBoundary.Side(panel, outwards));
        medium.columns.add(columns);
    }

    private void fill(Medium medium, int firstRow, List<ComplexMatrix> matrices, Runnable checkpoint) {
        int order = nodes.count();
        IntStream.range(0, medium.columns.size()).parallel().forEach(side -> {
            checkpoint.run();
            var integrals = new PanelIntegrals(medium.kernel, nodes, PanelIntegrals.FINE);
            for (int node = side * order; node < (side + 1) * order; node++) {
                MediumBoundary.Row row = medium.domain.atNode(node, integrals);
                Complex sum = row.dipoleSum();
                row.dipole()[0][2 * node] -= sum.getReal();
                row.dipole()[0][2 * node + 1] -= sum.getImaginary();
                for (int i = 0; i < parities.length; i++) {
                    write(medium, row, parities[i], firstRow + node, matrices.get(i), solutions.get(i));
                }
            }
        });
    }

    private void write(
            Medium medium, MediumBoundary.Row row, int parity, int at, ComplexMatrix matrix, ComplexMatrix driven) {
        int order = nodes.count();
        for (int side = 0; side < medium.columns.size(); side++) {
            Columns columns = medium.columns.get(side);
            double knownRe = 0;
            double knownIm = 0;
            for (int k = 0; k < order; k++) {
                int j = 2 * (side * order + k);
                if (columns.flux != NONE) {
                    matrix.set(
                            at,
                            columns.flux + k,
                            -columns.sign * row.single(j, parity),
                            -columns.sign * row.single(j + 1, parity));
                }
                if (columns.potential != NONE) {
                    matrix.set(at, columns.potential + k, row.dipole(j, parity), row.dipole(j + 1, parity));
                }
                knownRe += row.dipole(j, parity);
                knownIm += row.dipole(j + 1, parity);
            }
            for (int signal = 0; signal < layout.signals() && columns.metal != NONE; signal++) {
                double volts = symmetry.drive(columns.metal, signal, parity);
                driven.add(at, signal, -volts * knownRe, -volts * knownIm);
            }
        }
    }

    private RealMatrix charges(ToDoubleFunction<Complex> component) {
        int count = layout.signals();
        double[][] charges = new double[count][count];
        for (Medium medium : media.values()) {
            for (int node = 0; node < medium.domain.size(); node++) {
                Columns columns = medium.columns.get(node / nodes.count());
                for (int i = 0; i < parities.length && columns.metal != NONE; i++) {
                    for (int signal = 0; signal < count; signal++) {
                        double weight =
                                symmetry.weight(columns.metal, signal, parities[i]) * medium.domain.weight(node);
                        for (int driven = 0; driven < count && weight != 0; driven++) {
                            Complex flux = solutions.get(i).get(columns.flux + node % nodes.count(), driven);
                            charges[signal][driven] += EPSILON_0 * weight * component.applyAsDouble(flux);
                        }
                    }
                }
            }
        }
        return Whitening.symmetric(MatrixUtils.createRealMatrix(charges));
    }

    /** The right side of Green's identity, less the integral of the potential. */
    private Complex represent(Medium medium, MediumBoundary.Row row, int signal) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < parities.length; i++) {
            int parity = parities[i];
            ComplexMatrix solution = solutions.get(i);
            for (int node = 0; node < medium.domain.size(); node++) {
                Columns columns = medium.columns.get(node / nodes.count());
                int k = node % nodes.count();
                double fluxRe = columns.flux == NONE ? 0 : columns.sign * solution.real(columns.flux + k, signal);
                double fluxIm = columns.flux == NONE ? 0 : columns.sign * solution.imaginary(columns.flux + k, signal);
                double voltsRe = columns.potential == NONE
                        ? symmetry.drive(columns.metal, signal, parity)
                        : solution.real(columns.potential + k, signal);
                double voltsIm = columns.potential == NONE ? 0 : solution.imaginary(columns.potential + k, signal);
                double singleRe = row.single(2 * node, parity);
                double singleIm = row.single(2 * node + 1, parity);
                double dipoleRe = row.dipole(2 * node, parity);
                double dipoleIm = row.dipole(2 * node + 1, parity);
                re += singleRe * fluxRe - singleIm * fluxIm - dipoleRe * voltsRe + dipoleIm * voltsIm;
                im += singleRe * fluxIm + singleIm * fluxRe - dipoleRe * voltsIm - dipoleIm * voltsRe;
            }
        }
        return new Complex(re, im);
    }
}
