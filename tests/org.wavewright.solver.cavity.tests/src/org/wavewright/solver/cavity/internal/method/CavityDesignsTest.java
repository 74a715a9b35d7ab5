package org.wavewright.solver.cavity.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.core.plot.Plot;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.problem.DesignException;
import org.wavewright.testing.Solve;

/** Cavities as design files describe them. */
class CavityDesignsTest {
    private static final String FIN_LINE = "cavity_fin_line.wws";
    private static final String BOX =
            "<structure xsi:type='wave:BrickCavity' name='box' width='20 mm' height='10 mm' length='8 mm' %s>%s</structure>\n"
                    + "<analysis name='run' structure='box'><settings xsi:type='wave:CavitySettings' %s/></analysis>\n";

    @Test
    void theSlabExampleGivesItsModesByBothMethods() {
        var values = Solve.example("cavity_slab.wws", "modes=3");
        Result tlm = Solve.first(values);

        assertModes(tlm, 1e-4, 14.37522, 20.70830, 24.57534);
        assertModes(Solve.named(values, "analytic"), 1e-6, 14.37522, 20.70830, 24.57534);
        List<String> plots = tlm.plots().stream().map(Plot::name).toList();
        assertTrue(
                plots.containsAll(List.of("spectrum", "convergence", "mesh_xy", "field_1_xy", "field_3_yz")),
                plots.toString());
        assertEquals("Ez", tlm.tables().get(0).text(0, "polarisation"));
    }

    @Test
    void theFinLineExampleMeetsItsToleranceAndAgreesWithGalerkin() {
        var values = Solve.example(FIN_LINE, "modes=3");
        Result tlm = Solve.first(values);

        assertModes(tlm, 1e-3, 18.3994, 20.4862, 20.7623);
        assertEquals(List.of(), tlm.warnings());
        assertModes(Solve.named(values, "galerkin"), 1e-4, 18.3994, 20.4862, 20.7623);
    }

    @Test
    void withNoSubstrateTheFinLineExampleIsHoefersFourthCavity() {
        assertModes(Solve.named(Solve.example(FIN_LINE, "modes=3", "s=0"), "galerkin"), 1e-4, 20.5756, 20.795, 21.4585);
    }

    @Test
    void aMagneticWallAndAMetalBrickMakeAQuarterWaveBox() {
        Result result = solve("highWallX='magnetic'", "<metal name='floor' xTo='5 mm'/>", "modes='1'");

        assertModes(result, 1e-4, 0.299792458 * Math.hypot(0.25 / 0.015, 0.5 / 0.01));
    }

    /** With x = 8 mm, transverse resonance gives 7.6749 GHz. */
    @Test
    void facesAMicronApartGiveTheModeOfEqualOnes() {
        assertModes(Solve.first(Solve.regression("near_faces.wws")), 1e-4, 7.6749);
    }

    @Test
    void aThinDenseSlabHasItsExactModesWithoutCellsOfItsOwnSize() {
        var values = Solve.regression("thin_slab.wws");
        Result tlm = Solve.first(values);
        Table found = tlm.tables().get(0);
        Table exact = Solve.named(values, "r0").tables().get(0);

        for (int row = 0; row < 6; row++) {
            assertEquals(
                    exact.number(row, "frequency_hz"),
                    found.number(row, "frequency_hz"),
                    found.number(row, "error_hz"));
        }
        Table meshes = tlm.tables().get(1);
        assertTrue(meshes.number(meshes.rowCount() - 1, "smallest_cell_m") > 0.05e-3);
        assertEquals(List.of(), tlm.warnings());
    }

    @Test
    void bothMethodsGiveQWithItsErrorAndSayWhatTheyLeaveOut() {
        var values = Solve.example("cavity_slab.wws", "modes=1", "tan_delta=0.001");
        Result tlm = Solve.first(values);
        Result exact = Solve.named(values, "analytic");
        double error = tlm.tables().get(0).number(0, "q_dielectric_error");
        double q = exact.tables().get(0).number(0, "q_dielectric");

        assertEquals(q, tlm.tables().get(0).number(0, "q_dielectric"), error);
        assertTrue(error < 0.02 * q && exact.tables().get(0).number(0, "q_dielectric_error") < 1e-5 * q);
        assertTrue(tlm.omissions().containsAll(List.of("conductor loss", "dielectric loss beyond the first order")));
        assertEquals(tlm.omissions(), exact.omissions());
    }

    @Test
    void badInputNamesItsCause() {
        assertRefused("slotWidth", () -> Solve.first(Solve.example(FIN_LINE, "d=11 mm")));
        assertRefused("half the width", () -> Solve.first(Solve.example(FIN_LINE, "s=11 mm")));
        assertRefused("single precision", () -> Solve.first(Solve.example(FIN_LINE, "tolerance=1e-6")));
        assertRefused("the width of the box", () -> solve("", "<metal name='m' xTo='21 mm'/>", ""));
        assertRefused("is a sheet", () -> solve("", "<metal name='m' xFrom='2 mm' xTo='2 mm'/>", ""));
        assertRefused(
                "no thickness along its normal",
                () -> solve("", "<sheet name='m' normal='x' at='1 mm' xTo='2 mm'/>", ""));
        assertRefused("all metal", () -> solve("", "<metal name='m'/>", ""));
        assertRefused("not both", () -> solve("", "", "modes='2' highestFrequency='20 GHz'"));
    }

    private static Result solve(String walls, String parts, String settings) {
        return Solve.first(Solve.design(BOX.formatted(walls, parts, settings)));
    }

    private static void assertRefused(String cause, Runnable run) {
        String message = assertThrows(DesignException.class, run::run).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertModes(Result result, double tolerance, double... gigahertz) {
        Table table = result.tables().get(0);
        assertEquals(List.of("mode", "frequency_hz"), table.columnNames().subList(0, 2));
        assertEquals(gigahertz.length, table.rowCount());
        for (int row = 0; row < gigahertz.length; row++) {
            assertEquals(row + 1, table.number(row, "mode"));
            assertEquals(1, table.number(row, "frequency_hz") / 1e9 / gigahertz[row], tolerance);
        }
    }
}
