package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.result.Result;
import org.wavewright.testing.Solve;

class SweepPlotsTest {
    @Test
    void aFamilyShowsTheBranchesThatTheSolversPlotShows() {
        Result result = Solve.named(Solve.example("meander.wws"), "widths");
        assertEquals(List.of(17, 17), pointsOfFirstMember(result, "dispersion"));
        assertEquals(List.of(17), pointsOfFirstMember(result, "velocity"));
    }

    private static List<Integer> pointsOfFirstMember(Result result, String name) {
        var plot = (LinePlot) result.plots().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertEquals(4, plot.traces().size());
        return plot.traces().get(0).curves().stream()
                .map(curve -> curve.x().length)
                .toList();
    }
}
