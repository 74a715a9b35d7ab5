package org.wavewright.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.diagram.DrawingTool;
import org.wavewright.diagram.Point;
import org.wavewright.diagram.StructureAction;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.catalog.Template;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Material;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.Termination;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.layout.Position;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.stackup.CopperLayer;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.StackupSharing;
import org.wavewright.model.support.Stackups;
import org.wavewright.model.values.Values;

/** The operations of an editor. Nothing changes until the {@link Edit} is run. */
public final class Edits {
    private Edits() {}

    /**
     * Sets a feature; null or a blank text unsets it. A new name goes through {@link #rename}, and a stack-up
     * through {@link StackupSharing}.
     */
    public static Edit set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
        if (feature == Literals.ELEMENT__NAME && owner instanceof Element element) {
            return rename(element, value == null ? "" : value.toString());
        }
        return Edit.of("Set " + Labels.words(feature), owner, () -> {
            if (feature == Literals.MATERIAL__LIBRARY && owner instanceof Material material) {
                prepareForLibrary(material, value != null && !value.toString().isBlank());
            }
            if (Stackups.isStackup(feature) && value instanceof Stackup stackup) {
                StackupSharing.join((Structure) owner, stackup);
            } else if (Stackups.isStackup(feature)) {
                StackupSharing.leave((Structure) owner);
            } else if (value == null || value instanceof String text && text.isBlank()) {
                owner.eUnset(feature);
            } else {
                owner.eSet(feature, value);
            }
        });
    }

    /** Sets a feature to what was typed for it. A bare number typed over a quantity is in that quantity's unit. */
    public static Edit type(EObject owner, EStructuralFeature feature, @Nullable Object typed) {
        return set(
                owner,
                feature,
                typed instanceof String text && feature instanceof EAttribute attribute
                        ? BareNumbers.withUnit(owner, attribute, text)
                        : typed);
    }

    /** Renames an element. All that names it follows. It is refused as {@link Names#objection} says. */
    public static Edit rename(Element element, String name) {
        return Edit.of("Rename", element, () -> Names.rename(element, name.strip()));
    }

    /** Puts elements at places on their diagram. */
    public static Edit move(EObject inDesign, Map<Element, Position> places) {
        return Edit.of("Move", inDesign, () -> places.forEach(Element::setPosition));
    }

    /** Adds a new object with a free name and starting values. A single child that is there already is replaced. */
    public static Edit addChild(EObject owner, EReference containment, EClass type) {
        String role = containment.getName().equals("holes") ? " as a hole" : "";
        return Edit.creating(
                "Add " + Labels.words(type) + role, owner, () -> List.of(NewObjects.add(owner, containment, type)));
    }

    /** Moves a child to another index among its kind, such as a layer in a stack. */
    public static Edit reorder(EObject child, int index) {
        return Edit.of("Reorder", child, () -> {
            if (child.eContainer().eGet(child.eContainingFeature()) instanceof EList<?> siblings) {
                siblings.move(Math.max(0, Math.min(siblings.size() - 1, index)), siblings.indexOf(child));
            }
        });
    }

    /** Adds all of a template to a design. Its parameters stay its own; a material that is there already is shared. */
    public static Edit insert(Design design, Template template) {
        return Edit.creating("Add " + template.title(), design, () -> {
            var chosen = new ArrayList<EObject>(template.load().eContents());
            chosen.removeIf(element -> element instanceof Material || element instanceof Termination);
            return Merge.into(design, chosen);
        });
    }

    /** Adds copies of some elements of another design, and of all that they need. */
    public static Edit insert(Design design, String title, List<EObject> elements) {
        return Edit.creating("Add " + title, design, () -> Merge.into(design, elements));
    }

    /** Adds what {@link Clippings#copy} gave, or all of any design's text, to a design or to an element of one. */
    public static Edit paste(EObject container, String text) {
        return Edit.creating(
                "Paste", container, () -> Merge.into(container, Clippings.read(text, FileReference.homeOf(container))));
    }

    /**
     * Removes objects, of which there is at least one, and the references to them. Where a parameter was used, its
     * expression takes its place, and where a stack-up was, a copy of its layers. It is refused for a parameter that is
     * needed by name, as by a sweep.
     */
    public static Edit delete(Collection<? extends EObject> objects) {
        List<EObject> doomed = List.copyOf(objects);
        return Edit.of("Delete", doomed.get(0), () -> {
            for (EObject object : doomed) {
                if (object instanceof Parameter parameter) {
                    Names.refuseToDrop(parameter, doomed);
                    Formulas.inline(parameter);
                } else if (object instanceof CopperLayer copper && Stackups.isUsed(copper)) {
                    throw DesignException.of("a line lies on " + Labels.of(copper) + "; move or delete that first");
                } else if (object instanceof Stackup) {
                    Stackups.structuresOf(object).stream()
                            .filter(user -> !doomed.contains(user))
                            .forEach(StackupSharing::leave);
                }
            }
            EcoreUtil.deleteAll(
                    doomed.stream()
                            .filter(object -> !(object instanceof Design))
                            .toList(),
                    true);
        });
    }

    /** Makes a reference. */
    public static Edit connect(Link link) {
        return Edit.of("Connect", link.owner(), link::make);
    }

    /** Replaces one reference by another. */
    public static Edit reconnect(Link old, Link replacement) {
        return Edit.of("Reconnect", old.owner(), () -> {
            old.remove();
            replacement.make();
        });
    }

    /** Removes a reference. */
    public static Edit disconnect(Link link) {
        return Edit.of("Disconnect", link.owner(), link::remove);
    }

    /** Does what a bundle offers for a structure. */
    public static Edit run(Structure structure, StructureAction action) {
        return Edit.of(action.label(), structure, () -> action.change().accept(Values.of(designOf(structure))));
    }

    /** Draws a part into a structure, as {@link DrawingTool.Placement#place} says. */
    public static Edit place(Structure structure, DrawingTool tool, Point low, Point high, double reach) {
        return Edit.creating("Add " + tool.label().toLowerCase(Locale.ROOT), structure, () -> {
            List<EObject> before = partsOf(structure);
            tool.placement().place(Values.of(designOf(structure)), low, high, reach);
            return partsOf(structure).stream()
                    .filter(part -> !before.contains(part))
                    .toList();
        });
    }

    /**
     * Gives an attribute a value, as a drag does. See {@link DimensionSource} for what is rewritten. It is refused if
     * the structure could then not be drawn.
     *
     * @param value in SI
     * @param digits how many significant digits to write
     */
    public static Edit setDimension(EObject owner, EAttribute attribute, double value, int digits) {
        return Edit.of("Change " + Labels.words(attribute), owner, () -> {
            new DimensionSource(owner, attribute).set(value, digits);
            checkDimension(owner, attribute);
        });
    }

    /** The same for a typed text: a quantity, a number in the present unit, or an expression. */
    public static Edit typeDimension(EObject owner, EAttribute attribute, String text) {
        return Edit.of("Change " + Labels.words(attribute), owner, () -> {
            new DimensionSource(owner, attribute).type(text.strip());
            checkDimension(owner, attribute);
        });
    }

    /** The design that holds an object. */
    public static Design designOf(EObject object) {
        if (EcoreUtil.getRootContainer(object) instanceof Design design) {
            return design;
        }
        throw DesignException.of(Labels.of(object) + " is no longer part of a design");
    }

    private static List<EObject> partsOf(Structure structure) {
        var parts = new ArrayList<EObject>(structure.eContents());
        Stackups.namedBy(structure).ifPresent(stackup -> parts.addAll(stackup.getLayers()));
        return parts;
    }

    /** A material that takes an entry drops its own values, which would hide the entry's. One that leaves it keeps them all. */
    private static void prepareForLibrary(Material material, boolean takesEntry) {
        LibraryMaterials.settleParts(material, takesEntry);
        for (EAttribute attribute : MaterialLibrary.valuesOf(material)) {
            if (takesEntry) {
                material.eUnset(attribute);
            } else if (MaterialLibrary.overridden(material, attribute).isEmpty()) {
                MaterialLibrary.offered(material, attribute).ifPresent(text -> material.eSet(attribute, text));
            }
        }
        if (takesEntry) {
            material.eUnset(Literals.MATERIAL__SOURCE);
        }
    }

    private static void checkDimension(EObject owner, EAttribute attribute) {
        Values values = Values.of(designOf(owner));
        values.quantity(owner, attribute);
        if (Link.topOf(owner) instanceof Structure structure) {
            Presenters.draw(structure, values);
        }
    }
}
