package org.wavewright.solver.meander.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Shape;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class MeanderPresenterTest {
    private final MeanderPresenter presenter = new MeanderPresenter();

    @Test
    void everySizeCanBeDraggedAndIsDrawnToScale() {
        Values values = Solve.example("meander.wws");
        var symbols = new HashSet<String>();
        for (Drawing drawing : presenter.draw(values.design().getStructures().get(0), values)) {
            for (DimensionLine line : drawing.dimensions()) {
                double drawn = Math.hypot(
                        line.to().x() - line.from().x(),
                        line.to().y() - line.from().y());
                assertEquals(line.binding().orElseThrow().value(), drawn, 1e-15);
                symbols.add(line.symbol());
            }
        }
        assertEquals(Set.of("w", "gap", "length", "h1", "h2"), symbols);
    }

    @Test
    void aVeryHighTopIsShortenedAndSaysSo() {
        Values values = Solve.example("meander.wws", "h2=1 m");
        Drawing section =
                presenter.draw(values.design().getStructures().get(0), values).get(1);
        assertTrue(section.shapes().stream()
                .anyMatch(
                        shape -> shape instanceof Shape.Note note && note.text().contains("not to scale")));
    }

    @Test
    void everyTemplateSolvesWithNoWarningButThatOfDispersion() {
        assertEquals(2, presenter.templates().size());
        for (URL template : presenter.templates()) {
            assertEquals(
                    List.of(),
                    Solve.first(Values.of(DesignFiles.read(template))).warnings().stream()
                            .filter(warning -> !warning.contains("dispersion is likely"))
                            .toList());
        }
    }
}
