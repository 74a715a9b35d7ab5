package org.wavewright.solver.crosssection.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.ResizableDoubleArray;

/**
 * Where the panels of one face end. Every level of refinement samples the same smooth map, so that the error is a
 * smooth function of the level and can be extrapolated.
 */
final class Grading {
    private static final double LONGEST_STEP = 1.0 / 64;
    private static final double PANELS_PER_STEP = 0.02;

    private final Face face;
    /** Rising values of the argument of {@link #share}, and the panels needed up to each. */
    private final double[] arguments;

    private final double[] panelsSoFar;

    /** Integrates the density from each end to the middle, so that a symmetric face gets a symmetric mesh. */
    Grading(Face face, PanelDensity everywhere) {
        this.face = face;
        PanelDensity density = everywhere.along(face.line());
        double[] first = steps(density, false);
        double[] second = steps(density, true);
        arguments = Arrays.copyOf(first, first.length + second.length - 1);
        for (int i = 0; i < second.length; i++) {
            arguments[arguments.length - 1 - i] = 1 - second[i];
        }
        panelsSoFar = new double[arguments.length];
        for (int i = 1; i < arguments.length; i++) {
            double middle = (arguments[i - 1] + arguments[i]) / 2;
            panelsSoFar[i] = panelsSoFar[i - 1] + rate(density, middle) * (arguments[i] - arguments[i - 1]);
        }
    }

    Face face() {
        return face;
    }

    int count(int level) {
        return level * (int) Math.max(1, Math.round(total()));
    }

    List<Box> cut(int level) {
        int count = count(level);
        List<Box> panels = new ArrayList<>(count);
        double from = 0;
        int step = 1;
        for (int k = 1; k < count; k++) {
            double wanted = total() * k / count;
            while (panelsSoFar[step] < wanted) {
                step++;
            }
            double within = (wanted - panelsSoFar[step - 1]) / (panelsSoFar[step] - panelsSoFar[step - 1]);
            double to = share(arguments[step - 1] + within * (arguments[step] - arguments[step - 1]));
            panels.add(face.line().part(from, to));
            from = to;
        }
        panels.add(face.line().part(from, 1));
        return panels;
    }

    private double total() {
        return panelsSoFar[panelsSoFar.length - 1];
    }

    private double[] steps(PanelDensity density, boolean backwards) {
        var steps = new ResizableDoubleArray();
        double step = LONGEST_STEP / 16;
        for (double at = 0; at < 0.5; at += step) {
            steps.addElement(at);
            double ahead = at + step / 2;
            double allowed = PANELS_PER_STEP / rate(density, backwards ? 1 - ahead : ahead);
            step = Math.min(allowed, Math.min(2 * step, LONGEST_STEP));
        }
        steps.addElement(0.5);
        return steps.getElements();
    }

    /** Returns panels per unit of the argument, which stays finite at the corners. */
    private double rate(PanelDensity density, double argument) {
        Box line = face.line();
        double share = share(argument);
        double product = argument * (1 - argument);
        double sum = fourth(argument) + fourth(1 - argument);
        double slope = 4 * product * product * product / (sum * sum);
        return density.at(line.left() + share * line.width(), line.bottom() + share * line.height())
                * (line.width() + line.height())
                * slope;
    }

    private static double share(double argument) {
        return fourth(argument) / (fourth(argument) + fourth(1 - argument));
    }

    private static double fourth(double value) {
        double square = value * value;
        return square * square;
    }
}
