package org.wavewright.design.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wavewright.design.view.Views;
import org.wavewright.editing.Edits;
import org.wavewright.editing.Link;
import org.wavewright.model.CrossSection;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.GyrotropicRod;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.BoardCut;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Stackups;

/** The stack diagram: a cross-section from the top down to its ground plane, or a rod from the outside in to its core. */
public final class StackServices {
    public boolean hasStack(EObject object) {
        return object instanceof CrossSection || object instanceof GyrotropicRod;
    }

    public String stackTitle(Structure structure) {
        return "Stack of " + Labels.nameOf(structure)
                + Stackups.namedBy(structure)
                        .map(stackup -> ", on " + Labels.of(stackup))
                        .orElse("");
    }

    /** The layers of a structure or stack-up as they are drawn, the last one first. */
    public List<EObject> layers(EObject holder) {
        var layers = new ArrayList<EObject>(layersInOrder(holder));
        Collections.reverse(layers);
        return layers;
    }

    /** What lies beyond the last layer. */
    public String surroundings(Structure structure) {
        boolean covered =
                structure instanceof CrossSection section && !isOnBoard(section) && Stackups.isCovered(section);
        return covered ? "Upper ground plane" : "Air";
    }

    /** What the first layer lies on. */
    public String base(Structure structure) {
        if (structure instanceof GyrotropicRod rod) {
            return "Core: radius = " + Objects.toString(rod.getRadius(), "");
        }
        boolean floorless = structure instanceof CrossSection section && !section.isFloor();
        return floorless || isOnBoard(structure) ? "Air" : "Ground plane";
    }

    /** The planes of a board are among its layers. */
    private static boolean isOnBoard(Structure structure) {
        return BoardCut.of(structure).isPresent();
    }

    /**
     * The conductors that stand on a layer, or for the cross-section itself those on its ground plane.
     *
     * @param view tells which cross-section is meant, since several may share the layer
     */
    public List<CrossSectionStrip> strips(EObject support, EObject view) {
        return stripsOf(structureIn(view), support);
    }

    public boolean isInCrossSection(EObject object) {
        return Link.topOf(object) instanceof CrossSection || object instanceof CrossSectionLayer;
    }

    /** Adds a layer above the one that was clicked, or else on top. It starts as a copy of a neighbour. */
    public void addLayer(EObject clicked) {
        EObject holder = Link.topOf(clicked);
        List<? extends EObject> layers = layersInOrder(holder);
        int below = layers.contains(clicked) ? layers.indexOf(clicked) : layers.size() - 1;
        EReference feature = (EReference) holder.eClass().getEStructuralFeature("layers");
        Prompts.perform(
                Edits.addChild(holder, feature, feature.getEReferenceType()).then(created -> {
                    start(
                            created.get(0),
                            layers.size() > 1 ? Optional.of(layers.get(below)) : Optional.empty(),
                            "thickness");
                    Edits.reorder(created.get(0), below + 1).apply();
                }));
    }

    /** Adds a conductor on the layer that was clicked, or else on the ground plane. */
    public void addStrip(EObject clicked, EObject view) {
        var section = (CrossSection) structureIn(view);
        Optional<EObject> first =
                section.getStrips().stream().map(EObject.class::cast).findFirst();
        Prompts.perform(Edits.addChild(section, Literals.CROSS_SECTION__STRIPS, Literals.CROSS_SECTION_STRIP)
                .then(created -> {
                    start(created.get(0), first, "width");
                    standOn((CrossSectionStrip) created.get(0), clicked);
                }));
    }

    public void standOn(CrossSectionStrip strip, EObject support) {
        strip.setOn(support instanceof CrossSectionLayer layer ? layer : null);
    }

    public boolean canRaise(EObject object) {
        return neighbour(object, 1).isPresent();
    }

    public boolean canLower(EObject object) {
        return neighbour(object, -1).isPresent();
    }

    /** Moves a layer, or a conductor among those on its layer, up the diagram. */
    public void raise(EObject object) {
        neighbour(object, 1).ifPresent(other -> takePlaceOf(object, other));
    }

    public void lower(EObject object) {
        neighbour(object, -1).ifPresent(other -> takePlaceOf(object, other));
    }

    private Optional<EObject> neighbour(EObject object, int up) {
        List<? extends EObject> shown = object instanceof CrossSectionStrip strip
                ? stripsOf(strip.eContainer(), supportOf(strip))
                : layers(Link.topOf(object));
        int index = shown.indexOf(object) - up;
        return shown.contains(object) && index >= 0 && index < shown.size()
                ? Optional.of(shown.get(index))
                : Optional.empty();
    }

    private static void takePlaceOf(EObject object, EObject other) {
        var siblings = (List<?>) other.eContainer().eGet(other.eContainingFeature());
        Prompts.perform(Edits.reorder(object, siblings.indexOf(other)));
    }

    private static void start(EObject created, Optional<EObject> model, String size) {
        EStructuralFeature feature = created.eClass().getEStructuralFeature(size);
        created.eSet(feature, model.map(other -> other.eGet(feature)).orElse("1 mm"));
    }

    private static EObject structureIn(EObject view) {
        return Views.shown(Views.diagram(view));
    }

    private static List<CrossSectionStrip> stripsOf(EObject structure, EObject support) {
        return structure instanceof CrossSection section
                ? section.getStrips().stream()
                        .filter(strip -> supportOf(strip) == support)
                        .toList()
                : List.of();
    }

    private static EObject supportOf(CrossSectionStrip strip) {
        return strip.getOn() == null ? strip.eContainer() : strip.getOn();
    }

    private static List<? extends EObject> layersInOrder(EObject holder) {
        if (holder instanceof Stackup stackup) {
            return stackup.getLayers();
        }
        return holder instanceof CrossSection section
                ? Stackups.allLayersOf(section)
                : holder instanceof GyrotropicRod rod ? rod.getLayers() : List.of();
    }
}
