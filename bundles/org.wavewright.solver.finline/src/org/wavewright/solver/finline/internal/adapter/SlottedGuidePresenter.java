package org.wavewright.solver.finline.internal.adapter;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Drawing;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Presenter;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.Dielectric;
import org.wavewright.model.FinLine;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.WaveguideSize;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.guide.HousedFins;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;

/** Draws the cross-section of a fin line or ridged guide, and offers their templates. */
public final class SlottedGuidePresenter implements Presenter {
    private static final List<String> TEMPLATES =
            List.of("unilateral_fin_line", "insulated_fin_line", "bilateral_fin_line", "double_ridged_guide");

    /** The drawn thickness of the walls, relative to the width. */
    private static final double WALL = 0.03;

    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public List<URL> templates() {
        return Template.filesOf(this, TEMPLATES);
    }

    @Override
    public List<Drawing> draw(Structure structure, Values values) {
        SlottedGuide guide = (SlottedGuide) structure;
        FinLineSection section = GuideInput.of(guide, values).section();
        double groove = SlottedGuideShapes.grooveDepth(guide, values);
        Fill substrate = guide instanceof FinLine
                ? Fill.of(values.target(guide, Literals.FIN_LINE__SUBSTRATE, Dielectric.class), values)
                : Fill.AIR;
        List<Shape> shapes = shapes(section.housed(Metal.PERFECT, 0, section.substrate(), groove), substrate);
        return List.of(new Drawing("section", title(guide.getHousing()), shapes, dimensions(guide, section, values)));
    }

    static String title(WaveguideSize housing) {
        return housing == WaveguideSize.CUSTOM
                ? "Cross-section"
                : "Cross-section in " + housing.getLiteral().replace("WR", "WR-");
    }

    static List<Shape> shapes(HousedFins guide, Fill substrate) {
        double side = WALL * guide.width();
        double broad = side + guide.grooveDepth();
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Box(-side, -broad, guide.width() + 2 * side, guide.height() + 2 * broad, Fill.GROUND));
        shapes.add(new Shape.Box(0, 0, guide.width(), guide.height(), Fill.AIR));
        for (SectionShapes.Region part : guide.parts()) {
            Span x = part.profile().u();
            Span y = part.profile().v();
            boolean isMetal = part.substance() instanceof Metal;
            double beyond = isMetal ? 0 : guide.grooveDepth();
            shapes.add(new Shape.Box(
                    x.low(), y.low() - beyond, x.length(), y.length() + 2 * beyond, isMetal ? Fill.METAL : substrate));
        }
        return shapes;
    }

    private static List<DimensionLine> dimensions(SlottedGuide guide, FinLineSection section, Values values) {
        double b = section.height();
        double edge = section.type() == FinType.INSULATED
                ? section.width() / 2
                : section.across().high();
        Point origin = new Point(0, 0);
        DimensionLine width = DimensionLine.of("a", origin, new Point(section.width(), 0), Side.BELOW, 0);
        DimensionLine height = DimensionLine.of("b", origin, new Point(0, b), Side.LEFT, 0);
        DimensionLine slot = DimensionLine.of(
                "d", new Point(edge, section.finHeight()), new Point(edge, b - section.finHeight()), Side.RIGHT, 0);
        // A unilateral substrate grows away from its fins, the others to both sides.
        DimensionLine thickness = DimensionLine.of(
                "s",
                new Point(section.across().high(), b),
                new Point(section.across().low(), b),
                Side.ABOVE,
                0);
        return List.of(
                boundIfGiven(width, guide, Literals.SLOTTED_GUIDE__WIDTH, values),
                boundIfGiven(height, guide, Literals.SLOTTED_GUIDE__HEIGHT, values),
                slot.boundTo(guide, Literals.SLOTTED_GUIDE__SLOT, values, 2),
                thickness.boundTo(
                        guide,
                        guide instanceof FinLine
                                ? Literals.FIN_LINE__SUBSTRATE_THICKNESS
                                : Literals.RIDGED_GUIDE__RIDGE_WIDTH,
                        values,
                        section.type() == FinType.UNILATERAL ? 1 : 2));
    }

    /** The sides of a standard housing are shown but cannot be dragged. */
    static DimensionLine boundIfGiven(DimensionLine line, Structure guide, EAttribute side, Values values) {
        return values.has(guide, side) ? line.boundTo(guide, side, values, 1) : line;
    }
}
