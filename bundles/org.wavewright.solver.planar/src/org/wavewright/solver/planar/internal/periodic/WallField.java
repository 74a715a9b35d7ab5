package org.wavewright.solver.planar.internal.periodic;

import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;
import static org.wavewright.numerics.PhysicalConstants.MU_0;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.planar.internal.integral.Spectra;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;
import org.wavewright.solver.planar.internal.mesh.Mesh;
import org.wavewright.solver.planar.internal.mesh.Stratum;

/**
 * The magnetic field along a metal side wall, at all heights. The kernels give Hy of the TE part and D = ∇·E of the TM part,
 * taken in the plane, on each interface and level. Between two of those, each is a standing wave. By Maxwell's equations,
 *
 * <pre>kt² Hz = −j kz Hy′ − kx C,        C = (kt² w − jωε D′) / (kt² − k²),</pre>
 *
 * where C is the whole vertical current, w that of the vias, and ε and k are those of a vertical field.
 */
final class WallField {
    private final Mesh mesh;
    private final LayerStack stack;
    private final double highest;

    /** The floor, the interfaces and the levels, ascending. */
    private final double[] nodes;

    /** Its levels are those of the mesh, and then the nodes. */
    private final LayeredMedium medium;

    /** @param highest the largest wavenumber that will be summed, in rad/m */
    WallField(Mesh mesh, LayerStack stack, double highest) {
        this.mesh = mesh;
        this.stack = stack;
        this.highest = highest;
        double[] all = DoubleStream.concat(
                        IntStream.rangeClosed(0, stack.layers().size()).mapToDouble(stack::heightOf),
                        mesh.strata().stream().flatMapToDouble(each -> DoubleStream.of(each.low(), each.high())))
                .sorted()
                .toArray();
        nodes = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > 1e-8 * stack.height())
                .mapToDouble(i -> all[i])
                .toArray();
        double[] levels = DoubleStream.concat(DoubleStream.of(mesh.levels()), DoubleStream.of(nodes))
                .toArray();
        medium = new LayeredMedium(stack, levels, mesh.vias());
    }

    AtFrequency at(double frequency) {
        return new AtFrequency(medium.losslessAt(frequency));
    }

    /** For one thread. */
    final class AtFrequency {
        private final SpectralKernels kernels;

        private AtFrequency(SpectralKernels kernels) {
            this.kernels = kernels;
        }

        /** In rad/m. */
        double largestWavenumber() {
            return kernels.largestWavenumber();
        }

        Harmonic harmonic(double kz, int walls) {
            var bands = new ArrayList<WallBand>();
            int layer = 0;
            for (int node = 1; node < nodes.length; node++) {
                while (layer < stack.layers().size()
                        && stack.heightOf(layer + 1) < (nodes[node - 1] + nodes[node]) / 2) {
                    layer++;
                }
                double inPlane = 1;
                double normal = 1;
                if (layer < stack.layers().size()) {
                    var permittivity = stack.layers().get(layer).material().permittivityAt(kernels.frequency());
                    inPlane = permittivity.x().getReal();
                    normal = permittivity.y().getReal();
                }
                bands.add(new WallBand(nodes[node] - nodes[node - 1], inPlane, normal, highest, walls));
            }
            if (stack.top() == Boundary.OPEN) {
                double slowest = Math.sqrt(kz * kz - Math.pow(kernels.vacuumWavenumber(), 2));
                bands.add(new WallBand(8 / slowest, 1, 1, highest, walls));
            }
            return new Harmonic(kernels, kz, bands);
        }
    }

    /** The field of one space harmonic, to which the side modes are added. */
    final class Harmonic {
        private final SpectralKernels kernels;
        private final double kz;
        private final double omega;
        private final List<WallBand> bands;
        private final double[] values = new double[2 * medium.size()];

        private Harmonic(SpectralKernels kernels, double kz, List<WallBand> bands) {
            this.kernels = kernels;
            this.kz = kz;
            this.bands = bands;
            omega = 2 * Math.PI * kernels.frequency();
        }

        /**
         * @param sources the transforms of the current, as [stratum][part][real or imaginary part]
         * @param onWalls the weight of the mode on each wall
         */
        void add(double kx, double[][][] sources, double[] onWalls) {
            double square = kx * kx + kz * kz;
            double vacuum = Math.pow(kernels.vacuumWavenumber(), 2);
            kernels.evaluate(square, values);
            Phasor[] below = onNode(0, kx, sources);
            for (int i = 0; i < bands.size(); i++) {
                WallBand band = bands.get(i);
                Phasor[] above = onNode(i + 1, kx, sources);
                double decay = square - vacuum * band.normal;
                double perCurrent = -kx / (square * decay);
                band.addTransverseElectric(square - vacuum * band.inPlane, below[0], above[0], -kz / square, onWalls);
                band.addTransverseMagnetic(
                        decay * band.inPlane / band.normal,
                        below[1].timesJ(-omega * EPSILON_0 * band.normal * perCurrent),
                        above[1].timesJ(-omega * EPSILON_0 * band.normal * perCurrent),
                        upwards(i, sources).times(square * perCurrent),
                        onWalls);
                below = above;
            }
        }

        /** The integral of |H|² over the height of all walls. */
        double square() {
            return bands.stream().mapToDouble(WallBand::square).sum();
        }

        /** Hy and D, which have died out above the last node. */
        private Phasor[] onNode(int node, double kx, double[][][] sources) {
            Phasor magnetic = Phasor.ZERO;
            Phasor divergence = Phasor.ZERO;
            int levels = medium.levelCount() - nodes.length;
            double square = kx * kx + kz * kz;
            for (int stratum = 0; stratum < sources.length && node < nodes.length; stratum++) {
                Phasor scalar = phasor(sources[stratum][Spectra.SCALAR]);
                if (stratum < levels) {
                    double vector = values[2 * medium.vector(levels + node, stratum)];
                    Phasor curl = phasor(sources[stratum][Spectra.ALONG])
                            .times(kx)
                            .plus(phasor(sources[stratum][Spectra.ACROSS]).timesJ(-kz));
                    magnetic = magnetic.plus(curl.times(vector / MU_0));
                    divergence = divergence
                            .plus(scalar.timesJ(square / omega * values[2 * medium.scalar(levels + node, stratum)]))
                            .plus(spreading(stratum, sources).timesJ(-omega * vector));
                } else {
                    double mixed = values[2 * medium.mixed(levels + node, stratum - levels)];
                    divergence = divergence.plus(scalar.timesJ(-omega * square * mixed));
                }
            }
            return new Phasor[] {magnetic, divergence};
        }

        /** ∇·J on a level, which is its scalar part less that of the vias that end there. */
        private Phasor spreading(int level, double[][][] sources) {
            double height = mesh.strata().get(level).low();
            Phasor sum = phasor(sources[level][Spectra.SCALAR]);
            for (int stratum = 0; stratum < sources.length; stratum++) {
                Stratum via = mesh.strata().get(stratum);
                if (via.isVia()) {
                    int arriving = (via.high() == height ? 1 : 0) - (via.low() == height ? 1 : 0);
                    sum = sum.plus(phasor(sources[stratum][Spectra.SCALAR]).times(arriving));
                }
            }
            return sum;
        }

        private Phasor upwards(int band, double[][][] sources) {
            Phasor sum = Phasor.ZERO;
            for (int stratum = 0; stratum < sources.length && band + 1 < nodes.length; stratum++) {
                Stratum via = mesh.strata().get(stratum);
                double middle = (nodes[band] + nodes[band + 1]) / 2;
                if (via.low() < middle && middle < via.high()) {
                    sum = sum.plus(phasor(sources[stratum][Spectra.SCALAR]));
                }
            }
            return sum;
        }
    }

    private static Phasor phasor(double[] parts) {
        return new Phasor(parts[0], parts[1]);
    }
}
