package org.wavewright.solver.crosssection.internal.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.crosssection.internal.layered.Ladder.End;
import org.wavewright.solver.crosssection.internal.layered.Ladder.Means;
import org.wavewright.solver.crosssection.internal.mesh.Box;
import org.wavewright.solver.crosssection.internal.mesh.PermittivityProfile;

/** The potential of free charges in a stack at the points of a grid, for pictures. Loss is left out. */
public final class LayeredGrid {
    private LayeredGrid() {}

    /**
     * Returns volts, indexed by pattern, y and x.
     *
     * @param charges for each pattern, that of each source over 2π ε0
     * @param xs at least two rising positions
     */
    public static double[][][] sample(
            PermittivityProfile stack,
            List<Box> sources,
            double[][] charges,
            double[] xs,
            double[] ys,
            Runnable checkpoint) {
        List<Box> items = new ArrayList<>(sources);
        Arrays.stream(xs).forEach(x -> items.add(new Box(x, 0, x, 0)));
        Arrays.stream(ys)
                .forEach(y -> items.add(new Box(0, Math.min(y, stack.ceiling()), 0, Math.min(y, stack.ceiling()))));
        var spectrum = new Spectrum(stack, items, xs[1] - xs[0], Spectrum.ROUGH);
        var along = new Means(spectrum.across);
        List<Means> rows =
                Arrays.stream(ys).mapToObj(y -> new Means(spectrum.upwards)).toList();
        int[] levels = Arrays.stream(spectrum.upwards.ofItem, 0, sources.size())
                .distinct()
                .toArray();
        double[][][] volts = new double[charges.length][ys.length][xs.length];
        for (int term = 0; term < spectrum.count(); term++) {
            checkpoint.run();
            Ladder through = spectrum.throughLayers(term, 0);
            for (int j = 0; j < ys.length; j++) {
                through.solveAll(spectrum.upwards.ofItem[sources.size() + xs.length + j], rows.get(j));
            }
            Ladder sideways = spectrum.alongLayers(term, End.OPEN);
            Phasor weight = spectrum.weight(term);
            for (int i = 0; i < xs.length; i++) {
                sideways.solveAll(spectrum.across.ofItem[sources.size() + i], along);
                for (int pattern = 0; pattern < charges.length; pattern++) {
                    double[] sums = byLevel(spectrum, charges[pattern], along, weight);
                    for (int j = 0; j < ys.length; j++) {
                        volts[pattern][j][i] += realProduct(sums, rows.get(j).values, levels);
                    }
                }
            }
        }
        return volts;
    }

    /** Adds up the sources that share a vertical span, which are many in a row of conductors. */
    private static double[] byLevel(Spectrum spectrum, double[] charges, Means along, Phasor weight) {
        double[] sums = new double[2 * spectrum.upwards.count()];
        for (int source = 0; source < charges.length; source++) {
            Phasor share = along.at(spectrum.across.ofItem[source]).times(weight);
            sums[2 * spectrum.upwards.ofItem[source]] += charges[source] * share.re();
            sums[2 * spectrum.upwards.ofItem[source] + 1] += charges[source] * share.im();
        }
        return sums;
    }

    private static double realProduct(double[] first, double[] second, int[] indices) {
        double sum = 0;
        for (int index : indices) {
            sum += first[2 * index] * second[2 * index] - first[2 * index + 1] * second[2 * index + 1];
        }
        return sum;
    }
}
