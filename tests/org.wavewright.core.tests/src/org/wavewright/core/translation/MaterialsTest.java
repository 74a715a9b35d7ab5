package org.wavewright.core.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavewright.core.result.Result;
import org.wavewright.model.Conductor;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Material;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Finish;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Plating;
import org.wavewright.physics.material.Roughness;
import org.wavewright.physics.material.TabulatedDielectric;
import org.wavewright.physics.material.TabulatedDielectric.Point;
import org.wavewright.physics.material.UniaxialBoard;
import org.wavewright.physics.material.WidebandDielectric;
import org.wavewright.testing.Solve;

class MaterialsTest {
    private static MaterialModel dielectric(String attributes, String parts) {
        Values values = Solve.design("<dielectric name='d' " + attributes + ">" + parts + "</dielectric>");
        return Materials.model(values.design().getDielectrics().get(0), values);
    }

    private static Metal metal(String attributes, String parts) {
        Values values = Solve.design("<conductor name='c' " + attributes + ">" + parts + "</conductor>");
        return Materials.metal(values.design().getConductors().get(0), values);
    }

    private static Result finLine(String dielectric, String conductor, String frequencies) {
        return Solve.first(Solve.design("<dielectric name='d' " + dielectric + "/><conductor name='c' " + conductor
                + "/><structure xsi:type='wave:FinLine' name='s' width='7.112 mm' height='3.556 mm' slot='0.5 mm'"
                + " substrate='d' substrateThickness='0.254 mm' metal='c' metalThickness='17 um'/>"
                + "<analysis name='a' structure='s'><sweep values='" + frequencies + "'/></analysis>"));
    }

    private static void assertMentions(String text, List<String> notes) {
        assertTrue(notes.stream().anyMatch(note -> note.contains(text)), text + " is not in " + notes);
    }

    @Test
    void aFrequencyMakesADielectricWidebandInBothDirections() {
        assertEquals(new IsotropicDielectric(4, 0.02), dielectric("permittivity='4' lossTangent='0.02'", ""));
        assertEquals(
                new UniaxialBoard(new WidebandDielectric(4.5, 0.02, 1e9), new WidebandDielectric(4, 0.02, 1e9)),
                dielectric(
                        "permittivity='4' lossTangent='0.02' measuredAt='1 GHz'",
                        "<data xsi:type='wave:InPlaneValues' permittivity='4.5'/>"));
    }

    @Test
    void newValuesVoidTheTableOfALibraryEntry() {
        assertEquals(
                0.025,
                -dielectric("library='370HR'", "").permittivityAt(1e10).y().getArgument(),
                0.001);
        assertEquals(new WidebandDielectric(4.3, 0.021, 2e9), dielectric("library='370HR' permittivity='4.3'", ""));
    }

    @Test
    void aLaterRoughnessHoldsAndPlatingsLieOutwardsOnTheExposedFaces() {
        Metal metal = metal(
                "library='RTF foil' roughness='0.25 um'",
                "<finish faces='sides' model='hammerstad'/><finish faces='top' model='huray' rz='4 um'/>"
                        + "<finish xsi:type='wave:SurfacePlating' thickness='2 um' conductivity='1e7 S/m'/>");
        var plated = List.of(new Plating(2e-6, 1e7));

        assertEquals(new Finish(new Roughness.Gradient(1.1e-6)), metal.underside());
        assertEquals(new Finish(new Roughness.Hammerstad(0.25e-6), plated), metal.sides());
        assertEquals(0.24e-6, ((Roughness.Huray) metal.top().roughness()).radius(), 0.001e-6);
        assertEquals(new Metal(5.8e7), metal("library='copper' roughness='0 um'", ""));
    }

    @Test
    void contradictoryOrMissingValuesAreRefused() {
        for (String finish : List.of("<finish rms='1 um' rz='3 um'/>", "<finish radius='1 um'/>", "<finish/>")) {
            assertThrows(DesignException.class, () -> metal("library='copper'", finish), finish);
        }
        assertThrows(
                DesignException.class,
                () -> dielectric("permittivity='4'", "<data frequency='1 GHz' permittivity='4' lossTangent='0'/>"));
        assertThrows(
                DesignException.class, () -> dielectric("permittivity='1' lossTangent='0.1' measuredAt='1 GHz'", ""));
    }

    @Test
    void everyLibraryEntryIsReadAndItsTableIsCausal() {
        for (Material entry : MaterialLibrary.materials()) {
            String named = "library='" + entry.getName() + "'";
            if (entry instanceof Conductor) {
                assertTrue(metal(named, "").isLossy(), named);
            } else if (entry.eClass() == Literals.DIELECTRIC) {
                List<Point> rows = new DielectricReader((Dielectric) entry, Solve.design("")).rows();
                assertEquals(
                        "",
                        MaterialRange.misfit(named, rows, dielectric(named, "")).orElse(""));
            }
        }
    }

    @Test
    void aTableThatIsNotCausalOrIsLeftWarns() {
        var rows = List.of(new Point(1e9, 4, 0.001), new Point(1e10, 3.5, 0.001));
        MaterialRange range = MaterialRange.of("'d'", rows);

        assertEquals(List.of(), range.warnings(1e9, 1e10));
        assertEquals(
                List.of("'d' is used outside its data, which are from 1 GHz to 10 GHz; the result reaches 40 GHz"),
                range.warnings(1e9, 4e10));
        assertTrue(
                MaterialRange.misfit("'d'", rows, TabulatedDielectric.fit(rows)).isPresent());
    }

    @Test
    void anInstantMethodTakesTheStatedValuesAndSaysSo() {
        Result plain = finLine("permittivity='4.421' lossTangent='0.0167'", "library='copper'", "30 GHz");
        Result real = finLine("library='FR-4'", "library='RTF foil'", "30 GHz");

        assertEquals(
                plain.tables().get(0).number(0, "eps_eff"), real.tables().get(0).number(0, "eps_eff"));
        assertEquals(
                List.of(),
                plain.warnings().stream().filter(note -> note.contains("'d'")).toList());
        assertMentions("the change of 'd' with frequency from its values at 1 GHz", real.omissions());
        assertMentions("takes 'c' as smooth", real.warnings());
        assertMentions("'d' is used outside its data, which are for 1 GHz", real.warnings());
        assertMentions(
                "takes 'd' as isotropic",
                finLine("library='sapphire'", "library='copper'", "20 GHz").warnings());
    }

    @Test
    void onlyThePartOfABoardThatALineSeesIsNoted() {
        Result result = Solve.first(Solve.design("""
                <dielectric name='near' permittivity='4' lossTangent='0.02' measuredAt='1 GHz'/>
                <dielectric name='far' permittivity='4' lossTangent='0.02' measuredAt='1 GHz'/>
                <conductor name='rough' library='copper' roughness='1 um'/>
                <stackup name='board' metal='rough' mask='far'>
                  <layer xsi:type='wave:CopperLayer' name='L4' thickness='1 oz' role='plane'/>
                  <layer name='lower' thickness='0.2 mm' dielectric='near'/>
                  <layer xsi:type='wave:CopperLayer' name='L3' thickness='1 oz' roughness='2 um'/>
                  <layer name='upper' thickness='0.2 mm' dielectric='near'/>
                  <layer xsi:type='wave:CopperLayer' name='L2' thickness='1 oz' role='plane'/>
                  <layer name='outer' thickness='0.2 mm' dielectric='far'/>
                  <layer xsi:type='wave:CopperLayer' name='L1' thickness='1 oz'/>
                </stackup>
                <structure xsi:type='wave:BoardLine' name='s' stackup='board'>
                  <strip name='trace' width='0.2 mm' on='L3'/>
                </structure>
                <analysis name='a' structure='s'><sweep values='50 GHz'/></analysis>
                """));
        assertMentions("'near' is used outside its data", result.warnings());
        assertMentions("'rough'", result.omissions());
        assertMentions("'L3'", result.omissions());
        String notes = result.warnings() + " " + result.omissions();
        assertFalse(notes.contains("'far'"), notes);
    }
}
