package org.wavewright.solver.planar.internal.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/**
 * The Hermitian matrix K = jωZ of a lossless cell at one phase. It is linear in some weights, which alone depend on the
 * frequency. Its eigenvalues fall as the frequency rises, by Foster's theorem, but for a jump at each pole.
 */
final class PhasedCell {
    /** Those of the short-range terms, and those of the harmonics. */
    record Weights(double[] near, double[] far) {
        /** The slope between two sets that lie a step apart. */
        Weights slopeTo(Weights other, double step) {
            var slope = new Weights(new double[near.length], new double[far.length]);
            Arrays.setAll(slope.near, i -> (other.near[i] - near[i]) / step);
            Arrays.setAll(slope.far, i -> (other.far[i] - far[i]) / step);
            return slope;
        }
    }

    /** A current, with all that makes its products with K cheap at any frequency. */
    final class Trial {
        final double[][] x;
        private final double[][][] products;
        private final double[][][][] projections;
        private final double[] nearEnergies;
        private final double[] farEnergies;

        private Trial(double[][] x) {
            this.x = x;
            products = terms.stream().map(term -> term.times(x)).toArray(double[][][]::new);
            projections = harmonics.project(x);
            nearEnergies = Stream.of(products)
                    .mapToDouble(product -> Hermitian.dot(x, product))
                    .toArray();
            farEnergies = harmonics.energies(projections);
        }

        /** xᴴKx. */
        double energy(Weights weights) {
            return Hermitian.dot(weights.near, nearEnergies) + farEnergy(weights.far);
        }

        double farEnergy(double[] weights) {
            return Hermitian.dot(weights, farEnergies);
        }

        /** Kx. */
        double[][] product(Weights weights) {
            double[][] sum = new double[2][x[0].length];
            for (int t = 0; t < products.length; t++) {
                Hermitian.addMultiple(sum[0], weights.near[t], products[t][0]);
                Hermitian.addMultiple(sum[1], weights.near[t], products[t][1]);
            }
            addFarProduct(sum, weights.far);
            return sum;
        }

        void addFarProduct(double[][] sum, double[] weights) {
            harmonics.addProduct(sum, weights, projections);
        }
    }

    /** Relative, for differences in frequency. */
    private static final double STEP = 1e-6;

    final Cell cell;
    final double phase;
    final Harmonics harmonics;
    final Runnable checkpoint;
    private final List<Hermitian> terms;
    private final StackWaves stackWaves;

    /** @param phase in radians, strictly between 0 and π */
    PhasedCell(Cell cell, double phase, StackWaves stackWaves, Runnable checkpoint) {
        this.cell = cell;
        this.phase = phase;
        this.stackWaves = stackWaves;
        this.checkpoint = checkpoint;
        harmonics = Harmonics.of(cell, phase, checkpoint);
        terms = cell.terms.stream().map(term -> term.at(phase)).toList();
    }

    private SpectralKernels kernelsAt(double frequency) {
        return cell.shortRange.medium().losslessAt(frequency);
    }

    Weights weights(double frequency) {
        return weights(harmonics, frequency);
    }

    Weights weights(Harmonics of, double frequency) {
        double[] near = cell.shortRange.weights(frequency, false);
        return new Weights(near, of.weights(kernelsAt(frequency), near, false));
    }

    /** The derivatives by the frequency in hertz, given the weights there. */
    Weights slopes(double frequency, Weights there) {
        return there.slopeTo(weights(frequency * (1 + STEP)), STEP * frequency);
    }

    /** Those of what the loss of the layers, the floor and the cover adds to K, over j. */
    Weights lossWeights(double frequency) {
        double[] near = cell.shortRange.weights(frequency, true);
        return new Weights(near, harmonics.weights(cell.shortRange.medium().at(frequency), near, true));
    }

    Hermitian matrix(int refinement, Weights weights) {
        var matrix = new Hermitian(cell.basis.size(refinement));
        for (int t = 0; t < terms.size(); t++) {
            matrix.add(weights.near[t], terms.get(t));
        }
        harmonics.addTo(matrix, weights.far, checkpoint);
        return matrix;
    }

    Trial trial(double[][] x) {
        return new Trial(x);
    }

    /** How many poles K has below a frequency. They are resonances of the empty box. */
    int polesBelow(double frequency) {
        return cell.sector.isOpen() ? 0 : harmonics.polesBelow(stackWaves, kernelsAt(frequency));
    }

    /** The highest frequency, up to a given one, at which no harmonic leaks. */
    double boundUpTo(double highest) {
        double least = (cell.sector.glides() ? Math.min(phase, Math.PI - phase) : phase) / cell.sector.pitch();
        return stackWaves.boundUpTo(highest, least, cell.sector.isOpen());
    }
}
