package org.wavewright.core.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.translation.LossBudget;

class LossUnitTest {
    private final Table budget = Table.builder(
                    "loss_budget",
                    "Loss budget",
                    Column.text("mode", "Mode").asKey(),
                    Column.number("frequency_hz", "Frequency", "Hz").asKey(),
                    Column.number("conductor_db_per_m", "Conductor", "dB/m"),
                    Column.number("radiation_db_per_m", "Radiation", "dB/m"),
                    Column.number("dielectric_db_per_m", "Dielectric", "dB/m"))
            .row("odd", 1e9, 10, 0, 30)
            .row("odd", 2e9, 20, null, 80)
            .row("even", 1e9, 0, 0, 0)
            .row("even", 2e9, 0, 0, 0)
            .build();

    @Test
    void aBudgetStacksTheCausesThatThereAreUnderTheirTotal() {
        var plots = LossBudget.plots(budget);

        assertEquals(
                List.of("Loss budget, odd mode"),
                plots.stream().map(plot -> plot.title()).toList());
        List<Trace> traces = ((LinePlot) plots.get(0)).traces();
        assertEquals(
                List.of("Total", "Conductor", "Dielectric"),
                traces.stream().map(Trace::label).toList());
        assertArrayEquals(new double[] {40, 100}, traces.get(0).curves().get(0).y());
    }

    @Test
    void anInchLosesItsShareOfAMetre() {
        Result result = Result.builder(ErrorEstimate.of(0, "exact"))
                .table(budget)
                .figure("loss_db_per_m", "Loss", 100, "dB/m")
                .plot(LossBudget.plots(budget).get(0))
                .build();

        Result shown = LossUnit.PER_INCH.shown(result);

        assertEquals("2.54 dB/inch", shown.figures().get(0).text());
        assertEquals(budget.columnNames(), shown.tables().get(0).columnNames());
        assertEquals(0.254, shown.tables().get(0).number(0, "conductor_db_per_m"), 1e-15);
        assertEquals(1e9, shown.tables().get(0).number(0, "frequency_hz"));
        var plot = (LinePlot) shown.plots().get(0);
        assertEquals("dB/inch", plot.y().unit());
        assertEquals("attenuation_db_per_inch", plot.traces().get(0).y());
        assertArrayEquals(
                new double[] {1.016, 2.54}, plot.traces().get(0).curves().get(0).y(), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({"dB/inch, PER_INCH", "DB/IN, PER_INCH", "cm, PER_CENTIMETRE", "db/m, PER_METRE", "dB/ft,"})
    void aUnitIsFoundAsPeopleTypeIt(String typed, LossUnit unit) {
        assertEquals(Optional.ofNullable(unit), LossUnit.find(typed));
    }
}
