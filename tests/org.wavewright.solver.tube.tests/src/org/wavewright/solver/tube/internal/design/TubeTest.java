package org.wavewright.solver.tube.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.Products;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.targets.Target;
import org.wavewright.model.Structure;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.tube.TravellingWaveTube;
import org.wavewright.model.values.Values;
import org.wavewright.solver.tube.internal.band.CircuitWave;
import org.wavewright.solver.tube.internal.drawing.AmplifierPresenter;
import org.wavewright.solver.tube.internal.pierce.SecondMethods;
import org.wavewright.solver.tube.internal.pierce.Tube;
import org.wavewright.testing.Computed;
import org.wavewright.testing.Solve;

class TubeTest {
    private static final String EXAMPLE = "twt_meander.wws";
    private static final double REST_VOLTAGE = 510_998.95;
    private static final String SHEET =
            "<beam xsi:type='wave:SheetBeam' name='beam' voltage='v' current='i' y='y' width='wide' thickness='0.08 mm'/>";

    @Test
    void theExampleHasItsColumnsAndGainsFifteenToFortyDecibelsWithoutOscillating() {
        Result result = Solve.first(Solve.example(EXAMPLE));
        Table table = result.tables().get(0);

        assertEquals(
                "frequency_hz gain_db vp_over_c impedance_ohm pierce_c pierce_qc pierce_b pierce_d wavelengths",
                String.join(" ", table.columnNames()));
        for (int row = 0; row < table.rowCount(); row++) {
            assertEquals(27.5, table.number(row, "gain_db"), 12.5);
        }
        assertTrue(figure(result, "start_current_a") > 0.05);
        assertFalse(says(result, "oscillates"));
    }

    @ParameterizedTest
    @CsvSource({"7400, 0.05", "7000, 0.004", "9000, 0.3", "60000, 1"})
    void theParametersFollowTheirDefinitionsAndTheGainFollowsFromThem(double voltage, double current) {
        Result result = Solve.first(Solve.example(EXAMPLE, "voltage=" + voltage + " V", "current=" + current + " A"));
        Table table = result.tables().get(0);
        double gamma = 1 + voltage / REST_VOLTAGE;
        double speed = SPEED_OF_LIGHT * Math.sqrt(1 - 1 / (gamma * gamma));
        double plasma =
                Math.sqrt(1.75882001e11 * current / (8.8541878e-12 * Math.pow(gamma, 3) * speed * 0.4e-3 * 0.08e-3));

        for (int row = 0; row < table.rowCount(); row += 4) {
            double omega = 2 * Math.PI * table.number(row, "frequency_hz");
            double c = Math.cbrt(table.number(row, "impedance_ohm") * current / (2 * gamma * (gamma + 1) * voltage));
            double b = (speed / SPEED_OF_LIGHT / table.number(row, "vp_over_c") - 1) / c;
            double y = omega / speed * c * 32e-3;
            double d = 10 / DECIBELS_PER_NEPER / y;
            double qc = Math.pow(result.tables().get(1).number(row, "plasma_reduction") * plasma / (omega * c), 2) / 4;
            assertEquals(c, table.number(row, "pierce_c"), 1e-8);
            assertEquals(b, table.number(row, "pierce_b"), 1e-5);
            assertEquals(d, table.number(row, "pierce_d"), 1e-7);
            assertEquals(qc, table.number(row, "pierce_qc"), 1e-6);
            assertEquals(y / (2 * Math.PI * c), table.number(row, "wavelengths"), 1e-6);
            assertEquals(SecondMethods.integrated(qc, b, new double[] {y, d}), table.number(row, "gain_db"), 1e-4);
        }
    }

    /** The circuit is solved at the very phase of each row, and the gain by the second method. */
    @Test
    void theErrorOfTheGainCoversItsDistanceFromAnExactWave() {
        var random = new Random(3);
        for (int i = 0; i < 8; i++) {
            Values values = Solve.example(
                    EXAMPLE,
                    "w=" + random.nextInt(30, 120) + " um",
                    "length=" + random.nextInt(500, 1300) + " um",
                    "er=" + random.nextDouble(2, 6),
                    "current=" + random.nextInt(5, 80) + " mA",
                    "tube_length=" + random.nextInt(15, 80) + " mm");
            values = values.with(
                    "voltage", new Quantity(figure(Solve.first(values), "best_voltage_v"), Dimension.VOLTAGE));
            Result result = Solve.first(values);
            Tube tube = TubeInput.read(
                    (TravellingWaveTube) values.design().getStructures().get(0), values, new ArrayList<>());
            for (int row = 1; row < 17; row += 5) {
                Table waves = result.tables().get(1);
                CircuitWave exact = exactWave(
                        values,
                        tube.beam().section(),
                        waves.number(row, "frequency_hz"),
                        Math.toRadians(waves.number(row, "phase_deg")));
                assertEquals(
                        tube.with(exact).gain(),
                        result.tables().get(0).number(row, "gain_db"),
                        waves.number(row, "gain_error_db"));
            }
            assertTrue(
                    result.errorEstimate().relative().orElseThrow() < 0.02,
                    result.errorEstimate().text());
        }
    }

    @Test
    void theStartCurrentIsJohnsonsAndAHigherCurrentIsWarnedOf() {
        Values values = tube("", SHEET.replace("/>", " plasmaReduction='0'/>"), "i=0.2 A");
        Result result = Solve.first(values);
        double frequency = figure(result, "oscillation_frequency_hz");
        double start = figure(result, "start_current_a");

        Values backward = tube(
                "harmonic='-1'",
                SHEET.replace("/>", " plasmaReduction='0'/>"),
                "f=" + frequency + " Hz",
                "i=" + 0.98 * start);
        Table at = Solve.first(backward).tables().get(0);
        assertEquals(0.3141 * Math.cbrt(0.98), at.number(0, "pierce_c") * at.number(0, "wavelengths"), 2e-4);
        assertEquals(1.522 / Math.cbrt(0.98), at.number(0, "pierce_b"), 2e-3);
        assertTrue(at.number(0, "gain_db") > 30, "a backward-wave amplifier just below its start is regenerative");
        assertTrue(says(result, "the tube oscillates"));
    }

    @Test
    void aSeverInTheMiddleRaisesTheStartCurrentAboutEightfoldAndShowsAlongTheTube() {
        String beam = SHEET.replace("/>", " plasmaReduction='0'/>");
        Result whole = Solve.first(tube("", beam));
        Result severed = Solve.first(tube("", beam + "<sever name='cut' start='14.9 mm' length='0.2 mm'/>"));
        Table along = severed.table("along").orElseThrow();

        assertEquals(8, figure(severed, "start_current_a") / figure(whole, "start_current_a"), 0.8);
        assertEquals(0, along.number(0, "gain_db"), 1e-12);
        assertTrue(along.isEmpty(100, 1));
        assertEquals(figure(severed, "design_gain_db"), along.number(200, "gain_db"), 1e-9);
    }

    @Test
    void withNextToNoBeamTheLossesAddUp() {
        String pads =
                "<attenuator name='a' start='0' length='10 mm' loss='7 dB'/><attenuator name='b' start='5 mm' length='25 mm' loss='11 dB'/>";

        assertEquals(
                -21, figure(Solve.first(tube("extraLoss='3 dB'", SHEET + pads, "i=1e-12")), "design_gain_db"), 1e-5);
    }

    @Test
    void theSynchronousAndTheBestVoltageAreWhatTheySay() {
        Result result = Solve.first(tube("", SHEET));
        double best = figure(result, "best_voltage_v");

        assertEquals(
                1,
                figure(Solve.first(tube("", SHEET, "v=" + figure(result, "synchronous_voltage_v"))), "synchronism"),
                1e-12);
        double highest = figure(Solve.first(tube("", SHEET, "v=" + best)), "design_gain_db");
        for (double factor : new double[] {0.998, 1.002}) {
            assertTrue(figure(Solve.first(tube("", SHEET, "v=" + factor * best)), "design_gain_db") < highest);
        }
    }

    @Test
    void anotherVoltageOrCurrentDoesNotSolveTheCircuitAgain() {
        try (var computed = new Computed()) {
            assertTrue(computed.count(Dispersion.class, () -> Solve.first(tube("", SHEET))) > 0);
            assertEquals(0, computed.count(Dispersion.class, () -> Solve.first(tube("", SHEET, "v=8 kV", "i=20 mA"))));
        }
    }

    @Test
    void synchronismIsATargetOnTheCircuitsDrawingAndAStudyReachesIt() {
        Values values = Solve.example(EXAMPLE);
        Structure line = values.design().getStructures().get(1);
        DimensionLine.Binding any = Presenters.draw(line, values)
                .get(0)
                .dimensions()
                .get(0)
                .binding()
                .orElseThrow();

        List<Target> targets = new AmplifierPresenter().targets(line, any, values);

        assertEquals(
                List.of("synchronism", "best_voltage_v"),
                targets.stream().map(Target::quantity).toList());
        assertEquals(1, figure(Solve.named(values, "gap_for_synchronism"), "goal1"), 1e-6);
    }

    @Test
    void warnsOutsideTheRangeOfTheTheory() {
        assertTrue(says(Solve.first(tube("", SHEET, "i=1 A")), "C exceeds 0.1"));
        assertTrue(says(Solve.first(tube("", SHEET, "f=3 GHz")), "too short"));
        assertTrue(says(Solve.first(tube("", SHEET, "v=3 kV")), "out of step"));
        assertTrue(says(Solve.first(tube("inputPower='1 W'", SHEET)), "compressed"));
        assertTrue(says(Solve.first(tube("", SHEET, "f=95.5 GHz")), "near a band edge"));
        assertFalse(says(Solve.first(tube("", SHEET)), "near a band edge"));
    }

    @Test
    void aCostlyDispersionIsAnnounced() {
        assertEquals(Optional.empty(), noticeOf(tube("circuitMethod='full-wave'", SHEET)));
        String notice =
                noticeOf(tube("circuitMethod='full-wave' branch='20'", SHEET)).orElseThrow();
        assertTrue(notice.endsWith("unknowns is solved at 20 phases"), notice);
    }

    private static Optional<String> noticeOf(Values values) {
        return new TubeSolver()
                .prepare(values.design().getAnalyses().get(0), values)
                .costNotice();
    }

    @Test
    void refusesWhatCannotBeBuilt() {
        assertRefused("hits the dielectric 'substrate'", () -> tube("", SHEET, "y=0.1 mm"));
        assertRefused("hits the wall at y = 800 µm", () -> tube("", SHEET, "y=0.78 mm"));
        assertRefused(
                "hits its tunnel",
                () -> tube(
                        "",
                        "<beam xsi:type='wave:RoundBeam' name='b' voltage='v' current='i' y='0.4 mm' radius='0.1 mm' tunnelRadius='0.09 mm'/>"));
        assertRefused("the circuit ends at 30 mm", () -> tube("", SHEET + "<sever name='cut' start='30 mm'/>"));
        assertRefused("no method 'guess'", () -> tube("circuitMethod='guess'", SHEET));
        assertRefused("must be a voltage", () -> tube("", SHEET, "v=7 mA"));
        assertRefused("outside branch 1", () -> tube("", SHEET, "f=200 GHz"));
        assertRefused("beyond the ends of the strips", () -> tube("", SHEET, "wide=1.2 mm"));
        assertRefused("cannot pass a sever", () -> tube("harmonic='-1'", SHEET + "<sever name='cut' start='10 mm'/>"));
    }

    @Test
    void theDrawingToolsAddASeverAndAnAttenuatorWhereTheyAreUsed() {
        Values values = tube("", SHEET);
        var tube = (TravellingWaveTube) values.design().getStructures().get(0);
        var tools = new AmplifierPresenter().tools(tube);

        tools.get(0).placement().place(values, new Point(12e-3, 0), new Point(12e-3, 0), 1e-4);
        tools.get(1).placement().place(values, new Point(8e-3, 0), new Point(11e-3, 0), 1e-4);

        assertEquals("12 mm", tube.getSevers().get(0).getStart());
        assertEquals("3 mm", tube.getAttenuators().get(0).getLength());
        assertEquals(
                4,
                TubeInput.read(tube, Values.of(values.design()), new ArrayList<>()).stretches().stream()
                        .filter(part -> !part.severed())
                        .count());
    }

    @Test
    void aBeamMayGrazeTheStrips() {
        assertTrue(figure(Solve.first(tube("", SHEET, "y=0.24 mm")), "design_gain_db")
                > figure(Solve.first(tube("", SHEET)), "design_gain_db"));
    }

    private static CircuitWave exactWave(Values values, BeamSection beam, double frequency, double guess) {
        var source = Products.dispersion(values.design().getStructures().get(1), "", values);
        double phase = guess;
        for (int step = 0; ; step++) {
            Dispersion found = source.solve(
                    Dispersion.Request.ofBranches(new double[] {phase}, 1).withBeam(beam, List.of(0)),
                    1e-10,
                    new NullProgressMonitor());
            Dispersion.Point point = found.branches().get(0).points().get(0);
            if (step == 1) {
                return new CircuitWave(
                        phase,
                        0,
                        frequency,
                        phase / found.pitch(),
                        point.groupVelocity(),
                        0,
                        point.interactionImpedance(0).orElseThrow());
            }
            phase += 2 * Math.PI * (frequency - point.frequency()) * found.pitch() / point.groupVelocity();
        }
    }

    private static Values tube(String attributes, String parts, String... settings) {
        return Solve.design("""
                <parameter name="v" value="7.4 kV"/><parameter name="i" value="50 mA"/><parameter name="f" value="35 GHz"/>
                <parameter name="y" value="0.28 mm"/><parameter name="wide" value="0.4 mm"/>
                <dielectric name="quartz" permittivity="3.8"/>
                <structure xsi:type="wave:TravellingWaveTube" name="tube" circuit="line" length="30 mm" frequency="f" %s>%s</structure>
                <structure xsi:type="wave:MeanderLine" name="line" substrate="quartz" stripWidth="0.08 mm" gap="0.1 mm" stripLength="0.9 mm"
                    substrateHeight="0.2 mm" topHeight="0.8 mm" top="conducting"/>
                <analysis name="gain" structure="tube"><sweep from="f" to="f" points="1"/></analysis>
                """.formatted(attributes, parts), settings);
    }

    private static void assertRefused(String phrase, Supplier<Values> design) {
        String message = assertThrows(RuntimeException.class, () -> Solve.first(design.get()))
                .getMessage();
        assertTrue(message.contains(phrase), message);
    }

    private static boolean says(Result result, String phrase) {
        return result.warnings().stream().anyMatch(warning -> warning.contains(phrase));
    }

    private static double figure(Result result, String name) {
        return result.figure(name).orElseThrow().value();
    }
}
