package org.wavewright.solver.crosssection.internal.drawing;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.figures.NewFigures;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.StripRole;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.figures.PlaneFigure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.CopperRole;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.solver.crosssection.internal.design.SectionParts;

/** Draws conductors and layers into a cross-section. A conductor that is drawn near a layer's top stands on it. */
final class SectionTools {
    private static final String CONDUCTOR_ADVICE = "Drag a rectangle, or a line for a thin strip.";
    private static final String LAYER_ADVICE = "Drag upwards from a boundary, as far as the layer is thick.";

    private final CrossSection section;
    private final PartActions shapes;

    SectionTools(CrossSection section) {
        this.section = section;
        shapes = new PartActions(section);
    }

    List<DrawingTool> all() {
        if (BoardCut.of(section).isPresent()) {
            return List.of(trace("Signal trace", StripRole.SIGNAL), trace("Ground trace", StripRole.GROUND));
        }
        return List.of(
                conductor("Signal conductor", StripRole.SIGNAL),
                conductor("Ground conductor", StripRole.GROUND),
                new DrawingTool("Dielectric layer", LAYER_ADVICE, (values, low, high, reach) -> addLayer(
                                values, low, high, reach)
                        .setDielectric(NewFigures.dielectric(values.design()))),
                new DrawingTool("Air layer", LAYER_ADVICE, this::addLayer),
                shape("Round wire", true, (values, figure) -> shapes.addConductor(figure, StripRole.SIGNAL)),
                shape("Dielectric block", false, (values, figure) -> shapes.addDielectric(figure, values)),
                shape("Dielectric rod", true, (values, figure) -> shapes.addDielectric(figure, values)));
    }

    private static DrawingTool shape(String label, boolean round, BiConsumer<Values, PlaneFigure> add) {
        return new DrawingTool(label, "Drag the box that it fills.", (values, low, high, reach) -> {
            double width = Math.max(high.x() - low.x(), 6 * reach);
            double height = Math.max(high.y() - low.y(), 6 * reach);
            PlaneFigure figure = round
                    ? PartActions.circle(length(Math.max(width, height), reach))
                    : PartActions.block(length(width, reach), length(height, reach));
            figure.setX(length((low.x() + high.x()) / 2, reach));
            figure.setY(length((low.y() + high.y()) / 2, reach));
            add.accept(values, figure);
        });
    }

    /** On a printed board a conductor is etched from the nearest copper layer. */
    private DrawingTool trace(String label, StripRole role) {
        return new DrawingTool(label, "Drag along a copper layer.", (values, low, high, reach) -> {
            SectionParts parts = SectionParts.read(section, values);
            BoardCut cut = BoardCut.of(section).orElseThrow();
            CrossSectionStrip strip = newStrip(role, low, high, reach);
            strip.setOn(Stream.concat(cut.layers().stream(), cut.surface().stream())
                    .filter(layer -> layer instanceof CopperLayer copper
                            && (copper.getRole() == CopperRole.SIGNAL
                                    || cut.used().contains(copper)))
                    .min(Comparator.comparingDouble(layer -> Math.abs(
                            parts.heightOf(Stackups.layersUnder(section, layer).orElseThrow()) - low.y())))
                    .orElseThrow(() -> DesignException.of("there is no signal layer between these planes")));
            section.getStrips().add(strip);
        });
    }

    private CrossSectionStrip newStrip(StripRole role, Point low, Point high, double reach) {
        CrossSectionStrip strip = WaveFactory.eINSTANCE.createCrossSectionStrip();
        strip.setName(NewFigures.freeName(role == StripRole.GROUND ? "ground" : "strip", section));
        strip.setRole(role);
        strip.setWidth(length(high.x() - low.x() > reach ? high.x() - low.x() : 6 * reach, reach));
        strip.setCentre(length((low.x() + high.x()) / 2, reach));
        return strip;
    }

    private DrawingTool conductor(String label, StripRole role) {
        return new DrawingTool(label, CONDUCTOR_ADVICE, (values, low, high, reach) -> {
            SectionParts parts = SectionParts.read(section, values);
            CrossSectionStrip strip = newStrip(role, low, high, reach);
            int below =
                    (int) IntStream.rangeClosed(1, Stackups.layersOf(section).size())
                            .filter(count -> parts.heightOf(count) <= low.y() + reach)
                            .count();
            double elevation = low.y() - parts.heightOf(below);
            if (below == 0 && elevation <= 0 && section.isFloor()
                    || Stackups.isCovered(section)
                            && below == Stackups.layersOf(section).size()) {
                throw DesignException.of("a conductor must lie clear of the ground planes, on their inner side");
            }
            if (below > 0) {
                strip.setOn(Stackups.layersOf(section).get(below - 1));
            }
            if (below == 0 || elevation > reach) {
                strip.setElevation(length(elevation, reach));
            }
            if (high.y() - low.y() > reach) {
                strip.setThickness(length(high.y() - low.y(), reach));
            }
            section.getStrips().add(strip);
        });
    }

    /** The layer goes in at the boundary that is nearest to the rectangle's lower edge, and lifts those above. */
    private CrossSectionLayer addLayer(Values values, Point low, Point high, double reach) {
        SectionParts parts = SectionParts.read(section, values);
        int index = IntStream.rangeClosed(0, Stackups.layersOf(section).size())
                .boxed()
                .min(Comparator.comparingDouble(count -> Math.abs(parts.heightOf(count) - low.y())))
                .orElseThrow();
        CrossSectionLayer layer = WaveFactory.eINSTANCE.createCrossSectionLayer();
        layer.setName(NewFigures.freeName("layer", Stackups.holderOf(section)));
        layer.setThickness(length(high.y() - low.y() > reach ? high.y() - low.y() : 6 * reach, reach));
        Stackups.layersOf(section).add(index, layer);
        return layer;
    }

    /** Rounded to what a hand can mean. */
    private static String length(double metres, double reach) {
        return NewFigures.length(NewFigures.rounded(metres, reach));
    }
}
