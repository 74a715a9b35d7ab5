package org.wavewright.solver.planar.internal.feed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.special.BesselSequence;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;

/**
 * Weights that turn a kernel at a few wavenumbers kx across a feed into its matrix between the functions
 * T_n(u) / (π a √(1 − u²)) of the strips, whose transforms are jⁿ J_n(kx a). The kernel is interpolated between those nodes and
 * the transforms are integrated finely, once for all frequencies.
 */
final class FeedSpectrum {
    private static final int NODES = 6;
    private static final double GROWTH = 3;
    private static final double[][] PANEL = GaussLegendre.onUnitInterval(NODES);

    /** In radians over the distance that matters: where an oscillating product has faded. */
    private static final double FADED = 90;

    private static final double MOST_RADIANS = 4e4;

    /** The nodes, in rad/m. */
    final double[] wavenumbers;

    /** As [node][row × size + column], for charges and currents along the feed. */
    final double[][] along;

    /** The same for the currents across it whose divergence those functions are. */
    final double[][] across;

    private final List<Strip> strips;
    private final int terms;
    private final int size;
    private final Optional<Span> walls;

    /** How many of a box's first harmonics are nodes themselves, since the kernels may have poles among them. */
    private final int direct;

    private final double[] stops;

    /** @param densest the largest wavenumber of any layer in the band, in rad/m */
    FeedSpectrum(List<Strip> strips, int terms, Optional<Span> walls, LayeredMedium medium, double densest) {
        this.strips = strips;
        this.terms = terms;
        this.walls = walls;
        size = strips.size() * terms;
        double pitch = walls.map(span -> Math.PI / span.length()).orElse(0.0);
        direct = walls.isPresent() ? NODES + (int) (3 * densest / pitch) : 0;
        double narrowest = strips.stream().mapToDouble(Strip::halfWidth).min().orElseThrow();
        double last = Math.max(3 * FADED / narrowest, 12 / medium.shortestDistance());
        DoubleStream.Builder ends = DoubleStream.builder();
        if (walls.isEmpty()) {
            ends.add(0);
        }
        double first = walls.isPresent()
                ? (direct - 0.5) * pitch
                : Math.min(0.05 * densest, 0.3 / medium.stack().height());
        for (double stop = first; stop < GROWTH * Math.max(last, GROWTH * first); stop *= GROWTH) {
            ends.add(stop);
        }
        stops = ends.build().toArray();
        wavenumbers = new double[direct + NODES * (stops.length - 1)];
        Arrays.setAll(wavenumbers, node -> node < direct ? node * pitch : nodeAt(node - direct));
        along = new double[wavenumbers.length][size * size];
        across = new double[wavenumbers.length][size * size];
        for (int a = 0; a < strips.size(); a++) {
            for (int b = 0; b <= a; b++) {
                addPair(a, b, pitch);
            }
            addMean(a);
        }
    }

    private double nodeAt(int index) {
        int panel = index / NODES;
        return stops[panel] + PANEL[0][index % NODES] * (stops[panel + 1] - stops[panel]);
    }

    private void addPair(int a, int b, double pitch) {
        Strip one = strips.get(a);
        Strip other = strips.get(b);
        double spread = Math.abs(one.centre() - other.centre()) + one.halfWidth() + other.halfWidth();
        double end = Math.min(stops[stops.length - 1], endOf(a, b, spread));
        if (walls.isPresent()) {
            for (int m = 0; m * pitch < end; m++) {
                addProduct(a, b, m * pitch, (m == 0 ? 1 : 2) * pitch / Math.PI * kept(m * pitch / end), m);
            }
            return;
        }
        for (int panel = 0; stops[panel] < end; panel++) {
            double length = Math.min(end, stops[panel + 1]) - stops[panel];
            int parts = 1 + (int) (length * spread / 5);
            for (int point = 0; point < parts * NODES; point++) {
                double kx = stops[panel] + (point / NODES + PANEL[0][point % NODES]) * length / parts;
                addProduct(a, b, kx, PANEL[1][point % NODES] * length / parts / Math.PI * kept(kx / end), direct);
            }
        }
    }

    private double endOf(int a, int b, double spread) {
        Strip one = strips.get(a);
        double nearest = a == b ? one.halfWidth() : one.distanceTo(strips.get(b));
        if (a == b && walls.isPresent()) {
            Span box = walls.get();
            double clear = Math.min(
                    one.across().low() - box.low(), box.high() - one.across().high());
            nearest = Math.min(nearest, 2 * clear);
        }
        return Math.min(FADED / nearest, MOST_RADIANS / spread);
    }

    /** A smooth step from 1 at a third down to 0 at 1. */
    private static double kept(double share) {
        double t = Math.max(0, Math.min(1, 1.5 * share - 0.5));
        return 1 - t * t * t * (10 - 15 * t + 6 * t * t);
    }

    private void addProduct(int a, int b, double kx, double weight, int harmonic) {
        double[] one = transform(strips.get(a), kx);
        double[] other = a == b ? one : transform(strips.get(b), kx);
        double[] product = new double[terms * terms];
        for (int m = 0; m < terms; m++) {
            for (int n = 0; n < terms; n++) {
                double cosines = walls.isPresent() ? 0 : one[2 * m] * other[2 * n];
                product[m * terms + n] = weight * (cosines + one[2 * m + 1] * other[2 * n + 1]);
            }
        }
        if (kx == 0) {
            // Between walls only a current across has a mean, and only the first of them.
            product[terms + 1] =
                    weight * strips.get(a).halfWidth() * strips.get(b).halfWidth() / 4;
            spread(a, b, product, 0, 0, 1);
        } else if (harmonic < direct) {
            spread(a, b, product, harmonic, 1, 1 / (kx * kx));
        } else {
            interpolate(a, b, product, kx);
        }
    }

    /** Where a strip's own product has been faded out, its mean takes over: 1/(π kx a) for orders of one parity. */
    private void addMean(int a) {
        double half = strips.get(a).halfWidth();
        double end = Math.min(stops[stops.length - 1], endOf(a, a, 2 * half));
        double[] product = new double[terms * terms];
        for (int panel = 0; panel + 1 < stops.length; panel++) {
            double length = (stops[panel + 1] - stops[panel]) / 4;
            for (int point = 0; point < 4 * NODES && stops[panel + 1] > end / 3; point++) {
                double kx = stops[panel] + (point / NODES + PANEL[0][point % NODES]) * length;
                fillMean(product, PANEL[1][point % NODES] * length * (1 - kept(kx / end)) / (kx * half));
                interpolate(a, a, product, kx);
            }
        }
        int last = wavenumbers.length - 1;
        fillMean(product, wavenumbers[last] / (stops[stops.length - 1] * half));
        spread(a, a, product, last, 1, 0);
    }

    private void fillMean(double[] product, double value) {
        for (int k = 0; k < product.length; k++) {
            product[k] = (k / terms + k % terms) % 2 == 0 ? value / (Math.PI * Math.PI) : 0;
        }
    }

    /** The real and imaginary part of each function's transform, about the first wall if there is one. */
    private double[] transform(Strip strip, double kx) {
        double[] bessel = BesselSequence.j(terms - 1, kx * strip.halfWidth());
        var turn = new Phasor(0, kx * (strip.centre() - walls.map(Span::low).orElse(0.0))).exp();
        double[] parts = new double[2 * terms];
        for (int n = 0; n < terms; n++) {
            parts[2 * n] = bessel[n] * turn.re();
            parts[2 * n + 1] = bessel[n] * turn.im();
            turn = turn.timesJ(1);
        }
        return parts;
    }

    /** Beyond the first panel it is kx times the kernel that is interpolated, since that levels off. */
    private void interpolate(int a, int b, double[] product, double kx) {
        int found = Arrays.binarySearch(stops, kx);
        int panel = Math.min(stops.length - 2, found >= 0 ? found : -found - 2);
        int first = direct + panel * NODES;
        for (int node = first; node < first + NODES; node++) {
            double share = stops[panel] > 0 ? wavenumbers[node] / kx : 1;
            for (int other = first; other < first + NODES; other++) {
                share *= other == node ? 1 : (kx - wavenumbers[other]) / (wavenumbers[node] - wavenumbers[other]);
            }
            spread(a, b, product, node, share, share / (kx * kx));
        }
    }

    private void spread(int a, int b, double[] product, int node, double forAlong, double forAcross) {
        for (int m = 0; m < terms; m++) {
            for (int n = 0; n < terms; n++) {
                int entry = (a * terms + m) * size + b * terms + n;
                along[node][entry] += forAlong * product[m * terms + n];
                across[node][entry] += m > 0 && n > 0 ? forAcross * product[m * terms + n] : 0;
            }
        }
    }
}
