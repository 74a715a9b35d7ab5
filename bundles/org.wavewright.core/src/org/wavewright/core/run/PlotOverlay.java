package org.wavewright.core.run;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.SmithPlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Result;

/** Draws the curves of other analyses in the like-named plots of one. */
public final class PlotOverlay {
    private PlotOverlay() {}

    public static Outcome of(Outcome own, List<Outcome> others) {
        if (others.isEmpty()) {
            return own;
        }
        Result.Builder result = own.result().toBuilder();
        for (Plot plot : own.result().plots()) {
            var added = new ArrayList<Trace>();
            for (Outcome other : others) {
                for (Plot candidate : other.result().plots()) {
                    if (matches(plot, candidate)) {
                        added.addAll(named(candidate, other.name()));
                    }
                }
            }
            if (!added.isEmpty()) {
                added.addAll(0, named(plot, own.name()));
                result.plot(
                        plot instanceof LinePlot lines
                                ? new LinePlot(lines.name(), lines.title(), lines.x(), lines.y(), added, lines.bands())
                                : new SmithPlot(plot.name(), plot.title(), added));
            }
        }
        return own.with(result.build());
    }

    private static boolean matches(Plot a, Plot b) {
        boolean sameAxes = a instanceof LinePlot first && b instanceof LinePlot second
                ? first.x().unit().equals(second.x().unit())
                        && first.y().unit().equals(second.y().unit())
                : a instanceof SmithPlot && b instanceof SmithPlot;
        return sameAxes && a.name().equals(b.name());
    }

    private static List<Trace> named(Plot plot, String analysis) {
        List<Trace> traces = plot instanceof LinePlot lines ? lines.traces() : ((SmithPlot) plot).traces();
        return traces.stream()
                .filter(trace -> trace.style() != Trace.Style.STACKED)
                .map(trace -> trace.labelled(trace.label().isEmpty() ? analysis : analysis + ": " + trace.label()))
                .toList();
    }
}
