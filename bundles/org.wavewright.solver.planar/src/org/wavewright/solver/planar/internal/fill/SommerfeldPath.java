package org.wavewright.solver.planar.internal.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;
import org.wavewright.solver.planar.internal.medium.EwaldSplit;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/**
 * Takes the long part of the kernels into space, on a path just above their poles and branch points. One path serves a whole
 * band, so its Bessel functions are found once. What lies beyond the poles is parted off smoothly, and matters only nearby.
 */
final class SommerfeldPath {
    /** The step of the table in ρ, times the largest wavenumber k. */
    private static final double STEP = 0.25;

    /** In units of k: where the two parts meet, and where the second ends, by when it has fallen to 10⁻⁴ of the kernel. */
    private static final double PARTING = 1.8;

    private static final double END = 4.6;
    private static final double BLUR = 0.06;
    private static final double OVERLAP = 10 * BLUR;

    /** In units of 1/k: how far the second part reaches. */
    private static final double NEARBY = 40;

    private static final double[][] GAUSS = GaussLegendre.onUnitInterval(6);

    /** A point of the path, with J0(kt ρ) kt dkt / 2π at each distance as far as it matters. */
    private record Node(Phasor ktSquared, double[] re, double[] im) {}

    private final double densest;
    private final int distances;
    private final List<Node> nodes = new ArrayList<>();

    /**
     * @param densest the largest wavenumber k in the band, in rad/m
     * @param reach the largest distance, in metres
     */
    SommerfeldPath(double densest, double reach, Runnable checkpoint) {
        this.densest = densest;
        double far = Math.max(NEARBY, reach * densest);
        distances = (int) (far / STEP) + 4;
        double height = 2 / far;
        Phasor corner = new Phasor(height, height);
        // The poles of the lowest frequencies crowd towards the origin.
        for (double share = 1; share > 1e-4; share /= 8) {
            addLeg(corner.times(share / 8), corner.times(share), 1, false);
        }
        addLeg(corner, new Phasor(1.1, height), 2 * height, false);
        checkpoint.run();
        addLeg(new Phasor(1.1, height), new Phasor(PARTING + OVERLAP, height), Math.min(0.2, 7 / far), false);
        addLeg(new Phasor(PARTING - OVERLAP, 0), new Phasor(END + OVERLAP, 0), 7 / NEARBY, true);
    }

    /** The bytes that it takes for a reach of so many radians. */
    static double bytes(double radians) {
        return 16 * (radians / STEP) * (3 * radians + 50);
    }

    /** Its ends and its longest panel are in units of k. */
    private void addLeg(Phasor from, Phasor to, double longest, boolean isSecondPart) {
        int panels = (int) Math.ceil(to.minus(from).abs() / longest);
        Phasor step = to.minus(from).times(1.0 / panels);
        int count = isSecondPart ? (int) (NEARBY / STEP) : distances;
        nodes.addAll(IntStream.range(0, panels * GAUSS[0].length)
                .parallel()
                .mapToObj(point -> {
                    int own = point % GAUSS[0].length;
                    Phasor kt = from.plus(step.times(point / GAUSS[0].length + GAUSS[0][own]));
                    Phasor share = isSecondPart ? below(END, kt).minus(below(PARTING, kt)) : below(PARTING, kt);
                    double weight = GAUSS[1][own] * densest * densest / (2 * Math.PI);
                    return node(kt, kt.times(step).times(share).times(weight), count);
                })
                .toList());
    }

    private static Phasor below(double edge, Phasor kt) {
        return Phasor.ONE
                .plus(kt.minus(new Phasor(edge, 0)).times(1 / BLUR).exp())
                .inverse();
    }

    private Node node(Phasor kt, Phasor weight, int count) {
        var node = new Node(kt.times(kt).times(densest * densest), new double[count], new double[count]);
        BesselRow.fill(kt.times(STEP), weight, node.re, node.im);
        return node;
    }

    SmoothKernels transform(StrataPairs pairs, SpectralKernels kernels, double kappa) {
        var split = new EwaldSplit(kernels, kappa);
        double[] spectral = new double[2 * pairs.medium().size()];
        double[] arranged = new double[StrataPairs.PARTS * pairs.count()];
        double[][] sums = new double[arranged.length][distances];
        for (Node node : nodes) {
            split.longPart(node.ktSquared.re(), node.ktSquared.im(), spectral);
            pairs.arrange(spectral, kernels.frequency(), arranged);
            for (int k = 0; k < arranged.length; k += 2) {
                add(sums[k], arranged[k], node.re, -arranged[k + 1], node.im);
                add(sums[k + 1], arranged[k + 1], node.re, arranged[k], node.im);
            }
        }
        return new SmoothKernels(sums, STEP / densest);
    }

    private static void add(double[] sum, double a, double[] first, double b, double[] second) {
        for (int i = 0; i < first.length; i++) {
            sum[i] += a * first[i] + b * second[i];
        }
    }
}
