package org.wavewright.core.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wavewright.core.measure.MeasuredLines.figure;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.core.measure.MeasuredLines.Unknown;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.CrossSection;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

/** The aim for a measured line is 1.5 % in eps_eff and 10 % in loss. */
class MeasuredLinesTest {
    /** To 1 %, which is quick, and finer than any measurement here. */
    private static Values coarse(String example, String... settings) {
        Values values = Solve.example(example, settings);
        values.design().getAnalyses().get(0).setTolerance("0.01");
        return values;
    }

    @Test
    void theFr4MicrostripMeetsTheAim() {
        Result result = Solve.first(coarse("fr4_microstrip.wws"));

        assertEquals(0, figure(result, "measured_eps_eff_deviation_worst"), 1.5);
        assertEquals(0, figure(result, "measured_loss_deviation_worst"), 10);
    }

    @Test
    void theRoughStriplineMeetsTheAim() {
        assertEquals(0, figure(Solve.first(coarse("rough_stripline.wws")), "measured_loss_deviation_worst"), 10);
    }

    /**
     * With Hatab's values the aim is missed below 100 GHz, by his solution with HFSS too. That is the reference here, as
     * read from his plots.
     */
    @Test
    void theRoughMicrostripFollowsHatabsSolution() {
        Table line = Solve.first(coarse("rough_microstrip.wws", "f_start=20 GHz", "f_stop=100 GHz", "points=2"))
                .tables()
                .get(0);

        assertEquals(2.400, line.number(0, "eps_eff"), 0.008);
        assertEquals(2.504, line.number(1, "eps_eff"), 0.008);
        assertEquals(28, line.number(0, "attenuation_db_per_m"), 2);
        assertEquals(125, line.number(1, "attenuation_db_per_m"), 4);
    }

    /** A thin strip of perfect metal is the quickest to solve. {@link MaterialValidation} fits a roughness too. */
    private static Values thinLine(String permittivity, String lossTangent) {
        Values values = coarse(
                "fr4_microstrip.wws",
                "t=0 mm",
                "f_start=1 GHz",
                "f_stop=2 GHz",
                "points=9",
                "er=" + permittivity,
                "tand=" + lossTangent);
        ((CrossSection) values.design().getStructures().get(0)).setMetal(null);
        return values;
    }

    @Test
    void aFitRecoversTheLaminateFromTwoLengths(@TempDir Path folder) throws IOException {
        var lines = MeasuredLines.madeFrom(thinLine("4.421", "0.0167"), 0.1, 0.2, 1e-4, folder);

        Result fit = MeasuredLines.fit(
                thinLine("4.2", "0.02"), lines, new Unknown("er", "3.5", "5.5"), new Unknown("tand", "0.005", "0.04"));

        assertEquals(4.421, figure(fit, "tuned_er"), 0.002);
        assertEquals(0.0167, figure(fit, "tuned_tand"), 0.0001);
        assertEquals(0.0167, figure(fit, "tuned_tand"), 3 * figure(fit, "uncertainty_tand"));
    }
}
