package org.wavewright.solver.comb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Designs;
import org.wavewright.diagram.StructureAction;
import org.wavewright.model.Analysis;
import org.wavewright.model.Circuit;
import org.wavewright.model.Comb;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.scene.Rect;
import org.wavewright.scene.schematic.Schematic;
import org.wavewright.scene.schematic.Symbol;
import org.wavewright.solver.comb.internal.adapter.CombPresenter;
import org.wavewright.testing.Solve;

/** The circuits that the action makes, solved by the nodal solver, against the exact networks of the coupled lines. */
class EquivalentCircuitTest {
    /** Element values are written to nine digits, and resonances magnify that. */
    private static final double ROUNDING = 1e-5;

    private static final String STRIPS = """
            <dielectric name="board" permittivity="9.8"/>
            <structure xsi:type="wave:CrossSection" name="pair" covered="%s">
              <layer name="lower" thickness="0.635 mm" dielectric="board"/>
              %s
              <strip name="left" width="0.6 mm" on="lower" centre="-0.5 mm"/>
              <strip name="right" width="%s" on="lower" centre="0.5 mm"/>
            </structure>
            <structure xsi:type="wave:Circuit" name="exact">
              <port name="1" node="1"/><port name="2" node="2"/><port name="3" node="3"/><port name="4" node="4"/>
              <part xsi:type="wave:StructureBlock" name="X" nodes="1 2 3 4" structure="pair" length="20 mm"/>
            </structure>
            <analysis name="response" structure="exact"><sweep from="0.3 GHz" to="5 GHz" points="9"/></analysis>
            """;

    private static Values stripline(String rightWidth) {
        return Solve.design(
                STRIPS.formatted(true, "<layer name='upper' thickness='1 mm' dielectric='board'/>", rightWidth));
    }

    private static Values microstrip(String rightWidth) {
        return Solve.design(STRIPS.formatted(false, "", rightWidth));
    }

    private static List<StructureAction> actions(Values values) {
        return new CombPresenter().actions(values.design().getStructures().get(0));
    }

    /** Makes the circuit, gives it the sweep of the first analysis, and returns its analysis. */
    private static Analysis make(Values values, String authors) {
        actions(values).stream()
                .filter(action -> action.label().equals("Make equivalent circuit after " + authors))
                .findFirst()
                .orElseThrow()
                .change()
                .accept(values);
        List<Analysis> analyses = values.design().getAnalyses();
        Analysis made = analyses.get(analyses.size() - 1);
        made.setSweep(EcoreUtil.copy(analyses.get(0).getSweep()));
        return made;
    }

    private static Values withFingers(String example, int fingers, String... settings) {
        Values values = Solve.example(example, settings);
        ((Comb) values.design().getStructures().get(0)).setFingers(Integer.toString(fingers));
        values.design().getAnalyses().get(0).getSweep().setPoints("41");
        return values;
    }

    private static Network network(Result result) {
        return result.networks().values().iterator().next();
    }

    private static double difference(Values values, String authors, String verdict) {
        Network exact = network(Solve.first(values));
        Analysis made = make(values, authors);
        assertTrue(
                made.getStructure().getDescription().contains(verdict),
                made.getStructure().getDescription());
        Network circuit = network(Solve.named(Designs.checked(values), made.getName()));
        double largest = 0;
        for (int point = 0; point < exact.size(); point++) {
            for (int entry = 0; entry < exact.ports() * exact.ports(); entry++) {
                int row = entry / exact.ports();
                int column = entry % exact.ports();
                largest = Math.max(
                        largest,
                        exact.s(point, row, column)
                                .subtract(circuit.s(point, row, column))
                                .abs());
            }
        }
        return largest;
    }

    @ParameterizedTest
    @CsvSource({
        "Sato and Cristal, 5",
        "Seviara, 5",
        "Seviara, 16",
        "Malherbe, 2",
        "Cheng and Edwards, 2",
        "Cheng and Edwards, 5"
    })
    void combsInOneDielectricAreExact(String authors, int fingers) {
        assertEquals(0, difference(withFingers("comb_x_band.wws", fingers), authors, "Exact"), ROUNDING);
    }

    @ParameterizedTest
    @CsvSource({"Sato and Cristal, 4, 1", "Seviara, 4, 1", "Malherbe, 2, 1", "Cheng and Edwards, 2, 9.8"})
    void soAreQuarterWaveCombs(String authors, int fingers, double slab) {
        Values values = withFingers("comb_s_band.wws", fingers, "er=" + slab, "f_stop=6 GHz");
        ((Comb) values.design().getStructures().get(0)).setMetal(null);
        assertEquals(0, difference(values, authors, "Exact"), ROUNDING);
    }

    @Test
    void nearestNeighboursAloneAreNot() {
        assertTrue(
                difference(withFingers("comb_x_band.wws", 5), "Seviara, nearest neighbours only", "Approximate") > 0.1);
    }

    /** The exact comb has its lower edge at 2.634 GHz; the sweep has steps of 5 MHz. */
    @Test
    void chengAndEdwardsStretchedToFiveFingersKeepTheLowerEdge() {
        Values values = withFingers("comb_s_band.wws", 5, "f_start=2.54 GHz", "f_stop=2.74 GHz");
        Table response = Solve.named(values, make(values, "Cheng and Edwards").getName())
                .tables()
                .get(0);
        int row = IntStream.range(0, response.rowCount())
                .filter(i -> response.number(i, "s21_db") > -3)
                .min()
                .orElseThrow();
        assertEquals(2.634e9, response.number(row, "frequency_hz"), 0.01e9);
    }

    @ParameterizedTest
    @CsvSource({"Sato and Cristal", "Seviara", "Malherbe"})
    void anUnequalPairInOneDielectricIsExact(String authors) {
        assertEquals(0, difference(stripline("0.9 mm"), authors, "Exact"), ROUNDING);
    }

    @Test
    void coupledMicrostripNeedsChengAndEdwardsAndTheyNeedSymmetry() {
        assertEquals(0, difference(microstrip("0.6 mm"), "Cheng and Edwards", "Exact"), ROUNDING);
        assertTrue(difference(microstrip("0.6 mm"), "Seviara", "Approximate") > 0.01);
        Values unequal = microstrip("0.9 mm");
        assertThrows(DesignException.class, () -> make(unequal, "Cheng and Edwards"));
    }

    @ParameterizedTest
    @CsvSource({"Sato and Cristal, 4", "Malherbe, 2", "Cheng and Edwards, 3"})
    void noTwoSymbolsOfTheSchematicOverlap(String authors, int fingers) {
        for (String example : List.of("comb_x_band.wws", "comb_s_band.wws")) {
            Values values = withFingers(example, fingers);
            List<Symbol> symbols = Schematic.of((Circuit) make(values, authors).getStructure(), values)
                    .symbols();
            for (int i = 0; i < symbols.size(); i++) {
                for (int j = 0; j < i; j++) {
                    Rect one = symbols.get(i).bounds();
                    Rect other = symbols.get(j).bounds();
                    assertTrue(
                            one.right() <= other.left()
                                    || other.right() <= one.left()
                                    || one.bottom() <= other.top()
                                    || other.bottom() <= one.top(),
                            symbols.get(i).element().getName() + " and "
                                    + symbols.get(j).element().getName());
                }
            }
        }
    }

    @Test
    void anEndlessCombBecomesFiveFingersAndEachCircuitGetsItsOwnName() {
        Values values = Solve.example("comb.wws");
        assertEquals(6, actions(values).size());
        actions(values).get(1).change().accept(values);
        actions(values).get(1).change().accept(values);
        Circuit second =
                (Circuit) Designs.checked(values).design().getStructures().get(2);
        assertEquals("comb_sato_cristal_2", second.getName());
        assertEquals(5 + 4 * 4 + 2 * (5 + 4), second.getParts().size());
    }
}
