package org.wavewright.solver.delayline.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavewright.solver.delayline.internal.wave.Lines.assertRelative;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.core.Computation;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.RunPlan;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class DelayLineDesignTest {
    private static final String LINE = """
            <structure xsi:type="wave:CrossSection" name="cell" covered="true">
              <layer name="air" thickness="2 mm"/>
              <strip name="strip" elevation="1 mm" %s/>
            </structure>
            <structure xsi:type="wave:DelayLine" name="line" pitch="2 mm" linkResistance="2">
              <section name="only" length="20 mm" %s/>
            </structure>
            """;

    @Test
    void exampleHasItsColumnsAndOneRowForEachStep() {
        Result result = Solve.first(Solve.example("delay_line.wws"));
        Table table = result.tables().get(0);

        assertEquals(
                List.of("frequency_hz", "phase_deg", "retardation", "attenuation_db", "zin_re_ohm", "zin_im_ohm"),
                table.columnNames().subList(0, 6));
        assertEquals(80, table.rowCount());
        assertEquals(3e9, table.number(29, "frequency_hz"));
        assertRelative(9.63911, table.number(29, "retardation"), 1e-4);
        assertRelative(20 * 69.44964 / 360 / 3e9, table.number(29, "total_delay_s"), 1e-4);
        assertTrue(table.isEmpty(36, table.indexOf("delay_s")), "a stop band has no delay");
        assertEquals(2, ((LinePlot) result.plots().get(0)).bands().size());
        assertEquals(List.of(), result.warnings());
    }

    /** A line of 20 mm in equal pieces, whose couplings repeat after seven. */
    static String ofSections(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "<section name='s" + i + "' length='20 mm / " + count + "' inPhaseImpedance='"
                        + (60 + i % 7) + "' antiphaseImpedance='40'/>")
                .collect(Collectors.joining(
                        "",
                        "<structure xsi:type='wave:DelayLine' name='line' pitch='2 mm' linkResistance='0.3'>",
                        "</structure><analysis name='a' structure='line'/>"));
    }

    /** From tan(k l / 2) = root(Y(theta + pi) / Y(theta)) tan(theta / 2). */
    @Test
    void aStronglyCoupledLineCarriesItsWave() {
        Result result = Solve.first(Solve.regression("delay_strong_coupling.wws"));

        assertEquals(81.88, result.tables().get(0).number(0, "phase_deg"), 0.005);
        assertEquals(0, result.tables().get(0).number(0, "attenuation_db"));
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aFrequencyAloneGivesWhatItGivesInASweep() {
        Table sweep = Solve.first(Solve.example("delay_line.wws", "z1_pi=2", "z2_pi=9", "fstep=1 GHz", "fmax=20 GHz"))
                .tables()
                .get(0);
        for (int row = 0; row < sweep.rowCount(); row++) {
            String frequency = (row + 1) + " GHz";
            Table alone = Solve.first(Solve.example(
                            "delay_line.wws", "z1_pi=2", "z2_pi=9", "fstep=" + frequency, "fmax=" + frequency))
                    .tables()
                    .get(0);
            for (String column : List.of("phase_deg", "attenuation_db", "zin_re_ohm", "zin_im_ohm")) {
                assertEquals(sweep.number(row, column), alone.number(0, column));
            }
        }
    }

    /** The monitor is asked once for each value of the characteristic function, whose cost is linear in the sections. */
    @Test
    void moreSectionsTakeNoMoreEvaluations() {
        int few = evaluations(Solve.design(ofSections(5)));

        assertTrue(evaluations(Solve.regression("fifty_sections.wws")) < 1.5 * few);
        assertTrue(evaluations(Solve.design(ofSections(500))) < 1.5 * few);
    }

    private static int evaluations(Values values) {
        var count = new AtomicInteger();
        computation(values).run(new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return count.incrementAndGet() < 0;
            }
        });
        return count.get();
    }

    private static Computation computation(Values values) {
        return new DelayLineSolver().prepare(values.design().getAnalyses().get(0), values);
    }

    @Test
    void aLongSweepSaysSoAndStopsWhenCancelled() {
        Computation longSweep = computation(Solve.design(ofSections(500)
                .replace(
                        "structure='line'/>",
                        "structure='line'><sweep from='1 MHz' to='9 GHz' step='1 MHz'/></analysis>")));
        var count = new AtomicInteger();

        assertTrue(longSweep.costNotice().orElseThrow().endsWith("9000 frequencies of 500 sections"));
        assertEquals(
                Optional.empty(), computation(Solve.design(ofSections(500))).costNotice());
        assertThrows(
                OperationCanceledException.class,
                () -> longSweep.run(new NullProgressMonitor() {
                    @Override
                    public boolean isCanceled() {
                        return count.incrementAndGet() > 200;
                    }
                }));
        assertTrue(count.get() < 1000);
    }

    /** Half a wavelength long, a uniform conductor has no current in its links, so the impedance there is infinite. */
    @Test
    void warnsOfTheImpedanceOnABandEdge() {
        Result result = Solve.first(Solve.regression("delay_strong_coupling.wws", "zpi=60", "r=1", "f=7.49481145 GHz"));

        assertEquals(180, result.tables().get(0).number(0, "phase_deg"), 1e-4);
        assertTrue(result.warnings().toString().contains("so near to a band edge"));
    }

    @Test
    void saysWhatIsNotModelledAndWarnsOfDispersion() {
        String design = """
                <dielectric name="alumina" permittivity="9.8"/>
                <structure xsi:type="wave:CrossSection" name="cell" covered="true">
                  <layer name="substrate" thickness="0.6 mm" dielectric="alumina"/>
                  <layer name="air" thickness="1 mm"/>
                  <strip name="strip" elevation="0.6 mm" width="0.6 mm"/>
                </structure>
                <structure xsi:type="wave:DelayLine" name="line" pitch="2 mm">
                  <section name="only" length="3 mm" crossSection="cell"/>
                </structure>
                <analysis name="a" structure="line"><sweep values="%s"/></analysis>
                """;
        Result slow = Solve.first(Solve.design(design.formatted("10 MHz")));

        assertEquals(List.of(), slow.warnings());
        assertTrue(slow.omissions().containsAll(List.of("dispersion of the substrate", "loss")));
        assertTrue(Solve.first(Solve.design(design.formatted("8 GHz")))
                .warnings()
                .get(0)
                .contains("dispersion is likely"));
    }

    @Test
    void fourCasesShareTheirPlots() {
        Values values = Solve.example("delay_line_cases.wws");
        Result result = RunPlan.of(values.design().getAnalyses().subList(0, 1), values)
                .run(new NullProgressMonitor())
                .get(0)
                .result();

        assertEquals(4, ((LinePlot) result.plots().get(0)).traces().size());
    }

    @Test
    void warnsOfComplexWavesOnAStronglyCoupledLine() {
        Result result = Solve.first(Solve.example(
                "delay_line.wws", "l1=14 mm", "l2=3 mm", "l3=3 mm", "z1_0=40", "z1_pi=10", "z2_pi=40", "fmax=6 GHz"));

        assertTrue(result.warnings().get(0).contains("a second wave decays no faster"));
    }

    @Test
    void warnsBeyondTheStopBandAtPi() {
        Result result = Solve.first(Solve.example("delay_line.wws", "fstep=1 GHz", "fmax=12 GHz"));

        assertTrue(result.warnings().get(0).startsWith("Above 8.111 GHz"));
        assertEquals(3, result.table("stop_bands").orElseThrow().rowCount());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "width='1 mm' | | give either",
                "width='1 mm' | crossSection='cell' inPhaseImpedance='50' | give either",
                "width='1 mm' | inPhaseImpedance='50' | antiphaseImpedance is missing",
                "width='2 mm' | crossSection='cell' | narrower than the pitch",
                "width='0.1 mm' count='2' gap='0.1 mm' | crossSection='cell' | exactly one signal conductor"
            })
    void refusesASectionThatIsNotWellGiven(String strip, String section, String phrase) {
        String design = LINE.formatted(strip, section == null ? "" : section);

        String message = String.valueOf(
                assertThrows(DesignException.class, () -> Solve.design(design)).getMessage());

        assertTrue(
                message.startsWith("test.wws:7:") && message.contains("'only'") && message.contains(phrase), message);
    }

    @Test
    void templatesSolveAndDrawAlsoAfterEveryAction() throws IOException {
        var presenter = new DelayLinePresenter();
        for (URL template : presenter.templates()) {
            try (InputStream text = template.openStream()) {
                Design design =
                        DesignFiles.parse(new String(text.readAllBytes(), StandardCharsets.UTF_8), Path.of("t.wws"));
                Structure line = design.getStructures().get(0);
                presenter.actions(line).get(0).change().accept(Values.of(design));
                Values values = Values.of(design);

                assertEquals(List.of(), Solve.first(values).warnings());
                assertEquals(5, presenter.draw(line, values).get(0).dimensions().size());
            }
        }
    }

    /** At low frequency seven conductors are seven resistances of 2 ohm between two ports of 50. */
    @Test
    void isABlockInACircuit() {
        Result result = Solve.first(Solve.design(LINE.formatted("width='1 mm'", "crossSection='cell'") + """
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="a"/>
                  <port name="out" node="b"/>
                  <part xsi:type="wave:StructureBlock" name="delay" nodes="a b" structure="line" conductors="7"/>
                </structure>
                <analysis name="response" structure="circuit"><sweep values="1 kHz"/></analysis>
                """));

        assertRelative(20 * Math.log10(100.0 / 114), result.tables().get(0).number(0, "s21_db"), 1e-6);
    }
}
