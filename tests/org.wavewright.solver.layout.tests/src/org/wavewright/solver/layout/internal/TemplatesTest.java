package org.wavewright.solver.layout.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URL;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavewright.core.run.Designs;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.Design;
import org.wavewright.model.Sweep;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.testing.Solve;

/** The templates through the engine, at one point each. */
class TemplatesTest {
    private static final double SPEED_OF_LIGHT = 299_792_458;

    @ParameterizedTest
    @MethodSource("org.wavewright.solver.layout.internal.LayoutEditingTest#templates")
    void eachPassesTheChecksOfItsSolver(URL template) {
        assertEquals(List.of(), Designs.check(Values.of(DesignFiles.read(template))));
    }

    /** Rungs in one medium carry TEM waves, and resonate at half a wavelength whatever the phase. */
    @Test
    void aLadderInVacuumHasNoBand() {
        assertEquals(1, frequencyOf(at("ladder", "70 deg", Map.of("er", "1"))) / (SPEED_OF_LIGHT / 12e-3), 2e-3);
    }

    /** The two state their shapes by different code. Their side walls differ, but are too far away to matter. */
    @Test
    void turnsWithNoSlantAreThoseOfTheSquareMeander() {
        Values square = Solve.design("""
                <dielectric name="quartz" permittivity="3.8"/>
                <structure xsi:type="wave:MeanderLine" name="line" substrate="quartz" stripWidth="0.08 mm" gap="0.12 mm"
                    stripLength="1.4 mm" substrateHeight="0.2 mm" topHeight="0.8 mm" top="conducting"/>
                <analysis name="one" structure="line" method="full-wave"><sweep values="70 deg"/></analysis>
                """);
        Values flat = at("meander_v", "70 deg", Map.of("slant", "0 deg", "side", "1 mm"));
        assertEquals(1, frequencyOf(flat) / frequencyOf(square), 2e-3);
    }

    /** At 5 GHz each stub is a quarter wave long, and turns an open end into a short or a short into an open end. */
    @ParameterizedTest
    @CsvSource({"stub_filter, 0", "shorted_stub, 1"})
    void aQuarterWaveStubStopsOrPasses(String template, double transmission) {
        Network network = Solve.first(at(template, "5 GHz", Map.of()))
                .networks()
                .values()
                .iterator()
                .next();
        assertEquals(transmission, network.s(0, 1, 0).abs(), 0.03);
    }

    private static Values at(String template, String point, Map<String, String> settings) {
        Design design = DesignFiles.read(
                Template.filesOf(new LayoutPresenter(), List.of(template)).get(0));
        Sweep sweep = WaveFactory.eINSTANCE.createSweep();
        sweep.setValues(point);
        design.getAnalyses().get(0).setSweep(sweep);
        return Values.of(design, settings);
    }

    private static double frequencyOf(Values values) {
        return Solve.first(values).tables().get(0).number(0, "frequency_hz");
    }
}
