package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.MaterialTensors;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.material.Surface;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.planar.internal.medium.EwaldSplit;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/**
 * The short-range part of the matrix K = jωZ, as a sum of terms. Each is a fixed kernel with a weight that depends on the
 * frequency. The first are the powers of k0² for lossless materials as they are at one frequency. The rest are their
 * derivatives by a permittivity or by the walls' resistance, which give loss and dispersion to first order.
 */
final class ShortRange {
    static final int POWERS = EwaldSplit.TERMS;

    private static final double C_SQUARED = PhysicalConstants.SPEED_OF_LIGHT * PhysicalConstants.SPEED_OF_LIGHT;

    /** The imaginary step by which a permittivity is differentiated. */
    private static final double STEP = 1e-4;

    /** @param weight of the imaginary part of the kernels, or of their real part for the first set */
    private record KernelSet(SpectralKernels kernels, DoubleFunction<Complex> weight) {}

    /** A dielectric that is the same at every frequency. */
    private record Fixed(MaterialModel original, Permittivity value) implements MaterialModel {
        @Override
        public MaterialTensors at(double frequency) {
            return original.at(frequency);
        }

        @Override
        public boolean isDielectric() {
            return true;
        }

        @Override
        public Permittivity permittivityAt(double frequency) {
            return value;
        }
    }

    private final Mesh mesh;
    private final LayeredMedium medium;
    private final double kappa;
    private final double reference;
    private final List<KernelSet> sets = new ArrayList<>();

    /** @param reference a frequency in the band, in hertz */
    ShortRange(Mesh mesh, LayerStack stack, double kappa, double reference) {
        this.mesh = mesh;
        this.kappa = kappa;
        this.reference = reference;
        medium = mediumOf(stack);
        sets.add(new KernelSet(medium.losslessAt(reference), frequency -> Complex.ONE));
        stack.layers().stream().map(Layer::material).distinct().forEach(this::addDerivatives);
        Surface lossier =
                stack.isCovered() && resistance(stack.cover(), reference) > resistance(stack.floor(), reference)
                        ? stack.cover()
                        : stack.floor();
        double perHertz = resistance(lossier, reference) / reference;
        if (perHertz > 0) {
            sets.add(new KernelSet(
                    mediumOf(stack.withLayers(layers(material -> new Complex[] {Complex.ONE, Complex.ONE})))
                            .at(reference),
                    frequency -> new Complex(0, resistance(lossier, frequency) / frequency / perHertz)));
        }
    }

    private static double resistance(Surface wall, double frequency) {
        return wall.impedance(frequency).getReal();
    }

    private LayeredMedium mediumOf(LayerStack stack) {
        return new LayeredMedium(stack, mesh.levels(), mesh.vias());
    }

    private void addDerivatives(MaterialModel material) {
        Permittivity value = material.permittivityAt(reference);
        if (!material.isDispersive()
                && value.x().getImaginary() == 0
                && value.y().getImaginary() == 0) {
            return;
        }
        var step = new Complex(1, STEP);
        if (value.isIsotropic()) {
            addDerivative(material, Permittivity::x, step, step);
        } else {
            addDerivative(material, Permittivity::x, step, Complex.ONE);
            addDerivative(material, Permittivity::y, Complex.ONE, step);
        }
    }

    private void addDerivative(MaterialModel varied, Function<Permittivity, Complex> part, Complex... factors) {
        List<Layer> layers =
                layers(material -> material.equals(varied) ? factors : new Complex[] {Complex.ONE, Complex.ONE});
        double base = part.apply(varied.permittivityAt(reference)).getReal();
        sets.add(new KernelSet(
                mediumOf(new LayerStack(layers, medium.stack().top(), Metal.PERFECT))
                        .at(reference),
                frequency -> change(base, part.apply(varied.permittivityAt(frequency)))));
    }

    /** It is taken in 1/ε, in which the potential of a charge is nearly linear. */
    private static Complex change(double base, Complex permittivity) {
        double ratio = base / permittivity.getReal();
        return new Complex(1 - ratio, ratio * permittivity.getImaginary() / permittivity.getReal()).divide(STEP);
    }

    /** The lossless layers, with their permittivities in the plane and across it multiplied. */
    private List<Layer> layers(Function<MaterialModel, Complex[]> factors) {
        var layers = new ArrayList<Layer>();
        for (Layer layer : medium.stack().layers()) {
            Permittivity value = layer.material().permittivityAt(reference);
            Complex inPlane =
                    factors.apply(layer.material())[0].multiply(value.x().getReal());
            Complex across =
                    factors.apply(layer.material())[1].multiply(value.y().getReal());
            layers.add(new Layer(
                    layer.name(),
                    layer.thickness(),
                    new Fixed(layer.material(), new Permittivity(inPlane, across, inPlane))));
        }
        return layers;
    }

    LayeredMedium medium() {
        return medium;
    }

    /** In rad/m. */
    double kappa() {
        return kappa;
    }

    /** In metres. */
    double range() {
        return new EwaldSplit(sets.get(0).kernels, kappa).range();
    }

    boolean isLossy() {
        return sets.stream().anyMatch(set -> set.weight.apply(reference).getImaginary() != 0);
    }

    int termCount() {
        return POWERS * sets.size();
    }

    /** The real or the imaginary part of each term's weight at a frequency in hertz. */
    double[] weights(double frequency, boolean imaginary) {
        double square = Math.pow(2 * Math.PI * frequency, 2) / C_SQUARED;
        double[] weights = new double[termCount()];
        for (int set = 0; set < sets.size(); set++) {
            Complex weight = sets.get(set).weight.apply(frequency);
            weights[POWERS * set] = imaginary ? weight.getImaginary() : weight.getReal();
            for (int n = 1; n < POWERS; n++) {
                weights[POWERS * set + n] = square * weights[POWERS * set + n - 1];
            }
        }
        return weights;
    }

    /** Returns a function of kt, for one thread, that gives the terms' kernels as [term][kernel of the medium]. */
    DoubleFunction<double[][]> spectrum() {
        List<EwaldSplit> splits = sets.stream()
                .map(set -> new EwaldSplit(set.kernels.copy(), kappa))
                .toList();
        double[][] series = new double[POWERS][2 * medium.size()];
        return kt -> {
            double[][] terms = new double[termCount()][medium.size()];
            for (int set = 0; set < splits.size(); set++) {
                splits.get(set).terms(kt * kt, 0, series);
                for (int k = 0; k < medium.size(); k++) {
                    int part = 2 * k + (set == 0 ? 0 : 1);
                    for (int n = 0; n < POWERS; n++) {
                        terms[POWERS * set + n][k] =
                                isElectric(medium, k) ? series[n][part] : n == 0 ? 0 : -C_SQUARED * series[n - 1][part];
                    }
                }
            }
            return terms;
        };
    }

    /** Whether a kernel is a gφ. In K every other is multiplied by −ω². */
    static boolean isElectric(LayeredMedium medium, int kernel) {
        int last = medium.levelCount() - 1;
        return last >= 0 && kernel >= medium.scalar(0, 0) && kernel <= medium.scalar(last, last);
    }
}
