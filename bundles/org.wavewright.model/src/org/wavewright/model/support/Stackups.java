package org.wavewright.model.support;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Conductor;
import org.wavewright.model.CrossSectionLayer;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.Stackup;

/**
 * Finds the layers, cover and metal of a layered structure, which are its own or those of the stack-up that it names. A
 * structure is layered if it has the features {@code stackup}, {@code layers}, {@code covered} and {@code metal}, as a
 * cross-section has. They are found by name, so that no other package of the metamodel is loaded.
 */
public final class Stackups {
    static final String STACKUP = "stackup";
    static final String LAYERS = "layers";
    static final String COVERED = "covered";
    static final String METAL = "metal";

    private Stackups() {}

    /** Whether an object is a structure that can name a stack-up. */
    public static boolean isLayered(@Nullable EObject object) {
        return object instanceof Structure && isStackup(object.eClass().getEStructuralFeature(STACKUP));
    }

    /** Whether a feature is the one by which a layered structure names its stack-up. */
    public static boolean isStackup(@Nullable EStructuralFeature feature) {
        return feature != null
                && feature.getName().equals(STACKUP)
                && feature.getEType() == Literals.ABSTRACT_STACKUP
                && feature.getEContainingClass().getEStructuralFeature(LAYERS) != null;
    }

    /** The stack-up that an object names; nothing unless it is a layered structure that names one. */
    public static Optional<Stackup> namedBy(@Nullable EObject object) {
        return object != null && isLayered(object) && object.eGet(feature(object, STACKUP)) instanceof Stackup stackup
                ? Optional.of(stackup)
                : Optional.empty();
    }

    /**
     * The layers from the lower plane upwards. A change of the list changes the design, but on a printed board they are
     * only those of the {@link BoardCut}, and cannot be changed here.
     */
    public static List<CrossSectionLayer> layersOf(Structure structure) {
        return BoardCut.of(structure).map(Stackups::fixedLayers).orElseGet(() -> allLayersOf(structure));
    }

    /** All layers of the structure or of its stack-up, as they are stored. */
    public static List<CrossSectionLayer> allLayersOf(Structure structure) {
        return ownLayers(holderOf(structure));
    }

    /** How many of {@link #layersOf} lie under a part that stands on a layer; nothing if that is not one of them. */
    public static OptionalInt layersUnder(Structure structure, @Nullable CrossSectionLayer support) {
        if (support == null) {
            return OptionalInt.of(0);
        } else if (support instanceof CopperLayer copper
                && BoardCut.of(structure).isPresent()) {
            return BoardCut.of(structure).orElseThrow().layersUnder(copper);
        }
        int index = layersOf(structure).indexOf(support);
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index + 1);
    }

    /** The element that contains the layers. */
    public static Element holderOf(Structure structure) {
        return namedBy(structure).<Element>map(stackup -> stackup).orElse(structure);
    }

    public static boolean isCovered(Structure structure) {
        return BoardCut.of(structure)
                .map(cut -> cut.cover().isPresent())
                .orElseGet(() -> Boolean.TRUE.equals(get(holderOf(structure), COVERED)));
    }

    public static void setCovered(Structure structure, boolean covered) {
        Optional<BoardCut> cut = BoardCut.of(structure);
        if (cut.isPresent()) {
            throw refusal(cut.get());
        }
        set(holderOf(structure), COVERED, covered);
    }

    /** Null for a perfect conductor. */
    public static @Nullable Conductor metalOf(Structure structure) {
        return (Conductor) get(holderOf(structure), METAL);
    }

    /** The structures that an element of a design shapes: a structure itself, or all that name a stack-up. */
    public static List<Structure> structuresOf(EObject element) {
        if (element instanceof Structure structure) {
            return List.of(structure);
        }
        return element.eContainer() instanceof Design design
                ? design.getStructures().stream()
                        .filter(other -> holderOf(other) == element)
                        .toList()
                : List.of();
    }

    /** Whether a part of any structure stands on a layer, or reaches to it. */
    public static boolean isUsed(CrossSectionLayer layer) {
        return structuresOf(layer.eContainer()).stream()
                .flatMap(structure -> structure.eContents().stream())
                .anyMatch(part -> part.eCrossReferences().contains(layer));
    }

    /** Whether a feature must stay empty, since the stack-up that its owner names gives it, or a board's copper does. */
    public static boolean gives(EObject owner, EStructuralFeature feature) {
        if (owner instanceof Stackup stackup) {
            return feature.getName().equals(COVERED) && BoardLayers.isBoard(stackup);
        } else if (feature == Literals.CROSS_SECTION__FLOOR) {
            return namedBy(owner).filter(BoardLayers::isBoard).isPresent();
        }
        return List.of(LAYERS, COVERED, METAL).contains(feature.getName())
                && namedBy(owner).isPresent();
    }

    /** @throws DesignException if a structure names a stack-up and also states what that gives */
    public static void check(Structure structure) {
        if (namedBy(structure).isEmpty()) {
            for (EObject layer : structure.eContents()) {
                if (layer instanceof CopperLayer) {
                    throw DesignException.at(layer, null, "it belongs in a stack-up, not in a structure");
                }
            }
            return;
        }
        String stackup = Labels.of(holderOf(structure));
        if (!ownLayers(structure).isEmpty()) {
            throw DesignException.at(
                    structure,
                    feature(structure, STACKUP),
                    "it names the " + stackup + " and has layers of its own; keep one or the other");
        }
        for (String name : List.of(COVERED, METAL)) {
            if (structure.eIsSet(feature(structure, name))) {
                throw DesignException.at(
                        structure, feature(structure, name), name + " belongs to its " + stackup + "; give it there");
            }
        }
        BoardCut.of(structure).ifPresent(cut -> cut.check(structure));
    }

    private static List<CrossSectionLayer> fixedLayers(BoardCut cut) {
        return new AbstractList<>() {
            @Override
            public CrossSectionLayer get(int index) {
                return cut.layers().get(index);
            }

            @Override
            public int size() {
                return cut.layers().size();
            }

            @Override
            public void add(int index, CrossSectionLayer layer) {
                throw refusal(cut);
            }
        };
    }

    private static DesignException refusal(BoardCut cut) {
        return DesignException.of(
                "its layers and planes are those of " + Labels.of(cut.board()) + "; change them there");
    }

    @SuppressWarnings("unchecked")
    static List<CrossSectionLayer> ownLayers(Element holder) {
        return (List<CrossSectionLayer>) Objects.requireNonNull(get(holder, LAYERS));
    }

    static @Nullable Object get(EObject holder, String name) {
        return holder.eGet(feature(holder, name));
    }

    static void set(EObject holder, String name, @Nullable Object value) {
        holder.eSet(feature(holder, name), value);
    }

    private static EStructuralFeature feature(EObject holder, String name) {
        return Objects.requireNonNull(holder.eClass().getEStructuralFeature(name), name);
    }
}
