package org.wavewright.solver.layout.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.figures.NewFigures;
import org.wavewright.diagram.figures.SharingActions;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.planar.LayoutPortKind;
import org.wavewright.model.planar.MetalPattern;
import org.wavewright.model.planar.PlanarFactory;
import org.wavewright.model.planar.PlanarLayout;
import org.wavewright.model.planar.PlanarPackage.Literals;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.BoardLayers;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Rectangle;

/** Adds layers and levels of metal to a layout, and changes what bounds it. */
final class LayoutActions {
    private static final String USUAL_THICKNESS = "0.5 mm";
    private static final List<EAttribute> WALLS = List.of(
            Literals.PLANAR_LAYOUT__XFROM,
            Literals.PLANAR_LAYOUT__XTO,
            Literals.PLANAR_LAYOUT__YFROM,
            Literals.PLANAR_LAYOUT__YTO);

    private final PlanarLayout layout;

    LayoutActions(PlanarLayout layout) {
        this.layout = layout;
    }

    List<StructureAction> all() {
        var actions = new ArrayList<StructureAction>();
        if (BoardCut.of(layout).isEmpty()) {
            actions.addAll(layering());
        }
        boolean periodic = layout.eIsSet(Literals.PLANAR_LAYOUT__PERIOD);
        List<EAttribute> walls = periodic ? WALLS.subList(2, 4) : WALLS;
        actions.add(
                walls.stream().anyMatch(layout::eIsSet)
                        ? new StructureAction("Remove the side walls", values -> walls.forEach(layout::eUnset))
                        : new StructureAction("Add side walls", this::addWalls));
        if (!periodic && layout.getPorts().isEmpty()) {
            actions.add(new StructureAction("Repeat it along x", this::repeat));
        }
        for (CrossSectionLayer layer : supports()) {
            if (layout.getPatterns().stream().noneMatch(pattern -> pattern.getOn() == layer)) {
                actions.add(new StructureAction(
                        "Start metal on layer '" + Labels.nameOf(layer) + "'", values -> addPattern(layer)));
            }
        }
        actions.addAll(SharingActions.of(layout));
        return actions;
    }

    /** Not for a printed board, whose layers are changed in its stack-up. */
    private List<StructureAction> layering() {
        var actions = new ArrayList<StructureAction>();
        actions.add(new StructureAction("Add dielectric layer", this::addDielectric));
        actions.add(new StructureAction("Add air layer", values -> addLayer()));
        if (!Stackups.isCovered(layout)) {
            actions.add(new StructureAction("Cover with metal", values -> close(true, values)));
        }
        if (!layout.isMagneticTop()) {
            actions.add(new StructureAction("Cover with a magnetic wall", values -> close(false, values)));
        }
        if (Stackups.isCovered(layout) || layout.isMagneticTop()) {
            actions.add(new StructureAction("Open the top", values -> setTop(false, false)));
        }
        for (CrossSectionLayer layer : Stackups.layersOf(layout)) {
            if (Stackups.layersOf(layout).size() > 1 && !Stackups.isUsed(layer)) {
                actions.add(new StructureAction(
                        "Remove layer '" + Labels.nameOf(layer) + "'", values -> EcoreUtil.remove(layer)));
            }
        }
        return actions;
    }

    /** The layers that can carry metal, from the lowest up. */
    private List<CrossSectionLayer> supports() {
        Optional<BoardCut> cut = BoardCut.of(layout);
        if (cut.isPresent()) {
            return List.copyOf(BoardLayers.supports(cut.get().board()));
        }
        List<CrossSectionLayer> layers = Stackups.layersOf(layout);
        return layers.subList(0, Math.max(0, layers.size() - (Stackups.isCovered(layout) ? 1 : 0)));
    }

    /** The pattern that the tools draw into: the last, or a new one on the highest dielectric or copper layer. */
    MetalPattern presentPattern(Values values) {
        if (!layout.getPatterns().isEmpty()) {
            return layout.getPatterns().get(layout.getPatterns().size() - 1);
        }
        return addPattern(supports().stream()
                .filter(layer -> layer.getDielectric() != null || layer instanceof CopperLayer)
                .reduce((lower, higher) -> higher)
                .orElseGet(() -> addDielectric(values)));
    }

    private MetalPattern addPattern(CrossSectionLayer layer) {
        MetalPattern pattern = PlanarFactory.eINSTANCE.createMetalPattern();
        pattern.setName(NewFigures.freeName("metal", layout));
        pattern.setOn(layer);
        layout.getPatterns().add(pattern);
        return pattern;
    }

    private CrossSectionLayer addDielectric(Values values) {
        CrossSectionLayer layer = addLayer();
        layer.setDielectric(NewFigures.dielectric(values.design()));
        return layer;
    }

    private CrossSectionLayer addLayer() {
        CrossSectionLayer layer = WaveFactory.eINSTANCE.createCrossSectionLayer();
        layer.setName(NewFigures.freeName("layer", Stackups.holderOf(layout)));
        layer.setThickness(USUAL_THICKNESS);
        Stackups.layersOf(layout).add(layer);
        return layer;
    }

    /** Metal on the last layer gets air above it, five times as high as the stack. */
    private void close(boolean withMetal, Values values) {
        Plan plan = Plan.read(layout, values);
        if (plan.levels().contains(plan.stack().layers().size())) {
            addLayer().setThickness(NewFigures.length(5 * plan.stack().height()));
        }
        setTop(withMetal, !withMetal);
    }

    private void setTop(boolean covered, boolean magnetic) {
        Stackups.setCovered(layout, covered);
        layout.setMagneticTop(magnetic);
    }

    /** A wall passes through the line ports on its side, and else keeps clear of the metal. */
    private void addWalls(Values values) {
        Plan plan = Plan.read(layout, values);
        Rectangle metal = plan.extent();
        int level = plan.levels().stream().reduce(0, Math::max);
        double clearance = 5 * plan.stack().heightOf(level);
        double[] places = {
            metal.left() - clearance, metal.right() + clearance, metal.bottom() - clearance, metal.top() + clearance
        };
        String[] walls = Arrays.stream(places).mapToObj(NewFigures::length).toArray(String[]::new);
        for (PortPlaces.Placed placed : new PortPlaces(plan, values).placed()) {
            MetalEdge edge = placed.edge();
            if (placed.port().getKind() == LayoutPortKind.LINE) {
                walls[(edge.upright() ? 0 : 2) + (edge.inwards() > 0 ? 0 : 1)] = values.expression(
                        placed.port(), edge.upright() ? Literals.LAYOUT_PORT__X : Literals.LAYOUT_PORT__Y);
            }
        }
        for (int i = plan.isPeriodic() ? 2 : 0; i < walls.length; i++) {
            layout.eSet(WALLS.get(i), walls[i]);
        }
    }

    private void repeat(Values values) {
        Rectangle metal = Plan.read(layout, values).extent();
        layout.setXFrom(NewFigures.length(metal.left()));
        layout.setXTo(null);
        layout.setPeriod(NewFigures.length(metal.width()));
    }
}
