package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.run.Designs;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.Study;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Solve;

/** A name is only a name: changing it changes no number. */
class RenameTest {
    private static final String ROD = """
            <parameter name="temperature" value="200 K"/>
            <parameter name="bias" value="1 T"/>
            <medium xsi:type="wave:Semiconductor" name="GaAs" permittivity="12.9" bias="bias">
              <carrier density="1e19" mobility="0.85" mobilityExponent="1" effectiveMass="0.067"/>
            </medium>
            <structure xsi:type="wave:GyrotropicRod" name="rod" core="GaAs" radius="1 mm" length="10 mm"/>
            <analysis name="field" structure="rod">
              <sweep variable="bias" values="0.5 T; 1 T"/>
              <settings xsi:type="wave:RodSettings" azimuthalIndices="1" frequency="45 GHz"/>
              <measurement name="Bench 1" x="bias_t" y="beta_rad_per_m" where="m=1, name=HE11"><point x="1 T" y="2000"/></measurement>
            </analysis>
            <study xsi:type="wave:ToleranceStudy" name="spread" analysis="field" samples="3" table="bench_1_deviation">
              <vary parameter="temperature" sigma="1 K"/>
              <limit quantity="bench_1_deviation_rms" max="50"/>
              <limit quantity="computed[bias_t=1 T]" min="0"/>
            </study>
            """;
    private static final String STRIPS = """
            <parameter name="w" value="1 mm"/>
            <structure xsi:type="wave:CrossSection" name="pair">
              <layer name="air" thickness="1 mm"/>
              <strip name="Strip" on="air" width="w" count="3" gap="1 mm"/>
            </structure>
            <analysis name="modes" structure="pair" tolerance="1e-2"/>
            <study xsi:type="wave:ToleranceStudy" name="spread" analysis="modes" samples="3">
              <vary parameter="w" sigma="1 %"/>
              <limit quantity="current_a[name=strip 2, mode=1]" max="0"/>
            </study>
            """;
    private static final String SECTIONS = """
            <parameter name="l" value="10 mm"/>
            <structure xsi:type="wave:DelayLine" name="line" pitch="1 mm">
              <section name="middle" length="l" inPhaseImpedance="80" antiphaseImpedance="40"/>
              <section name="middle part" length="2 mm" inPhaseImpedance="70" antiphaseImpedance="50"/>
            </structure>
            <analysis name="delay" structure="line"><sweep values="0.1 GHz; 0.2 GHz"/></analysis>
            <study xsi:type="wave:ToleranceStudy" name="spread" analysis="delay" samples="3">
              <vary parameter="l" sigma="1 %"/>
              <limit quantity="length_m[section=middle]" min="9 mm"/>
              <limit quantity="length_m[section=middle part]" max="3 mm"/>
            </study>
            """;

    static List<Named<Design>> shippedDesigns() throws IOException {
        var designs = new ArrayList<Named<Design>>();
        for (Path folder :
                List.of(Checkout.examples(), Checkout.root().resolve("tests/org.wavewright.cli.tests/format-1"))) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".wws"))
                        .sorted()
                        .forEach(file -> designs.add(Named.of(file.toString(), DesignFiles.read(file))));
            }
        }
        Presenters.templates().forEach(template -> designs.add(Named.of(template.title(), template.load())));
        return designs;
    }

    @ParameterizedTest
    @MethodSource("shippedDesigns")
    void everyInputOfAShippedDesignKeepsItsValue(Design design) {
        List<EObject> objects = Formulas.tree(design);
        List<Object> inputs = inputs(objects, design);
        int faults = Designs.check(Values.of(design)).size();

        Design reopened = renameAll(design);

        assertEquals(inputs, inputs(objects, design));
        assertEquals(inputs(Formulas.tree(design), design), inputs(Formulas.tree(reopened), reopened));
        assertEquals(faults, Designs.check(Values.of(design)).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {ROD, STRIPS, SECTIONS})
    void measurementsLimitsAndStudiesReadTheSameNumbers(String body) {
        Design design = Solve.parse(body);
        List<Double> before = results(design);

        assertEquals(before, results(renameAll(design)));
    }

    @Test
    void aGoalOnOneParameterOfAMeasuredNetworkFollows() {
        Design design = Solve.parse("""
                <parameter name="r" value="40"/>
                <structure xsi:type="wave:Circuit" name="pad">
                  <port name="P1" node="a"/><port name="P2" node="b"/>
                  <part xsi:type="wave:Resistor" name="R1" nodes="a b" resistance="r"/>
                </structure>
                <analysis name="s" structure="pad">
                  <sweep from="1 GHz" to="2 GHz" points="3"/><measurement name="Bench (old)" file="%s"/>
                </analysis>
                <study xsi:type="wave:ToleranceStudy" name="spread" analysis="s" samples="3">
                  <vary parameter="r" sigma="1"/>
                  <limit quantity="bench_old_s22_deviation_worst" max="1"/>
                  <limit quantity="bench_old__deviation_rms" max="1"/>
                </study>
                """.formatted(Checkout.regression("notch.s2p")));
        List<Double> before = results(design);

        assertEquals(before, results(renameAll(design)));
    }

    @Test
    void aParameterThatIsNamedAfterASolversWordIsNotWhatIsSwept() {
        var bench = new Bench("""
                <parameter name="frequency" value="1 GHz"/>
                <analysis name="a"><sweep variable="frequency" values="frequency"/></analysis>
                """);

        bench.run(Edits.rename(bench.named("frequency"), "f"));

        assertTrue(bench.resource.text().contains("variable=\"frequency\" values=\"f\""));
    }

    @Test
    void whatWouldChangeAMeaningIsRefused() {
        var bench = new Bench(ROD);
        var atRoomTemperature = new Bench(ROD.replace("\"temperature\"", "\"spare\""));

        assertTrue(bench.refusal(Edits.rename(bench.named("bias"), "Frequency")).contains("sweeps"));
        assertTrue(bench.refusal(Edits.delete(List.of(bench.named("bias")))).contains("'field' sweeps 'bias'"));
        assertTrue(
                bench.refusal(Edits.delete(List.of(bench.named("temperature")))).contains("mobility"));
        assertTrue(atRoomTemperature
                .refusal(Edits.rename(atRoomTemperature.named("spare"), "temperature"))
                .contains("300 K"));
        bench.run(Edits.delete(List.of(bench.named("bias"), bench.named("field"))));
    }

    @Test
    void aPastedStudyBringsWhatItSweepsUnderAFreeNameAndItsTemperature() {
        var source = new Bench(ROD);
        var target = new Bench("<parameter name='bias' value='3 mm'/>");

        target.run(Edits.paste(target.design, Clippings.copy(List.of(source.named("spread")))));

        assertEquals("bias_2", ((Analysis) target.named("field")).getSweep().getVariable());
        assertEquals(results(source.design), results(target.design));
    }

    @Test
    void aPastedRodTakesTheTemperatureThatADesignHas() {
        var source = new Bench(ROD);
        var target = new Bench("<parameter name='gap' value='1 mm * temperature / 300 K'/>");

        target.run(Edits.paste(target.design, Clippings.copy(List.of(source.named("rod")))));

        assertEquals(300, Values.of(target.design).evaluate("temperature").value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dataset", "states_dataset"})
    void aFileOfSeveralNetworksStillGivesTheChosenOne(String selector, @TempDir Path folder) throws IOException {
        String block = "VAR state = %d\nBEGIN ACDATA\n# GHz S RI R 50\n%% F n11x n11y\n1 0.%1$d 0\nEND\n";
        Path file = Files.writeString(folder.resolve("states.mdf"), block.formatted(1) + block.formatted(2));
        var bench = new Bench("""
                <parameter name="%s" value="2"/>
                <structure xsi:type="wave:TouchstoneNetwork" name="states" file="%s"/>
                <analysis name="s" structure="states"/>
                """.formatted(selector, file));
        var target =
                new Bench("<parameter name='dataset' value='1'/><structure xsi:type='wave:Circuit' name='states'/>");

        target.run(Edits.paste(target.design, Clippings.copy(List.of(bench.named("s")))));
        bench.run(Edits.rename(bench.named(selector), "state"));
        bench.run(Edits.rename(bench.named("states"), "switch"));

        for (Design design : List.of(bench.design, target.design)) {
            assertEquals(0.2, Solve.first(Values.of(design)).tables().get(0).number(0, "s1_1_re"));
        }
    }

    /** Returns the design as it is read back from its text. */
    private static Design renameAll(Design design) {
        int number = 0;
        for (Element element : Formulas.allOf(Element.class, List.of(design))) {
            Edits.rename(element, (element instanceof Parameter ? "ж" : "Neu $ é ") + ++number)
                    .apply();
        }
        return DesignFiles.parse(
                DesignFiles.text(design), FileReference.homeOf(design).resolveSibling("renamed.wws"));
    }

    /** Every value, every swept parameter and every reference, without a name. */
    private static List<Object> inputs(List<EObject> objects, Design design) {
        Values values = Values.of(design);
        var inputs = new ArrayList<Object>();
        for (EObject object : objects) {
            for (EAttribute attribute : object.eClass().getEAllAttributes()) {
                if (QuantityAttributes.isExpression(attribute) && values.has(object, attribute)) {
                    inputs.add(values.list(object, attribute));
                }
            }
            object.eCrossReferences().forEach(target -> inputs.add(objects.indexOf(target)));
            if (object instanceof Analysis analysis
                    && !SweptParameters.nameIn(analysis).isEmpty()) {
                inputs.add(values.evaluate(SweptParameters.nameIn(analysis)));
            }
        }
        inputs.add(values.evaluate(Values.TEMPERATURE));
        return inputs;
    }

    private static List<Double> results(Design design) {
        var numbers = new ArrayList<Double>();
        Study study = design.getStudies().get(0);
        for (Element element : List.of(study.getAnalysis(), study)) {
            Result result = Solve.named(Designs.checked(Values.of(design)), element.getName());
            result.figures().stream().map(Figure::value).forEach(numbers::add);
            for (Table table : result.tables()) {
                for (int row = 0; row < table.rowCount(); row++) {
                    for (Object cell : table.row(row)) {
                        if (cell instanceof Double number) {
                            numbers.add(number);
                        }
                    }
                }
            }
        }
        assertFalse(numbers.isEmpty());
        return numbers;
    }
}
