package org.wavewright.solver.planar.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.integral.Image;
import org.wavewright.solver.planar.internal.integral.Spectra;
import org.wavewright.solver.planar.internal.medium.EwaldSplit;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/**
 * The matrix jωZ of a layout between four metal walls. The short part of the kernels is summed over images in the walls, and
 * the long part over the harmonics of the box. Threads may share it.
 */
public final class BoxFill {
    /** The harmonics end at so many κ, and at so many times the largest wavenumber. */
    private static final double LAST = 4.5;

    /** @param transforms of the unknowns, as [scalar part, Jx or Jz][stratum][unknown], with the harmonic's norm in them */
    private record Harmonic(double ktSquared, double[][][] transforms) {}

    /** How many terms are added to a row while it is in the cache. */
    private static final int BATCH = 16;

    private final StrataPairs pairs;
    private final int size;
    private final int copies;
    private final double kappa;
    private final NearField near;
    private final List<Harmonic> harmonics;

    public BoxFill(Basis basis, Mirror mirror, Span x, Span z, Band band, Runnable checkpoint) {
        pairs = new StrataPairs(band.medium());
        size = basis.size();
        copies = mirror.copies();
        kappa = kappa(x, z, band);
        var kernels = new ShortKernels(pairs, band, kappa, NearField.smallest(basis.mesh()));
        near = new NearField(basis, mirror, kernels, images(x, z, kernels.range()), band.highest(), checkpoint);
        double last = LAST * Math.max(kappa, band.densest());
        var spectra = new Spectra(basis, last);
        harmonics = IntStream.rangeClosed(0, (int) (last * x.length() / Math.PI))
                .parallel()
                .filter(m -> copies == 1 || m % 2 == 1)
                .mapToObj(m -> row(spectra, x, z, m, last, checkpoint))
                .flatMap(List::stream)
                .toList();
    }

    /** About how many harmonics it would sum. */
    public static double harmonics(Span x, Span z, Band band) {
        double last = LAST * Math.max(kappa(x, z, band), band.densest());
        return (last * x.length() / Math.PI + 1) * (last * z.length() / Math.PI + 1) * Math.PI / 4;
    }

    private static double kappa(Span x, Span z, Band band) {
        double forImages = Math.max(10 / Math.sqrt(x.length() * z.length()), 4 / Math.min(x.length(), z.length()));
        return Math.max(band.densest(), forImages);
    }

    private static List<Image> images(Span x, Span z, double range) {
        var images = new ArrayList<Image>();
        int acrossX = 1 + (int) (range / x.length());
        int acrossZ = 1 + (int) (range / z.length());
        for (int i = -acrossX; i <= acrossX; i++) {
            for (int j = -acrossZ; j <= acrossZ; j++) {
                int signX = i % 2 == 0 ? 1 : -1;
                int signZ = j % 2 == 0 ? 1 : -1;
                images.add(new Image(signX, shift(x, i), signZ, shift(z, j), signX * signZ));
            }
        }
        return images;
    }

    /** For the copy of the box that lies so many boxes along. */
    private static double shift(Span walls, int boxes) {
        return boxes * walls.length() + (boxes % 2 == 0 ? 0 : walls.low() + walls.high());
    }

    private List<Harmonic> row(Spectra spectra, Span x, Span z, int m, double last, Runnable checkpoint) {
        var row = new ArrayList<Harmonic>();
        double kx = m * Math.PI / x.length();
        Spectra.Wave across = spectra.alongX(kx, kx * x.low() + Math.PI / 2);
        for (int n = m == 0 ? 1 : 0; Math.hypot(kx, n * Math.PI / z.length()) <= last; n++) {
            checkpoint.run();
            double kz = n * Math.PI / z.length();
            double[][][][] all = spectra.transform(across, spectra.alongZ(kz, kz * z.low()), 0);
            double norm = copies * Math.sqrt((m * n == 0 ? 2 : 4) / (x.length() * z.length()));
            double[][][] transforms = new double[3][pairs.strata()][size];
            for (int stratum = 0; stratum < pairs.strata(); stratum++) {
                SplitMatrix.add(transforms[0][stratum], m == 0 ? 0 : norm, all[stratum][Spectra.SCALAR][1], size);
                SplitMatrix.add(transforms[1][stratum], norm, all[stratum][Spectra.ACROSS][1], size);
                SplitMatrix.add(transforms[2][stratum], m == 0 ? 0 : norm, all[stratum][Spectra.ALONG][0], size);
            }
            row.add(new Harmonic(kx * kx + kz * kz, transforms));
        }
        return row;
    }

    public SplitMatrix matrix(SpectralKernels kernels, Runnable checkpoint) {
        var matrix = new SplitMatrix(size);
        var split = new EwaldSplit(kernels, kappa);
        double[] spectral = new double[2 * pairs.medium().size()];
        double[] arranged = new double[StrataPairs.PARTS * pairs.count()];
        var terms = new ArrayList<double[][]>();
        for (Harmonic harmonic : harmonics) {
            split.longPart(harmonic.ktSquared, 0, spectral);
            pairs.arrange(spectral, kernels.frequency(), arranged);
            for (int component = 0; component < 3; component++) {
                for (int stratum = 0; stratum < pairs.strata(); stratum++) {
                    terms.add(term(harmonic.transforms[component], stratum, arranged, component == 0 ? 0 : 2));
                }
            }
            if (terms.size() >= BATCH) {
                checkpoint.run();
                addLowerHalf(matrix, terms);
            }
        }
        addLowerHalf(matrix, terms);
        for (int i = 0; i < size; i++) {
            matrix.re()[i][i] /= 2;
            matrix.im()[i][i] /= 2;
        }
        matrix.addTranspose();
        near.addTo(matrix, near.kernels().amounts(kernels), kernels.frequency());
        return matrix;
    }

    /** The transforms on one stratum, and the real and imaginary part, if any, of all unknowns' potentials there. */
    private double[][] term(double[][] transforms, int stratum, double[] arranged, int firstPart) {
        double[][] term = {transforms[stratum], new double[size], new double[size]};
        boolean isReal = true;
        for (int source = 0; source < transforms.length; source++) {
            int at = StrataPairs.PARTS * StrataPairs.index(stratum, source) + firstPart;
            SplitMatrix.add(term[1], arranged[at], transforms[source], size);
            SplitMatrix.add(term[2], arranged[at + 1], transforms[source], size);
            isReal &= Math.abs(arranged[at + 1]) <= 1e-13 * Math.abs(arranged[at]);
        }
        return isReal ? Arrays.copyOf(term, 2) : term;
    }

    private void addLowerHalf(SplitMatrix matrix, List<double[][]> terms) {
        for (int row = 0; row < size; row++) {
            for (double[][] term : terms) {
                SplitMatrix.add(matrix.re()[row], term[0][row], term[1], row + 1);
                if (term.length > 2) {
                    SplitMatrix.add(matrix.im()[row], term[0][row], term[2], row + 1);
                }
            }
        }
        terms.clear();
    }
}
