package org.wavewright.solver.planar.internal.fill;

import java.util.List;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.integral.Image;
import org.wavewright.solver.planar.internal.medium.RadialTable;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/** The matrix jωZ of a layout on layers that have no sides, so that it radiates and sheds surface waves. Threads may share it. */
public final class OpenFill {
    /** κ over the largest wavenumber. With less, the short part would grow large at the top of the band. */
    private static final double PARTING = 0.6;

    private final StrataPairs pairs;
    private final NodeProducts products;
    private final double kappa;
    private final NearField near;
    private final SommerfeldPath path;

    /** @param reach the largest distance between any two points that will be asked for, in metres */
    public OpenFill(Basis basis, Mirror mirror, Nodes nodes, Band band, double reach, Runnable checkpoint) {
        pairs = new StrataPairs(band.medium());
        products = new NodeProducts(nodes, basis.size());
        kappa = PARTING * band.densest();
        var kernels = new ShortKernels(pairs, band, kappa, NearField.smallest(basis.mesh()));
        near = new NearField(basis, mirror, kernels, List.of(Image.SELF), band.highest(), checkpoint);
        path = new SommerfeldPath(band.densest(), reach, checkpoint);
    }

    /** The bytes of its tables, beside the matrices. */
    public static double tableBytes(Band band, double reach) {
        return SommerfeldPath.bytes(band.densest() * reach);
    }

    public Field at(SpectralKernels kernels) {
        return new Field(kernels);
    }

    /** The kernels in space at one frequency. */
    public final class Field {
        private final double frequency;
        private final Phasor[] amounts;
        private final RadialTable shortPart;
        private final SmoothKernels longPart;

        private Field(SpectralKernels kernels) {
            frequency = kernels.frequency();
            amounts = near.kernels().amounts(kernels);
            shortPart = near.kernels().combined(amounts);
            longPart = path.transform(pairs, kernels, kappa);
        }

        public SplitMatrix matrix(Runnable checkpoint) {
            SplitMatrix matrix = products.of(longPart, checkpoint);
            near.addTo(matrix, amounts, frequency);
            return matrix;
        }

        /**
         * The potentials of several sets of sources, in the units of jωZ. They are good only well clear of the sources.
         *
         * @param sources as [set][point, part]
         */
        public double[][] potentials(Points from, double[][] sources, Points to) {
            double[][] potentials = new double[sources.length][Points.PARTS * to.count()];
            double[] kernels = new double[StrataPairs.PARTS * to.count()];
            for (int source = 0; source < from.count(); source++) {
                if (isLive(sources, source)) {
                    fillKernels(from, source, to, kernels);
                    for (int set = 0; set < sources.length; set++) {
                        for (int part = 0; part < Points.PARTS; part += 2) {
                            int at = Points.PARTS * source + part;
                            addSource(sources[set][at], sources[set][at + 1], kernels, part, potentials[set]);
                        }
                    }
                }
            }
            return potentials;
        }

        private void fillKernels(Points from, int source, Points to, double[] kernels) {
            double[] kernel = new double[StrataPairs.PARTS];
            for (int i = 0; i < to.count(); i++) {
                double dx = to.x()[i] - from.x()[source];
                double dz = to.z()[i] - from.z()[source];
                double rho = Math.sqrt(dx * dx + dz * dz);
                int pair = StrataPairs.index(from.strata()[source], to.strata()[i]);
                if (rho > 0 && rho < shortPart.range()) {
                    shortPart.evaluate(rho, StrataPairs.PARTS * pair, StrataPairs.PARTS, kernel, 0);
                }
                longPart.addTo(kernel, pair, rho);
                for (int part = 0; part < StrataPairs.PARTS; part++) {
                    kernels[StrataPairs.PARTS * i + part] = kernel[part];
                    kernel[part] = 0;
                }
            }
        }
    }

    private static boolean isLive(double[][] sources, int point) {
        for (double[] set : sources) {
            for (int part = 0; part < Points.PARTS; part++) {
                if (set[Points.PARTS * point + part] != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void addSource(double re, double im, double[] kernels, int part, double[] potentials) {
        if (re != 0 || im != 0) {
            for (int k = Math.min(part, 2), at = part; k < kernels.length; k += StrataPairs.PARTS, at += Points.PARTS) {
                potentials[at] += re * kernels[k] - im * kernels[k + 1];
                potentials[at + 1] += re * kernels[k + 1] + im * kernels[k];
            }
        }
    }
}
