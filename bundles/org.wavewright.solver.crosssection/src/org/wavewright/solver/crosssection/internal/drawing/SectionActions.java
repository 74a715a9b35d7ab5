package org.wavewright.solver.crosssection.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.figures.NewFigures;
import org.wavewright.diagram.figures.SharingActions;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.StripRole;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.solver.crosssection.internal.design.SectionParts;

/** Adds and removes the layers, conductors and upper plane of a cross-section. New parts go where there is room. */
final class SectionActions {
    private static final double USUAL_SIZE = 0.5e-3;

    private final CrossSection section;

    SectionActions(CrossSection section) {
        this.section = section;
    }

    List<StructureAction> all() {
        List<StructureAction> actions = new ArrayList<>(List.of(
                new StructureAction("Add signal conductor", values -> addStrip(StripRole.SIGNAL, values)),
                new StructureAction("Add ground conductor", values -> addStrip(StripRole.GROUND, values))));
        if (BoardCut.of(section).isEmpty()) {
            actions.addAll(layering());
        }
        for (CrossSectionStrip strip : section.getStrips()) {
            if (section.getStrips().stream().anyMatch(other -> other != strip && other.getRole() == StripRole.SIGNAL)) {
                actions.add(new StructureAction(
                        "Remove conductor '" + Labels.nameOf(strip) + "'",
                        values -> section.getStrips().remove(strip)));
            }
        }
        actions.addAll(new PartActions(section).all());
        actions.addAll(SharingActions.of(section));
        return actions;
    }

    /** Not for a printed board, whose layers are changed in its stack-up. */
    private List<StructureAction> layering() {
        List<StructureAction> actions = new ArrayList<>(List.of(
                new StructureAction("Add dielectric layer", values -> addLayer(values)
                        .setDielectric(NewFigures.dielectric(values.design()))),
                new StructureAction("Add air layer", this::addLayer),
                Stackups.isCovered(section)
                        ? new StructureAction(
                                "Remove upper ground plane", values -> Stackups.setCovered(section, false))
                        : new StructureAction("Add upper ground plane", this::cover)));
        for (CrossSectionLayer layer : Stackups.layersOf(section)) {
            if (Stackups.layersOf(section).size() > 1 && !Stackups.isUsed(layer)) {
                actions.add(new StructureAction(
                        "Remove layer '" + Labels.nameOf(layer) + "'",
                        values -> Stackups.layersOf(section).remove(layer)));
            }
        }
        return actions;
    }

    /** The cross-sections that have these very layers, this one among them. */
    private Stream<CrossSection> sharers() {
        return Stackups.structuresOf(Stackups.holderOf(section)).stream()
                .filter(CrossSection.class::isInstance)
                .map(CrossSection.class::cast);
    }

    /** The new conductor is like the last one, and lies one width to the right of all the others. */
    private void addStrip(StripRole role, Values values) {
        CrossSectionStrip strip = WaveFactory.eINSTANCE.createCrossSectionStrip();
        strip.setName(NewFigures.freeName(role == StripRole.GROUND ? "ground" : "strip", section));
        strip.setRole(role);
        SectionParts parts = SectionParts.read(section, values);
        if (section.getStrips().isEmpty()) {
            double stack = parts.heightOf(parts.layers().size());
            strip.setWidth(NewFigures.length(USUAL_SIZE));
            if (stack > 0 && !Stackups.isCovered(section)) {
                strip.setOn(Stackups.layersOf(section).get(parts.layers().size() - 1));
            } else {
                strip.setElevation(NewFigures.length(stack > 0 ? stack / 2 : USUAL_SIZE));
            }
        } else {
            CrossSectionStrip last = section.getStrips().get(section.getStrips().size() - 1);
            double width = parts.row(last).get(0).width();
            double edge = parts.conductors().stream()
                    .mapToDouble(Rectangle::right)
                    .max()
                    .orElseThrow();
            strip.setWidth(NewFigures.length(width));
            strip.setCentre(NewFigures.length(edge + 1.5 * width));
            strip.setOn(last.getOn());
            strip.setElevation(last.getElevation());
            if (last.eIsSet(Literals.CROSS_SECTION_STRIP__THICKNESS)) {
                strip.setThickness(last.getThickness());
            }
        }
        section.getStrips().add(strip);
    }

    /** The new layer goes on top, and buries whatever stood out of the stack. */
    private CrossSectionLayer addLayer(Values values) {
        SectionParts parts = SectionParts.read(section, values);
        int count = parts.layers().size();
        double usual = count == 0 ? USUAL_SIZE : parts.layers().get(count - 1).thickness();
        CrossSectionLayer layer = WaveFactory.eINSTANCE.createCrossSectionLayer();
        layer.setName(NewFigures.freeName("layer", Stackups.holderOf(section)));
        layer.setThickness(NewFigures.length(Math.max(usual, 2 * protrusion(values))));
        Stackups.layersOf(section).add(layer);
        return layer;
    }

    private void cover(Values values) {
        SectionParts parts = SectionParts.read(section, values);
        if (protrusion(values) >= -1e-6 * parts.heightOf(parts.layers().size())) {
            addLayer(values);
        }
        Stackups.setCovered(section, true);
    }

    /** How far the highest conductor on these layers stands out of them. */
    private double protrusion(Values values) {
        return sharers()
                .mapToDouble(each -> protrusion(SectionParts.read(each, values)))
                .max()
                .orElseThrow();
    }

    private static double protrusion(SectionParts parts) {
        return parts.conductors().stream().mapToDouble(Rectangle::top).max().orElse(0)
                - parts.heightOf(parts.layers().size());
    }
}
