package org.wavewright.solver.crosssection.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.figures.NewFigures;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionPart;
import org.wavewright.model.StripRole;
import org.wavewright.model.figures.Circle;
import org.wavewright.model.figures.FiguresFactory;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.figures.RectangleAnchor;
import org.wavewright.model.sections.SectionCoating;
import org.wavewright.model.sections.SectionConductor;
import org.wavewright.model.sections.SectionDielectric;
import org.wavewright.model.sections.SectionShape;
import org.wavewright.model.sections.SectionsFactory;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.solver.crosssection.internal.design.SectionParts;

/** Adds and removes the coatings, shapes, walls and lower plane of a cross-section. */
final class PartActions {
    private static final double USUAL_SIZE = 0.5e-3;

    private final CrossSection section;

    PartActions(CrossSection section) {
        this.section = section;
    }

    List<StructureAction> all() {
        var actions = new ArrayList<StructureAction>();
        actions.add(new StructureAction("Add round wire", this::addWire));
        actions.add(new StructureAction("Add coating", this::addCoating));
        actions.add(
                section.getWidth() == null
                        ? new StructureAction("Add side walls", this::addWalls)
                        : new StructureAction("Remove side walls", values -> section.setWidth(null)));
        if (!section.isFloor()) {
            actions.add(new StructureAction("Add lower ground plane", values -> section.setFloor(true)));
        } else if (hasOtherGround() && BoardCut.of(section).isEmpty()) {
            actions.add(new StructureAction("Remove lower ground plane", values -> section.setFloor(false)));
        }
        for (CrossSectionPart part : section.getParts()) {
            actions.add(new StructureAction(
                    "Remove " + Labels.of(part), values -> section.getParts().remove(part)));
        }
        return actions;
    }

    void addConductor(PlaneFigure figure, StripRole role) {
        SectionConductor conductor = SectionsFactory.eINSTANCE.createSectionConductor();
        conductor.setRole(role);
        add(conductor, "wire", figure);
    }

    void addDielectric(PlaneFigure figure, Values values) {
        SectionDielectric dielectric = SectionsFactory.eINSTANCE.createSectionDielectric();
        dielectric.setDielectric(NewFigures.dielectric(values.design()));
        add(dielectric, "insert", figure);
    }

    static PlaneFigure circle(String diameter) {
        Circle circle = FiguresFactory.eINSTANCE.createCircle();
        circle.setDiameter(diameter);
        return circle;
    }

    static PlaneFigure block(String width, String height) {
        var block = FiguresFactory.eINSTANCE.createRectangle();
        block.setAnchor(RectangleAnchor.CENTRE);
        block.setWidth(width);
        block.setHeight(height);
        return block;
    }

    private void add(SectionShape shape, String stem, PlaneFigure figure) {
        shape.setName(NewFigures.freeName(stem, section));
        figure.setName("outline");
        shape.getFigures().add(figure);
        section.getParts().add(shape);
    }

    private boolean hasOtherGround() {
        return section.getWidth() != null
                || Stackups.isCovered(section)
                || section.getStrips().stream().anyMatch(strip -> strip.getRole() == StripRole.GROUND)
                || section.getParts().stream()
                        .anyMatch(
                                part -> part instanceof SectionConductor shape && shape.getRole() == StripRole.GROUND);
    }

    /** It lies to the right of all else, midway between two planes or else clear of the stack. */
    private void addWire(Values values) {
        SectionParts parts = SectionParts.read(section, values);
        double height = parts.stack().height();
        double diameter = height > 0 ? height / 3 : USUAL_SIZE;
        double right =
                parts.conductors().stream().mapToDouble(Rectangle::right).max().orElse(-2 * diameter);
        PlaneFigure circle = circle(NewFigures.length(diameter));
        circle.setX(NewFigures.length(right + 2 * diameter));
        circle.setY(NewFigures.length(parts.stack().isCovered() ? height / 2 : height + diameter));
        addConductor(circle, StripRole.SIGNAL);
    }

    /** On the layer of the first strip, as solder mask is, or else about every conductor. */
    private void addCoating(Values values) {
        SectionParts parts = SectionParts.read(section, values);
        double narrowest = parts.conductors().stream()
                .mapToDouble(box -> Math.max(box.width(), box.height()))
                .min()
                .orElse(USUAL_SIZE);
        SectionCoating coating = SectionsFactory.eINSTANCE.createSectionCoating();
        coating.setName(NewFigures.freeName("coating", section));
        coating.setThickness(NewFigures.length(narrowest / 10));
        coating.setDielectric(NewFigures.dielectric(values.design()));
        section.getStrips().stream().findFirst().ifPresent(strip -> coating.setOn(strip.getOn()));
        section.getParts().add(coating);
    }

    private void addWalls(Values values) {
        Rectangle extent = Partition.extent(SectionParts.read(section, values).shapes());
        double half = Math.max(Math.abs(extent.left()), Math.abs(extent.right())) + 2 * extent.height();
        section.setWidth(NewFigures.length(2 * (half > 0 ? half : USUAL_SIZE)));
    }
}
