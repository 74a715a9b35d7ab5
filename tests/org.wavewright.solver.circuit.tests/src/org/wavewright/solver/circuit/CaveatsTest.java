package org.wavewright.solver.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.AnalysisTask;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

/** What a circuit says beside its numbers, and its numbers at 0 Hz. */
class CaveatsTest {
    @Test
    void itNamesWhatItsPartsAndItsBlocksLeaveOut() {
        assertEquals(
                List.of("junction discontinuities", "parasitics of lumped parts"),
                Solve.first(Solve.regression("two_points.ckt")).omissions());
        List<String> omissions = Solve.first(Solve.regression("dc_loss.wws")).omissions();
        assertTrue(omissions.stream().anyMatch(omission -> omission.endsWith("(in B)")), omissions.toString());
    }

    @Test
    void aLongSweepIsAnnouncedAndCanBeCancelled() {
        Values values = twoPort(
                IntStream.range(0, 200)
                        .mapToObj(i ->
                                "<part xsi:type='wave:Capacitor' name='C" + i + "' nodes='1 2' capacitance='1 pF'/>")
                        .collect(Collectors.joining()),
                "from='1 GHz' to='2 GHz' points='500000'");
        var task = new AnalysisTask(values.design().getAnalyses().get(0), values);
        var monitor = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                setCanceled(true);
            }
        };

        assertTrue(task.costNotice().orElseThrow().contains("400 terminals are solved at 500000 frequencies"));
        assertThrows(OperationCanceledException.class, () -> task.run(monitor));
    }

    @Test
    void aLargeCapacitorBlocksDirectCurrentHoweverCoarseTheSweep() {
        Table table = response("<part xsi:type='wave:Capacitor' name='C' nodes='1 2' capacitance='1000 uF'/>");

        assertEquals(0, table.number(0, "s11_db"), 1e-9);
        assertEquals(Double.NEGATIVE_INFINITY, table.number(0, "s21_db"));
    }

    /** In series between 50 ohm ports, L delays by L / 100 ohm; these two make 2 nH, or 2 H. */
    @ParameterizedTest
    @CsvSource({"nH, 2e-11", "H, 2e-2"})
    void parallelInductorsKeepTheirDelayAtZeroHertz(String unit, double delay) {
        Table table = response("<part xsi:type='wave:Inductor' name='L1' nodes='1 2' inductance='3 " + unit + "'/>"
                + "<part xsi:type='wave:Inductor' name='L2' nodes='1 2' inductance='6 " + unit + "'/>");

        assertEquals(0, table.number(0, "s21_db"), 1e-9);
        assertEquals(delay, table.number(0, "group_delay_s"), 1e-6 * delay);
    }

    /** The line is 500 mm long, which light passes in 1.7 ns. */
    @Test
    void aLossyStructureHasNoAbsurdDelayAtZeroHertz() {
        Result result = Solve.first(Solve.regression("dc_loss.wws"));
        Table table = result.tables().get(0);

        assertTrue(
                table.isEmpty(0, table.indexOf("group_delay_s")) || Math.abs(table.number(0, "group_delay_s")) < 1e-8);
        assertFalse(result.warnings().isEmpty());
    }

    private static Table response(String parts) {
        return Solve.first(twoPort(parts, "values='0 Hz; 10 GHz'")).tables().get(0);
    }

    private static Values twoPort(String parts, String sweep) {
        return Solve.design(
                "<structure xsi:type='wave:Circuit' name='c'><port name='a' node='1'/><port name='b' node='2'/>" + parts
                        + "</structure><analysis name='run' structure='c'><sweep " + sweep + "/></analysis>");
    }
}
