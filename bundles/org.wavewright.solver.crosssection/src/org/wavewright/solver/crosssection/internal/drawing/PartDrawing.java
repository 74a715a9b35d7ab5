package org.wavewright.solver.crosssection.internal.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.translation.Figures;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.DimensionLine.Side;
import org.wavewright.diagram.Fill;
import org.wavewright.diagram.Part;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.Shape;
import org.wavewright.diagram.figures.FigureDrawing;
import org.wavewright.model.CrossSectionPart;
import org.wavewright.model.StripRole;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.figures.Circle;
import org.wavewright.model.figures.FiguresPackage;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.figures.Ring;
import org.wavewright.model.sections.SectionCoating;
import org.wavewright.model.sections.SectionConductor;
import org.wavewright.model.sections.SectionDielectric;
import org.wavewright.model.sections.SectionShape;
import org.wavewright.model.sections.SectionsPackage;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Coating;
import org.wavewright.physics.shape.Combination;
import org.wavewright.physics.shape.Placement;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.crosssection.internal.design.SectionParts;

/** The shaped conductors, shaped dielectrics and coatings in the drawing of a cross-section. */
final class PartDrawing {
    private final SectionParts parts;
    private final Values values;
    private final FigureDrawing figures;
    private final List<DimensionLine> radii = new ArrayList<>();
    private final int dielectricShapes;

    PartDrawing(SectionParts parts, Values values) {
        this.parts = parts;
        this.values = values;
        figures = new FigureDrawing(values);
        for (CrossSectionPart part : parts.section().getParts()) {
            if (part instanceof SectionDielectric shape) {
                add(shape, shape.getDielectric() == null ? Fill.AIR : Fill.of(shape.getDielectric(), values));
            }
        }
        dielectricShapes = figures.shapes().size();
        for (CrossSectionPart part : parts.section().getParts()) {
            if (part instanceof SectionConductor shape) {
                add(shape, shape.getRole() == StripRole.GROUND ? Fill.GROUND : Fill.METAL);
            }
        }
    }

    /** With all that they cover, and the outermost first. */
    List<Shape> coatings(Span across) {
        var shapes = new ArrayList<Shape>();
        List<Coating> coatings = parts.shapes().coatings();
        for (int i = coatings.size() - 1; i >= 0; i--) {
            var profiles = new ArrayList<>(coatings.get(i).profiles());
            coatings.get(i).film().ifPresent(film -> profiles.add(Rectangle.of(across, film)));
            Fill fill = Fill.of(parts.coatingDielectrics().get(i), values);
            Combination.merge(profiles).forEach(profile -> shapes.addAll(FigureDrawing.shapes(profile, fill)));
        }
        return shapes;
    }

    List<Shape> dielectrics() {
        return figures.shapes().subList(0, dielectricShapes);
    }

    List<Shape> conductors() {
        return figures.shapes().subList(dielectricShapes, figures.shapes().size());
    }

    List<Part> parts(Span across) {
        var selectable = new ArrayList<Part>();
        laidCoatings().forEach((element, coating) -> coating.film()
                .ifPresent(film -> selectable.add(new Part(
                        element,
                        new Point(across.low(), film.low()),
                        new Point(across.high(), film.high()),
                        Optional.empty()))));
        selectable.addAll(figures.parts());
        return selectable;
    }

    /** @param left where the layers are cut off */
    List<DimensionLine> dimensions(double left) {
        var lines = new ArrayList<>(figures.dimensions());
        lines.addAll(radii);
        laidCoatings().forEach((element, coating) -> {
            EAttribute attribute = SectionsPackage.Literals.SECTION_COATING__THICKNESS;
            double thickness = values.get(element, attribute);
            coating.film()
                    .map(film -> new Point(left, film.high()))
                    .or(() -> coating.profiles().stream()
                            .map(grown -> new Point(
                                    (grown.u().low() + grown.u().high()) / 2,
                                    grown.v().high()))
                            .findFirst())
                    .ifPresent(top -> lines.add(
                            DimensionLine.of("coat", new Point(top.x(), top.y() - thickness), top, Side.LEFT, 0)
                                    .boundTo(element, attribute, values, 1)));
        });
        return lines;
    }

    private Map<SectionCoating, Coating> laidCoatings() {
        var laid = new LinkedHashMap<SectionCoating, Coating>();
        for (CrossSectionPart part : parts.section().getParts()) {
            if (part instanceof SectionCoating element) {
                parts.shapes().coatings().stream()
                        .filter(coating -> coating.name().equals(Labels.nameOf(element)))
                        .forEach(coating -> laid.put(element, coating));
            }
        }
        return laid;
    }

    private void add(SectionShape shape, Fill fill) {
        Placement placement = parts.placement(shape);
        figures.add(shape.getFigures(), fill, placement);
        for (PlaneFigure figure : shape.getFigures()) {
            Placement own = Figures.placements(figure, values).get(0).then(placement);
            if (figure instanceof Circle) {
                addRadial(figure, FiguresPackage.Literals.CIRCLE__DIAMETER, 0, own);
            } else if (figure instanceof Ring) {
                EAttribute inner = FiguresPackage.Literals.RING__INNER_DIAMETER;
                addRadial(figure, inner, 0, own);
                addRadial(figure, FiguresPackage.Literals.RING__DIAMETER, values.get(figure, inner) / 2, own);
                addRadial(figure, FiguresPackage.Literals.RING__DIAMETER, 0, own);
            }
        }
    }

    /** Where a diameter is written with a parameter that is the radius, or the wall beyond a radius, shows that. */
    private void addRadial(PlaneFigure figure, EAttribute diameter, double from, Placement own) {
        double to = values.get(figure, diameter) / 2;
        var names = Expressions.names(values.expression(figure, diameter));
        values.design().getParameters().stream()
                .filter(parameter -> names.contains(parameter.getName())
                        && Math.abs(values.parameter(parameter).value() - (to - from)) < 1e-9 * to)
                .findFirst()
                .ifPresent(parameter -> radii.add(DimensionLine.of(
                                Labels.nameOf(parameter),
                                new Point(own.du() + from, own.dv()),
                                new Point(own.du() + to, own.dv()),
                                Side.ABOVE,
                                0)
                        .boundTo(parameter, Literals.PARAMETER__VALUE, values, 1)));
    }
}
