package org.wavewright.editing.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.measure.Probe;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.targets.Target;
import org.wavewright.editing.Bench;
import org.wavewright.editing.Edits;
import org.wavewright.model.Analysis;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class DimensionGoalTest {
    /** Cohn's Z = 30π K(k)/K(k'), k = sech(πw/2b), gives a thin stripline in air 50 Ω at w/b = 1.4424 (with η0/4 for 30π). */
    private static final double FIFTY_OHM_WIDTH = 1.4424 * 2e-3;

    private final Bench bench = new Bench("""
            <parameter name="w" value="40 mil"/>
            <parameter name="h" value="1 mm"/>
            <parameter name="k" value="0.8"/>
            <structure xsi:type="wave:CrossSection" name="line" covered="true">
              <layer name="lower" thickness="h"/>
              <layer name="upper" thickness="h"/>
              <strip name="strip" width="w" on="lower"/>
            </structure>
            <analysis name="modes" structure="line" tolerance="1 %"/>
            """);
    private final Structure line = (Structure) bench.named("line");
    private final CrossSectionStrip strip = (CrossSectionStrip) bench.named("strip");

    @ParameterizedTest
    @CsvSource({"w, w, w, mil", "0.01 in, in, '', ''", "w + 100 um, um, '', ''", "k*h, k*h, k, ''"})
    void theNumberBehindAWidthIsSolvedInItsOwnUnit(String width, String ending, String parameter, String unit) {
        strip.setWidth(width);
        DimensionLine dimension = dimensionOf(Literals.CROSS_SECTION_STRIP__WIDTH);
        var goal = new DimensionGoal(
                line, dimension, DimensionGoal.targets(line, dimension).get(0));

        Finding finding = goal.search(new NullProgressMonitor());
        bench.run(goal.apply(finding));

        assertTrue(finding.met(), finding.message());
        assertEquals(
                FIFTY_OHM_WIDTH,
                Values.of(bench.design).get(strip, Literals.CROSS_SECTION_STRIP__WIDTH),
                2e-3 * FIFTY_OHM_WIDTH);
        assertTrue(strip.getWidth().endsWith(ending), strip.getWidth());
        assertTrue(parameter.isEmpty() || bench.valueOf(parameter).matches("[\\d.]+ ?" + unit));
        assertEquals("1 mm", bench.valueOf("h"));
        assertEquals(3, bench.design.getParameters().size());
    }

    @Test
    void aGapIsSolvedForADifferentialImpedance() {
        strip.setCount("2");
        strip.setGap("0.5 mm");
        DimensionLine gap = dimensionOf(Literals.CROSS_SECTION_STRIP__GAP);
        var goal = new DimensionGoal(line, gap, DimensionGoal.targets(line, gap).get(0));

        bench.run(goal.apply(goal.search(new NullProgressMonitor())));

        assertEquals("Solve s for 100 Ω differential", goal.title());
        assertEquals(
                100,
                Solve.first(Values.of(bench.design))
                        .figure("differential_impedance_ohm")
                        .orElseThrow()
                        .value(),
                1);
    }

    @Test
    void aTargetBeyondTheSearchSaysHowFarOffItIs() {
        Finding finding = goal("impedance_ohm", "1 ohm").search(new NullProgressMonitor());

        assertFalse(finding.met());
        assertTrue(
                finding.message()
                        .matches("Impedance cannot reach 1 Ω.* % too high, at w = 1200 mil. The search went from .*"),
                finding.message());
    }

    @Test
    void aTargetBehindAnImpossibleShapeNamesTheObstacle() {
        strip.setThickness("0.2 mm");
        var goal = new DimensionGoal(
                line, dimensionOf(Literals.CROSS_SECTION_STRIP__THICKNESS), target("impedance_ohm", "0.01 ohm"));

        Finding finding = goal.search(new NullProgressMonitor());

        assertFalse(finding.met());
        assertEquals(1e-3, finding.value(), 2e-5);
        assertTrue(finding.message().contains("plane"), finding.message());
    }

    @Test
    void aResultThatTheDimensionDoesNotMoveSaysSo() {
        assertTrue(
                goal("eps_eff", "2").search(new NullProgressMonitor()).message().endsWith("It does not depend on w."));
    }

    @ParameterizedTest
    @CsvSource({"impedence_ohm, 50, impedance_ohm", "impedance_ohm, 3 GHz, a frequency", "a b, 1, should be"})
    void aWrongTargetIsRefused(String quantity, String value, String reason) {
        String message = assertThrows(
                        DesignException.class, () -> goal(quantity, value).search(new NullProgressMonitor()))
                .getMessage();

        assertTrue(message.contains(reason), message);
    }

    @Test
    void aSearchCanBeStopped() {
        var stopped = new NullProgressMonitor();
        stopped.setCanceled(true);

        assertThrows(OperationCanceledException.class, () -> goal("impedance_ohm", "50")
                .search(stopped));
    }

    @Test
    void whatWasFoundForAnEarlierDesignIsNotApplied() {
        DimensionGoal goal = goal("impedance_ohm", "60");
        bench.run(Edits.set(bench.named("h"), Literals.PARAMETER__VALUE, "2 mm"));

        Finding finding = goal.search(new NullProgressMonitor());

        assertThrows(DesignException.class, () -> goal.apply(finding));
    }

    @Test
    void everyListedQuantityCanBeRead() {
        var result = Solve.first(Values.of(bench.design));

        for (ResultQuantity quantity : ResultQuantity.allIn(result)) {
            assertEquals(
                    quantity.present().value(),
                    Probe.parse(quantity.probe())
                            .read(result.tables(), result.figures())
                            .orElseThrow()
                            .value());
        }
    }

    private DimensionGoal goal(String quantity, String value) {
        return new DimensionGoal(line, dimensionOf(Literals.CROSS_SECTION_STRIP__WIDTH), target(quantity, value));
    }

    private Target target(String quantity, String value) {
        return new Target(value, (Analysis) bench.named("modes"), quantity, value);
    }

    private DimensionLine dimensionOf(EAttribute attribute) {
        return Presenters.draw(line, Values.of(bench.design)).get(0).dimensions().stream()
                .filter(each -> each.binding()
                        .filter(bound -> bound.attribute() == attribute)
                        .isPresent())
                .findFirst()
                .orElseThrow();
    }
}
