package org.wavewright.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Dielectric;
import org.wavewright.model.FinLine;
import org.wavewright.model.TouchstoneNetwork;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class PasteTest {
    private final Bench bench = new Bench();
    private final String clipping = Clippings.copy(List.of(bench.named("guide"), bench.named("modes")));

    @Test
    void aCopyInTheSameDesignSharesWhatWasNotCopied() {
        bench.run(Edits.paste(bench.design, clipping));

        var copy = (FinLine) bench.named("guide_2");
        assertSame(bench.named("ptfe"), copy.getSubstrate());
        assertSame(copy, ((Analysis) bench.named("modes_2")).getStructure());
        assertEquals(List.of("w", "er", "b"), Labels.namesOf(bench.design.getParameters()));
    }

    @Test
    void aCopyInAnotherDesignBringsItsValuesAndChangesNoneThere() {
        var other = new Bench("""
                <parameter name="er" value="9.8"/>
                <parameter name="b" value="3.556 mm"/>
                <dielectric name="ptfe" permittivity="er"/>
                """);

        other.run(Edits.paste(other.design, clipping));

        Values values = Values.of(other.design);
        Dielectric brought = ((FinLine) other.named("guide")).getSubstrate();
        assertEquals(2.2, values.get(brought, Literals.DIELECTRIC__PERMITTIVITY));
        assertEquals(9.8, values.get(other.named("ptfe"), Literals.DIELECTRIC__PERMITTIVITY));
        assertEquals(Set.of("er", "b", "w", "er_2"), Set.copyOf(Labels.namesOf(other.design.getParameters())));
        assertEquals(List.of(), DesignValidator.validate(values));
    }

    @Test
    void aTemplateGetsParametersOfItsOwn(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("guide.wws"), bench.resource.text());

        bench.run(Edits.insert(
                bench.design, new Template("Guide", "", file.toUri().toURL())));

        var inserted = (FinLine) bench.named("guide_2");
        assertEquals("2*b_2", inserted.getWidth());
        assertEquals("er_2", inserted.getSubstrate().getPermittivity());
        assertEquals("2*b", ((FinLine) bench.named("guide")).getWidth());
    }

    @Test
    void aCopyInAnotherFolderFindsTheSameFile(@TempDir Path folder) {
        Design source = DesignFiles.locate(
                Solve.parse("<structure xsi:type='wave:TouchstoneNetwork' name='n' file='data/a.s2p'/>"),
                folder.resolve("lab #1/source.wws"));
        bench.resource.setURI(
                URI.createFileURI(folder.resolve("other/target.wws").toString()));

        bench.run(Edits.paste(bench.design, Clippings.copy(source.getStructures())));

        assertEquals("../lab #1/data/a.s2p", ((TouchstoneNetwork) bench.named("n")).getFile());
    }

    @Test
    void damagedTextIsRefused() {
        assertTrue(bench.refusal(Edits.paste(bench.design, clipping.substring(0, 200)))
                .startsWith("clipboard:"));
    }
}
