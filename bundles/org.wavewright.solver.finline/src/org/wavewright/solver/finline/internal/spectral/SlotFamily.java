package org.wavewright.solver.finline.internal.spectral;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.solver.finline.internal.layers.Inertia;
import org.wavewright.solver.finline.internal.layers.LineEnd;
import org.wavewright.solver.finline.internal.layers.Polarisation;
import org.wavewright.solver.finline.internal.layers.TransverseSegment;

/** The modes of one symmetry that have a field in the slot: the zeros of the determinant of the Galerkin matrix. */
final class SlotFamily implements ModeFamily {
    /** Steps in β², relative to k0² or to the larger −β², for differentiating the matrix. */
    private static final double LARGEST_STEP = 1e-5;

    private static final double SMALLEST_STEP = 1e-11;

    /** A central difference is good to the square of one over this many steps from a pole. */
    private static final double STEPS_FROM_POLE = 2000;

    /** The step in β² for differentiating the determinant, times the square of the housing's size. */
    private static final double DETERMINANT_STEP = 3e-4;

    private final String name;
    private final SlotBasis basis;
    private final List<Side> sides;
    private final List<SpectralSum> sums;

    /** For frequencies up to a largest k0 √εr, in 1/m. The first side is as high as the housing. */
    SlotFamily(String name, SlotBasis basis, List<Side> sides, double largestWavenumber) {
        this.name = name;
        this.basis = basis;
        this.sides = sides;
        double thinnest = sides.stream()
                .flatMap(side -> side.line().layers().stream())
                .mapToDouble(TransverseSegment::thickness)
                .min()
                .orElseThrow();
        Map<Double, SpectralSum> byHeight = new HashMap<>();
        sums = sides.stream()
                .map(side -> byHeight.computeIfAbsent(
                        side.height(), height -> new SpectralSum(basis, height, largestWavenumber, thinnest)))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Inertia inertia(double k2, double beta2) {
        RealMatrix matrix = matrix(k2, beta2).dimensionless(length());
        // Below cutoff the factor j on Ez turns its block, which is negative there, positive.
        int closed = closedResonances(k2, beta2) - basis.size() - (beta2 < 0 ? basis.size() : 0);
        return new Inertia(closed, new EigenDecomposition(matrix).getRealEigenvalues());
    }

    @Override
    public Inertia axialInertia(double k2) {
        if (basis.size() == 0) {
            return new Inertia(0);
        }
        int first = basis.ySize();
        int last = first + basis.size() - 1;
        RealMatrix block = matrix(k2, 0).dimensionless(length()).getSubMatrix(first, last, first, last);
        return new Inertia(
                resonances(Polarisation.LSE, basis.firstZ(), k2, 0),
                new EigenDecomposition(block).getRealEigenvalues());
    }

    @Override
    public Optional<SlotField> slotField(int rank, double k2, double exactBeta2) {
        // Ez is found over β, so β must not vanish.
        double beta2 = Math.abs(exactBeta2) < SMALLEST_STEP * k2 ? SMALLEST_STEP * k2 : exactBeta2;
        double scale = Math.max(k2, -beta2);
        double step = LARGEST_STEP * scale;
        while (closedResonances(k2, beta2 - STEPS_FROM_POLE * step)
                != closedResonances(k2, beta2 + STEPS_FROM_POLE * step)) {
            step /= 10;
            if (step < SMALLEST_STEP * scale) {
                // The mode is a resonance of the closed regions: the fins do not touch it.
                return Optional.empty();
            }
        }
        double[] vector = new EigenDecomposition(matrix(k2, beta2).dimensionless(length()))
                .getEigenvector(inertia(k2, beta2).indexOf(rank))
                .toArray();
        double sign = vector[0] < 0 ? -1 : 1;
        double zScale = sign * Math.signum(beta2) / (Math.sqrt(Math.abs(beta2)) * length());
        double[] y = new double[basis.ySize()];
        double[] z = new double[y.length];
        for (int m = 0; m < y.length; m++) {
            y[m] = sign * vector[m];
            z[m] = m < basis.firstZ() ? 0 : zScale * vector[y.length + m - basis.firstZ()];
        }
        return Optional.of(new SlotField(this, k2, beta2, step, y, z));
    }

    @Override
    public Complex logDispersion(double k2, Complex beta2, double lossTangent) {
        return lossyMatrix(k2, beta2, lossTangent).logDeterminant();
    }

    /** By Jacobi's formula, V² over the slope of the quadratic form is V's cofactor over the determinant's slope. */
    @Override
    public Complex seriesReactance(double k2, Complex beta2, double lossTangent) {
        if (basis.parity() != Parity.EVEN) {
            return Complex.ZERO;
        }
        double width = sides.stream().mapToDouble(side -> side.line().depth()).sum();
        double step = DETERMINANT_STEP / Math.pow(Math.max(width, length()), 2);
        Complex cofactor = lossyMatrix(k2, beta2, lossTangent).logVoltageCofactor();
        Complex above = logDispersion(k2, beta2.add(step), lossTangent);
        Complex below = logDispersion(k2, beta2.subtract(step), lossTangent);
        Complex change =
                above.subtract(cofactor).exp().subtract(below.subtract(cofactor).exp());
        return change.reciprocal().multiply(-2 * step * Math.sqrt(k2) * ETA_0 / (isHalf() ? 2 : 1));
    }

    /** Whether only the left half of a symmetrical guide is solved. */
    boolean isHalf() {
        return sides.stream()
                        .filter(side -> side.line().wall() == LineEnd.METAL)
                        .count()
                == 1;
    }

    SlotBasis basis() {
        return basis;
    }

    List<Side> sides() {
        return sides;
    }

    SpectralSum sum(Side side) {
        return sums.get(sides.indexOf(side));
    }

    SlotMatrix matrix(double k2, double beta2) {
        SlotMatrix matrix = new SlotMatrix(basis, k2, beta2);
        for (int i = 0; i < sides.size(); i++) {
            matrix.add(sides.get(i).line(), sums.get(i));
        }
        return matrix;
    }

    private LossyMatrix lossyMatrix(double k2, Complex beta2, double lossTangent) {
        LossyMatrix matrix = new LossyMatrix(basis, k2, beta2, lossTangent);
        for (int i = 0; i < sides.size(); i++) {
            matrix.add(sides.get(i).line(), sums.get(i));
        }
        return matrix;
    }

    private double length() {
        return sides.get(0).height();
    }

    /** A harmonic that is uniform in y has no LSM wave. */
    private int closedResonances(double k2, double beta2) {
        return resonances(Polarisation.LSE, 0, k2, beta2) + resonances(Polarisation.LSM, basis.firstZ(), k2, beta2);
    }

    private int resonances(Polarisation polarisation, int firstHarmonic, double k2, double beta2) {
        int end = basis.edge() == SlotBasis.Edge.NONE ? 1 : Integer.MAX_VALUE;
        int count = 0;
        for (Side side : sides) {
            count += side.resonances(polarisation, basis.parity(), firstHarmonic, end, k2, beta2);
        }
        return count;
    }
}
