package org.wavewright.solver.finline.internal.adapter;

import java.net.URL;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.Structure;
import org.wavewright.model.finline.AntipodalFinLine;
import org.wavewright.model.finline.FinlinePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.HousedFins;
import org.wavewright.physics.shape.Span;

/** Draws the cross-section of an antipodal fin line, and offers its template. */
public final class AntipodalPresenter implements Presenter {
    @Override
    public EClass structureType() {
        return Literals.ANTIPODAL_FIN_LINE;
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, List.of("antipodal_fin_line"));
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        var line = (AntipodalFinLine) structure;
        HousedFins guide = AntipodalShapes.read(line, values);
        return List.of(new Drawing(
                "section",
                SlottedGuidePresenter.title(line.getHousing()),
                SlottedGuidePresenter.shapes(guide, Fill.of(AntipodalShapes.substrate(line, values), values)),
                dimensions(line, guide, values)));
    }

    private static List<DimensionLine> dimensions(AntipodalFinLine line, HousedFins guide, Values values) {
        double b = guide.height();
        double d = values.get(line, Literals.ANTIPODAL_FIN_LINE__SLOT);
        Span faces = guide.parts().get(0).profile().u();
        var origin = new Point(0, 0);
        DimensionLine width = DimensionLine.of("a", origin, new Point(guide.width(), 0), Side.BELOW, 0);
        DimensionLine height = DimensionLine.of("b", origin, new Point(0, b), Side.LEFT, 0);
        DimensionLine slot = DimensionLine.of(
                "d",
                new Point(faces.high(), (b - Math.abs(d)) / 2),
                new Point(faces.high(), (b + Math.abs(d)) / 2),
                Side.RIGHT,
                0);
        DimensionLine thickness =
                DimensionLine.of("s", new Point(faces.low(), b), new Point(faces.high(), b), Side.ABOVE, 0);
        return List.of(
                SlottedGuidePresenter.boundIfGiven(width, line, Literals.ANTIPODAL_FIN_LINE__WIDTH, values),
                SlottedGuidePresenter.boundIfGiven(height, line, Literals.ANTIPODAL_FIN_LINE__HEIGHT, values),
                slot.boundTo(line, Literals.ANTIPODAL_FIN_LINE__SLOT, values, d < 0 ? -2 : 2),
                thickness.boundTo(line, Literals.ANTIPODAL_FIN_LINE__SUBSTRATE_THICKNESS, values, 2));
    }
}
