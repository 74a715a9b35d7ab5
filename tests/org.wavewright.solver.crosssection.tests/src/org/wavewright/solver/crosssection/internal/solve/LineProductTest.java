package org.wavewright.solver.crosssection.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.product.Products;
import org.wavewright.core.store.DataReader;
import org.wavewright.core.store.DataWriter;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Disc;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.solver.crosssection.Sections;
import org.wavewright.testing.Computed;
import org.wavewright.testing.Solve;

class LineProductTest {
    private static final String DESIGN = """
            <parameter name="w" value="0.6 mm"/>
            <parameter name="length" value="10 mm"/>
            <parameter name="r" value="50"/>
            <parameter name="top" value="2 GHz"/>
            <dielectric name="alumina" permittivity="9.8"/>
            <structure xsi:type="wave:CrossSection" name="line">
              <layer name="board" thickness="0.635 mm" dielectric="alumina"/>
              <strip name="strip" on="board" width="w"/>
            </structure>
            <structure xsi:type="wave:Circuit" name="loaded">
              <port name="in" node="a"/>
              <part xsi:type="wave:StructureBlock" name="X1" structure="line" length="length" nodes="a b"/>
              <part xsi:type="wave:Resistor" name="R1" nodes="b 0" resistance="r"/>
            </structure>
            <analysis name="modes" structure="line"><sweep from="1 GHz" to="top" points="3"/></analysis>
            <analysis name="response" structure="loaded"><sweep from="1 GHz" to="top" points="3"/></analysis>
            """;

    private final IProgressMonitor monitor = new NullProgressMonitor();
    private final SectionShapes pair =
            Sections.ofCopper(Sections.stripline(2, 1, 1, 2, 0.1, 2.2)).shapes();

    @Test
    void anAnalysisAndABlockShareOneFieldSolutionUntilTheShapesChange() {
        try (var computed = new Computed()) {
            assertEquals(1, solutions(computed, "response"));
            assertEquals(0, solutions(computed, "response", "r=75"));
            assertEquals(0, solutions(computed, "response", "length=12 mm", "top=3 GHz"));
            assertEquals(0, solutions(computed, "modes", "top=4 GHz"));
            assertEquals(1, solutions(computed, "modes", "w=0.5 mm"));
            assertEquals(0, solutions(computed, "response", "w=0.5 mm"));
        }
    }

    @Test
    void anotherToleranceOrMetalIsAnotherSolution() {
        SectionShapes perfect = Sections.stripline(2, 1, 1, 2, 0.1, 2.2).shapes();
        try (var computed = new Computed()) {
            assertEquals(1, computed.count(LineParameters.class, () -> Products.staticLine(pair, 0.1, monitor)));
            assertEquals(1, computed.count(LineParameters.class, () -> Products.staticLine(pair, 0.05, monitor)));
            assertEquals(1, computed.count(LineParameters.class, () -> Products.staticLine(perfect, 0.1, monitor)));
        }
    }

    @Test
    void comesBackFromItsBytes() throws IOException {
        LineParameters line = Products.staticLine(pair, 0.1, monitor);
        LineParameters read = DataReader.read(ByteBuffer.wrap(DataWriter.bytesOf(line)), LineParameters.class);

        assertEquals(line.capacitance(), read.capacitance());
        assertEquals(line.resistance(1e9), read.resistance(1e9));
        assertEquals(line.characteristicImpedance(), read.characteristicImpedance());
    }

    @Test
    void refusesWhatTheMethodCannotSolve() {
        var wire = new Region("wire", new Disc(0, 1e-4, 1e-4), new Metal(Sections.COPPER), false);
        var shorted = new SectionShapes(Bounds.NONE, pair.stack(), List.of(wire));
        var periodic = new SectionShapes(Bounds.cell(-1, 1), pair.stack(), pair.regions());

        assertRefused(IllegalArgumentException.class, "'wire'", shorted, Products.ANY_METHOD);
        assertRefused(IllegalArgumentException.class, "periodic", periodic, Products.ANY_METHOD);
        assertRefused(NoSolutionException.class, "boundary-elements", pair, "boundary-element");
    }

    @Test
    void aCrossSectionStatesItsShapes() {
        Values values = Solve.design(DESIGN);
        var shapes = (SectionShapes)
                StructureShapes.of(values.design().getStructures().get(0), values);

        assertEquals(0.635e-3, shapes.stack().orElseThrow().height(), 1e-15);
        assertEquals(1, shapes.signals().size());
        assertEquals(0.3e-3, shapes.signals().get(0).profile().u().high(), 1e-15);
        assertEquals(0.635e-3, shapes.signals().get(0).profile().v().low(), 1e-15);
        assertEquals(new IsotropicDielectric(9.8, 0), shapes.toSolids().at(1, 0.3e-3, 1));
    }

    private static void assertRefused(
            Class<? extends Exception> type, String phrase, SectionShapes shapes, String method) {
        String message = assertThrows(type, () -> Products.line(shapes, method)).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    private static long solutions(Computed computed, String analysis, String... settings) {
        return computed.count(LineParameters.class, () -> Solve.named(Solve.design(DESIGN, settings), analysis));
    }
}
