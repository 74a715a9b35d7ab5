package org.wavewright.ui.results.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.plot.SmithPlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.plot.Trace.Style;
import org.wavewright.ui.results.ShownResult;

/** Adds the curves of kept results to the plot of the same name. */
final class KeptTraces {
    private KeptTraces() {}

    static Plot addTo(Plot plot, List<ShownResult.Kept> kept) {
        var traces = new ArrayList<>(tracesOf(plot));
        for (ShownResult.Kept earlier : kept) {
            earlier.result().plots().stream()
                    .filter(candidate -> PlotContent.identityOf(candidate).equals(PlotContent.identityOf(plot)))
                    .forEach(candidate -> traces.addAll(asKept(tracesOf(candidate), earlier.label())));
        }
        if (plot instanceof LinePlot lines) {
            return new LinePlot(lines.name(), lines.title(), lines.x(), lines.y(), traces, lines.bands());
        }
        return plot instanceof SmithPlot ? new SmithPlot(plot.name(), plot.title(), traces) : plot;
    }

    static List<Trace> tracesOf(Plot plot) {
        if (plot instanceof LinePlot lines) {
            return lines.traces();
        }
        return plot instanceof SmithPlot smith ? smith.traces() : List.of();
    }

    /** Points beside lines are measurements, which would only be drawn twice. Areas would pile up on the present ones. */
    private static List<Trace> asKept(List<Trace> traces, String label) {
        boolean onlyPoints = traces.stream().allMatch(trace -> trace.style() == Style.MARKERS);
        return traces.stream()
                .filter(trace -> trace.style() != Style.STACKED)
                .filter(trace -> onlyPoints || trace.style() != Style.MARKERS)
                .map(trace -> trace.labelled(
                                trace.label().isEmpty() ? label : label + KeptPens.SEPARATOR + trace.label())
                        .styled(onlyPoints || trace.style() == Style.BARS ? Style.MARKERS : Style.DASHED))
                .toList();
    }
}
