package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.planar.internal.fill.StrataPairs;
import org.wavewright.solver.planar.internal.integral.Spectra;
import org.wavewright.solver.planar.internal.integral.Spectra.Wave;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/** The long-range part of K at one phase: a few space harmonics, each of which adds a matrix of low rank. */
final class Harmonics {
    /** @param order n in kz = (phase + nπ)/pitch, which is odd only for the odd modes of a glide */
    record Term(SideModes.Mode side, int order) {}

    /** One part of the transforms of two strata, and the kernel between them. */
    private record Coupling(int kernel, int part, int observer, int source) {}

    private final Cell cell;
    private final double phase;
    private final List<Term> terms;
    private final List<Coupling> couplings = new ArrayList<>();
    private final int kernelCount;

    /** As {@link Spectra#transform} gives them, for each term. */
    private final double[][][][][] transforms;

    /** As {@link ShortRange#spectrum} gives them, for each term. */
    private final double[][][] shortParts;

    private final List<Wave> across;

    private Harmonics(Cell cell, double phase, List<Term> terms, List<Wave> across, Runnable checkpoint) {
        this.cell = cell;
        this.phase = phase;
        this.terms = terms;
        this.across = across;
        LayeredMedium medium = cell.shortRange.medium();
        kernelCount = medium.size();
        int strata = cell.basis.mesh().strata().size();
        for (int a = 0; a < strata; a++) {
            for (int b = 0; b < strata; b++) {
                couplings.add(new Coupling(new StrataPairs(medium).scalar(a, b), Spectra.SCALAR, a, b));
                if (Math.max(a, b) < medium.levelCount()) {
                    couplings.add(new Coupling(medium.vector(a, b), Spectra.ACROSS, a, b));
                    couplings.add(new Coupling(medium.vector(a, b), Spectra.ALONG, a, b));
                }
            }
        }
        transforms = new double[terms.size()][][][][];
        shortParts = new double[terms.size()][][];
        var along = new HashMap<Integer, Wave>();
        DoubleFunction<double[][]> spectrum = cell.shortRange.spectrum();
        for (int m = 0; m < terms.size(); m++) {
            checkpoint.run();
            double kz = kz(m);
            Wave inZ = along.computeIfAbsent(terms.get(m).order, order -> cell.spectra.alongZ(kz, 0));
            transforms[m] = cell.spectra.transform(across.get(m), inZ, phase);
            shortParts[m] = spectrum.apply(kt(m));
        }
    }

    static Harmonics of(Cell cell, double phase, Runnable checkpoint) {
        double highest = Cell.HIGHEST_HARMONIC * cell.shortRange.kappa();
        double pitch = cell.sector.pitch();
        var sides = new SideModes(cell.sector, cell.width);
        var terms = new ArrayList<Term>();
        int most = (int) (highest * pitch / Math.PI) + 1;
        for (int order = -most; order <= most; order++) {
            double kz = (phase + order * Math.PI) / pitch;
            if (Math.abs(kz) < highest && (order % 2 == 0 || cell.sector.glides())) {
                for (SideModes.Mode side : sides.upTo(Math.sqrt(highest * highest - kz * kz), finest(cell, kz))) {
                    if (!cell.sector.glides() || side.isOdd() == (order % 2 != 0)) {
                        terms.add(new Term(side, order));
                    }
                }
            }
        }
        List<Wave> across = terms.stream()
                .map(term -> cell.spectra.alongX(term.side.kx(), term.side.offset()))
                .toList();
        return new Harmonics(cell, phase, terms, across, checkpoint);
    }

    /** How near to kx = 0 a pole may come, for the frequencies at which the harmonic does not leak. */
    static double finest(Cell cell, double kz) {
        LayerStack stack = cell.shortRange.medium().stack();
        double cutoff = stack.top() == Boundary.MAGNETIC ? 0.5 / stack.height() : 0;
        return 0.14 * Math.hypot(kz, Math.min(cutoff, cell.shortRange.kappa()));
    }

    /** The same terms at a phase nearby. */
    Harmonics at(double nearby, Runnable checkpoint) {
        return new Harmonics(cell, nearby, terms, across, checkpoint);
    }

    private double kz(int m) {
        return (phase + terms.get(m).order * Math.PI) / cell.sector.pitch();
    }

    private double kt(int m) {
        return Math.hypot(terms.get(m).side.kx(), kz(m));
    }

    /** As {@link StackWaves#below}, for all the terms. */
    int polesBelow(StackWaves waves, SpectralKernels kernels) {
        return IntStream.range(0, terms.size())
                .map(m -> waves.below(kernels, terms.get(m).side, kz(m), false))
                .sum();
    }

    /** The real or the imaginary part of the weight of each kernel of each term, given those of the short-range terms. */
    double[] weights(SpectralKernels kernels, double[] shortWeights, boolean imaginary) {
        double[] weights = new double[terms.size() * kernelCount];
        double[] values = new double[2 * kernelCount];
        double magnetic = -Math.pow(2 * Math.PI * kernels.frequency(), 2);
        for (int m = 0; m < terms.size(); m++) {
            double kt = kt(m);
            kernels.evaluate(kt * kt, values);
            for (int k = 0; k < kernelCount; k++) {
                double value = values[2 * k + (imaginary ? 1 : 0)];
                value *= ShortRange.isElectric(kernels.medium(), k) ? 1 : magnetic;
                for (int t = 0; t < shortWeights.length; t++) {
                    value -= shortWeights[t] * shortParts[m][t][k];
                }
                weights[m * kernelCount + k] = value * terms.get(m).side.weight() / cell.sector.pitch();
            }
        }
        return weights;
    }

    /** The weights that give the long-range part of {@link SheetLoss#imbalance}. */
    double[] imbalanceWeights() {
        LayeredMedium medium = cell.shortRange.medium();
        double[] weights = new double[terms.size() * kernelCount];
        for (int m = 0; m < terms.size(); m++) {
            for (int level = 0; level < medium.levelCount(); level++) {
                weights[m * kernelCount + medium.vector(level, level)] = cell.sheetLoss.imbalance(level, kt(m), false)
                        * terms.get(m).side.weight()
                        / cell.sector.pitch();
            }
        }
        return weights;
    }

    void addTo(Hermitian matrix, double[] weights, Runnable checkpoint) {
        for (int i = 0; i < matrix.order(); i++) {
            checkpoint.run();
            for (Coupling coupling : couplings) {
                for (int m = 0; m < transforms.length; m++) {
                    double[][] left = transforms[m][coupling.observer][coupling.part];
                    if (left[0][i] != 0 || left[1][i] != 0) {
                        double weight = weights[m * kernelCount + coupling.kernel];
                        double[][] right = transforms[m][coupling.source][coupling.part];
                        matrix.addToRow(i, weight * left[0][i], -weight * left[1][i], right[0], right[1]);
                    }
                }
            }
        }
    }

    /** The transforms of one current, as [term][stratum][part][real or imaginary part]. */
    double[][][][] project(double[][] x) {
        double[][][][] projections =
                new double[transforms.length][cell.basis.mesh().strata().size()][3][2];
        for (int m = 0; m < transforms.length; m++) {
            for (Coupling coupling : couplings) {
                if (coupling.observer == coupling.source) {
                    project(
                            transforms[m][coupling.source][coupling.part],
                            x,
                            projections[m][coupling.source][coupling.part]);
                }
            }
        }
        return projections;
    }

    private static void project(double[][] row, double[][] x, double[] sum) {
        double[] rowRe = row[0];
        double[] rowIm = row[1];
        double[] xRe = x[0];
        double[] xIm = x[1];
        double re = 0;
        double im = 0;
        for (int j = 0; j < xRe.length; j++) {
            re += rowRe[j] * xRe[j] - rowIm[j] * xIm[j];
            im += rowRe[j] * xIm[j] + rowIm[j] * xRe[j];
        }
        sum[0] = re;
        sum[1] = im;
    }

    /** What each weight multiplies in xᴴKx. */
    double[] energies(double[][][][] projections) {
        double[] energies = new double[terms.size() * kernelCount];
        for (int m = 0; m < projections.length; m++) {
            for (Coupling coupling : couplings) {
                energies[m * kernelCount + coupling.kernel] += Hermitian.dot(
                        projections[m][coupling.observer][coupling.part],
                        projections[m][coupling.source][coupling.part]);
            }
        }
        return energies;
    }

    /** Adds the product with the current that has these projections. */
    void addProduct(double[][] sum, double[] weights, double[][][][] projections) {
        for (int m = 0; m < transforms.length; m++) {
            for (Coupling coupling : couplings) {
                double weight = weights[m * kernelCount + coupling.kernel];
                double[] right = projections[m][coupling.source][coupling.part];
                addConjugate(
                        sum, weight * right[0], weight * right[1], transforms[m][coupling.observer][coupling.part]);
            }
        }
    }

    private static void addConjugate(double[][] sum, double re, double im, double[][] row) {
        double[] sumRe = sum[0];
        double[] sumIm = sum[1];
        double[] rowRe = row[0];
        double[] rowIm = row[1];
        for (int j = 0; j < sumRe.length; j++) {
            sumRe[j] += re * rowRe[j] + im * rowIm[j];
            sumIm[j] += im * rowRe[j] - re * rowIm[j];
        }
    }
}
