package org.wavewright.solver.section.internal.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.problem.DesignException;
import org.wavewright.network.Network;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;

class LinesTest {
    private static Network network(String regression) throws IOException {
        String text =
                Files.readString(Checkout.regression(regression)).replace(" length=", " method=\"full-wave\" length=");
        String body = text.substring(text.indexOf("<dielectric"), text.indexOf("</wave:Design>"));
        return Solve.first(Solve.design(body)).networks().values().iterator().next();
    }

    /** 20 mm with the permittivity of finite differences; the mismatch turns the phase by under a degree. */
    @Test
    void aluminaBlockHasTheDispersivePhase() throws IOException {
        double phase = 2 * Math.PI * 30e9 * 0.02 * Math.sqrt(7.755) / PhysicalConstants.SPEED_OF_LIGHT;
        Complex through = network("alumina_line.wws").s(3, 1, 0);
        assertEquals(0, Math.IEEEremainder(through.getArgument() + phase, 2 * Math.PI), Math.toRadians(1));
    }

    @Test
    void blockHasTheResistanceOfItsStripAtDirectCurrent() throws IOException {
        double resistance = 0.5 / (5.8e7 * 0.1e-3 * 17e-6);
        assertEquals(100 / (100 + resistance), network("dc_loss.wws").s(0, 1, 0).abs(), 1e-5);
    }

    @Test
    void guideBlockHasThePhaseAndImpedanceOfTe10() {
        Network guide =
                Solve.first(Solve.design("""
                <structure xsi:type="wave:RidgedGuide" name="g" housing="WR90" slot="10.16 mm" ridgeWidth="0 mm"/>
                <structure xsi:type="wave:Circuit" name="c"><port name="a" node="1"/><port name="b" node="2"/>
                  <part xsi:type="wave:StructureBlock" name="B" nodes="1 2" structure="g" length="25 mm" method="full-wave"/></structure>
                <analysis name="a" structure="c"><sweep values="5 GHz; 10 GHz"/></analysis>
                """)).networks().values().iterator().next();
        double index = Math.sqrt(1 - Math.pow(ClosedForms.rectangularCutoff(1, 0) / 10e9, 2));
        double phase = 2 * Math.PI * 10e9 * 0.025 * index / PhysicalConstants.SPEED_OF_LIGHT;
        double ratio = 2 * ClosedForms.B / ClosedForms.A * PhysicalConstants.ETA_0 / index / 50;
        Complex through = new Complex(Math.cos(phase), (ratio + 1 / ratio) / 2 * Math.sin(phase)).reciprocal();
        assertEquals(0, guide.s(1, 1, 0).subtract(through).abs(), 1e-3);
    }

    @Test
    void coupledBlockWithoutLossIsReciprocalAndUnitary() {
        Network pair =
                Solve.first(Solve.design("""
                <dielectric name="d" permittivity="4"/>
                <structure xsi:type="wave:CrossSection" name="x"><layer name="l" thickness="0.5 mm" dielectric="d"/>
                  <strip name="p" width="0.4 mm" centre="-0.4 mm" on="l"/><strip name="q" width="0.8 mm" centre="0.4 mm" on="l"/></structure>
                <structure xsi:type="wave:Circuit" name="c">
                  <port name="a" node="1"/><port name="b" node="2"/><port name="c" node="3"/><port name="d" node="4"/>
                  <part xsi:type="wave:StructureBlock" name="B" nodes="1 2 3 4" structure="x" length="30 mm" method="full-wave"/></structure>
                <analysis name="a" structure="c" tolerance="1 %"><sweep values="20 GHz"/></analysis>
                """)).networks().values().iterator().next();
        for (int column = 0; column < 4; column++) {
            double power = 0;
            for (int row = 0; row < 4; row++) {
                power += Math.pow(pair.s(0, row, column).abs(), 2);
                assertEquals(
                        0,
                        pair.s(0, row, column).subtract(pair.s(0, column, row)).abs(),
                        1e-9);
            }
            assertEquals(1, power, 1e-9);
        }
        assertTrue(pair.s(0, 3, 0).abs() > 0.1, "modes of different speeds couple to the far end");
    }

    @Test
    void causesAddUpToTheAttenuationAndDirectCurrentHasItsRow() {
        Result line = Cases.solve(
                "<dielectric name='d' permittivity='4' lossTangent='0.02' measuredAt='1 GHz'/>"
                        + "<conductor name='cu' conductivity='5.8e7 S/m' roughness='1 um'/>",
                "metal='cu'",
                "<layer name='core' thickness='0.1 mm' dielectric='d'/><strip name='s' width='0.2 mm' thickness='20 um' on='core'/>",
                "0 Hz; 1 GHz",
                1);
        Table table = Cases.table(line);
        assertEquals(1 / (5.8e7 * 0.2e-3 * 20e-6), table.number(0, "resistance_ohm_per_m"), 1e-3);
        assertEquals(0, table.number(0, "conductance_s_per_m"));
        Table budget = line.table("loss_budget").orElseThrow();
        double sum = 0;
        for (String cause : List.of("conductor", "planes", "roughness", "dielectric_core")) {
            assertTrue(budget.number(0, cause + "_db_per_m") > 0, cause);
            sum += budget.number(0, cause + "_db_per_m");
        }
        assertEquals(table.number(1, "attenuation_db_per_m"), sum, 1e-9);
    }

    /** Between planes, layers in series carry a wave of 2 / (1/2 + 1/10) = 3.33, which is slower than a strip in the lighter one. */
    @Test
    void stripInTheLighterLayerLeaksAtEveryFrequency() {
        var stack = new LayerStack(
                List.of(
                        new Layer("light", 1e-3, new IsotropicDielectric(2, 0)),
                        new Layer("dense", 1e-3, new IsotropicDielectric(10, 0))),
                Boundary.ELECTRIC,
                Metal.PERFECT);
        var strip = new SectionShapes.Region("s", new Rectangle(0, 0.4e-3, 1e-3, 0), Metal.PERFECT, false);
        GuideModes found = Sections.modes(SectionShapes.in(stack, List.of(strip)), 1, 1e-2, 10e9);
        assertEquals(0, found.leakage().orElseThrow());
        GuideModes.Point point = found.modes().get(0).points().get(0);
        assertTrue(point.gamma().getReal() > 1e-3 * point.gamma().getImaginary());
        assertEquals(point.gamma().getReal(), point.losses().getOrDefault("leakage", 0.0), 1e-9);
        assertTrue(found.warnings().stream().anyMatch(warning -> warning.contains("leaks")));
    }

    /** With perfect metal the strip's mode would mix with the wave between the planes. Walls take that wave away. */
    @Test
    void striplineOfNearlyEqualLayersHasTheLossThatItHasBetweenWalls() {
        ToDoubleFunction<String> loss = walls -> Cases.table(Cases.solve(
                        "<dielectric name='core' permittivity='3.725'/><dielectric name='prepreg' permittivity='3.713'/>"
                                + "<conductor name='cu' conductivity='5.8e7 S/m' roughness='0.5 um'/>",
                        "covered='true' metal='cu' " + walls,
                        """
                        <layer name='l' thickness='0.3 mm' dielectric='core'/><layer name='u' thickness='0.33 mm' dielectric='prepreg'/>
                        <strip name='s' width='0.28 mm' thickness='30 um' on='l'/>""",
                        "30 GHz",
                        1))
                .number(0, "attenuation_db_per_m");
        assertEquals(1, loss.applyAsDouble("") / loss.applyAsDouble("width='2.4 mm'"), 0.01);
    }

    @Test
    void estimateCoversTheDistanceToATighterRun() {
        var random = new Random(1);
        for (int trial = 0; trial < 2; trial++) {
            double ratio = Sections.errorOverEstimate(Sections.randomLine(random), 1e-2, 1.5e-3);
            assertTrue(ratio <= 1, "the error is " + ratio + " times the estimate");
        }
    }

    @Test
    void conductorWithoutReturnIsNamed() {
        var wire = new SectionShapes.Region("lonely", new Disc(0, 0, 1e-3), Metal.PERFECT, false);
        var shapes = new SectionShapes(Bounds.NONE, Optional.empty(), List.of(wire));
        String message = assertThrows(NoSolutionException.class, () -> Sections.modes(shapes, 1, 1e-3, 1e9))
                .getMessage();
        assertTrue(message.contains("'lonely'"), message);
    }

    @Test
    void layersAloneAndAStripWithoutGroundAreRefusedBeforeTheRun() {
        String board = "<layer name='l' thickness='0.2 mm'/>";
        String strip = "<strip name='s' width='1 mm' on='l'/>";

        String empty = assertThrows(DesignException.class, () -> Cases.solve("", "", board, "1 GHz", 1))
                .getMessage();
        String alone = assertThrows(
                        DesignException.class, () -> Cases.solve("", "floor='false'", board + strip, "1 GHz", 1))
                .getMessage();

        assertTrue(empty.contains("nothing to guide a wave"), empty);
        assertTrue(alone.contains("no ground"), alone);
    }

    @Test
    void groundThatFloatsInAGuideIsPointedOut() {
        Result guide = Cases.solve(
                "",
                "covered='true' width='4 mm'",
                "<layer name='l' thickness='2 mm'/><strip name='s' role='ground' width='1 mm' elevation='1 mm'/>",
                "50 GHz",
                1);

        assertTrue(guide.warnings().stream().anyMatch(warning -> warning.contains("floating")));
    }

    @Test
    void layersThatCarryManySurfaceWavesAreAnnounced() {
        var stack = new LayerStack(
                List.of(new Layer("dense", 0.2e-3, new IsotropicDielectric(1e5, 0))), Boundary.OPEN, Metal.PERFECT);
        var strip = new SectionShapes.Region("s", new Rectangle(0, 0.2e-3, 0.5e-3, 0), Metal.PERFECT, false);
        var section = new Section(SectionShapes.in(stack, List.of(strip)));

        assertTrue(section.costNotice(1, 10e9, 1e-3).orElseThrow().contains("wavelengths"));
        assertEquals(Optional.empty(), section.costNotice(1, 1e9, 1e-3));
    }

    @Test
    void stopsWhenCancelled() {
        var monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        var section = new Section(Sections.randomLine(new Random(3)));
        assertThrows(
                OperationCanceledException.class,
                () -> SolvedSection.of(section, new double[] {1e9}, 1, 1e-3, monitor));
    }
}
