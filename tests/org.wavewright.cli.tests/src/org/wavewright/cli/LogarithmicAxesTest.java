package org.wavewright.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.run.Designs;
import org.wavewright.model.Design;
import org.wavewright.model.Scale;
import org.wavewright.model.Sweep;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;

class LogarithmicAxesTest {
    /** The swept quantity is logarithmic on whichever axis it lies, and no other becomes so. */
    @ParameterizedTest
    @CsvSource({
        "circuit_low_pass.wws, delay, true, false",
        "comb_x_band.wws, dispersion, false, true",
        "delay_line.wws, retardation, true, false",
        "meander.wws, dispersion, true, false",
        "meander.wws, velocity, false, false",
        "ridged_guide.wws, dispersion, true, false",
        "ridged_guide.wws, field_cut, false, false"
    })
    void everySolverPlotsALogarithmicSweepSo(String example, String name, boolean x, boolean y) {
        Design design = Designs.open(Checkout.example(example));
        Sweep sweep = design.getAnalyses().get(0).getSweep();
        sweep.setScale(Scale.LOGARITHMIC);
        sweep.setStep("");
        sweep.setPoints("3");

        var plot = (LinePlot) Solve.first(Values.of(design)).plots().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertEquals(List.of(x, y), List.of(plot.x().logarithmic(), plot.y().logarithmic()));
    }
}
