package org.wavewright.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Structure;
import org.wavewright.model.stackup.Stackup;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.StackupSharing;
import org.wavewright.model.support.Stackups;

/** A reference from one object to an element, which is there or could be made. */
public record Link(EObject owner, EReference reference, Element target) {
    /** The references that an object and all that it holds have. */
    public static List<Link> from(EObject root) {
        var links = new ArrayList<Link>();
        for (EObject owner : Formulas.tree(root)) {
            for (EReference reference : referencesOf(owner)) {
                for (Object target : targetsOf(owner, reference)) {
                    if (target instanceof Element element) {
                        links.add(new Link(owner, reference, element));
                    }
                }
            }
        }
        return links;
    }

    /** The new references that would join two elements: from the first or its parts if there are any, else back. */
    public static List<Link> between(Element from, Element to) {
        List<Link> forwards = possible(from, to);
        return forwards.isEmpty() ? possible(to, from) : forwards;
    }

    /** The child of the design that is, or holds, an object. */
    public static EObject topOf(EObject object) {
        EObject container = object.eContainer();
        return container == null || container instanceof Design ? object : topOf(container);
    }

    /** Whether the target is a part of an element, as a layer is, and not a child of the design. */
    public boolean isToPart() {
        return topOf(target) != target;
    }

    /** The same reference to another target, if it may point there. */
    public Optional<Link> withTarget(Element other) {
        return possible(topOf(owner), other).stream()
                .filter(link -> link.owner == owner && link.reference == reference)
                .findFirst();
    }

    /** The references to the same target that another element or its parts could have instead. */
    public List<Link> withSource(Element other) {
        return possible(other, target);
    }

    /** The reference in words, with the name of the part that has it: "substrate", or "input: termination". */
    public String label() {
        EObject top = topOf(owner);
        if (owner == top) {
            return Labels.words(reference);
        }
        String part = owner instanceof Element element
                ? Labels.nameOf(element)
                : ExtendedMetaData.INSTANCE.getName(owner.eContainingFeature()) + ordinal();
        return referencesOf(owner).stream()
                                .filter(other -> other.getEType() == reference.getEType())
                                .count()
                        > 1
                ? part + ": " + Labels.words(reference)
                : part;
    }

    /** Makes the reference as a user means it: a stack-up takes the place of a structure's own layers. */
    void make() {
        if (Stackups.isStackup(reference)) {
            StackupSharing.join((Structure) owner, (Stackup) target);
        } else {
            set();
        }
    }

    /** Makes the reference and changes nothing else. */
    void set() {
        if (reference.isMany()) {
            var targets = new ArrayList<Object>(targetsOf(owner, reference));
            targets.add(target);
            owner.eSet(reference, targets);
        } else {
            owner.eSet(reference, target);
        }
    }

    void remove() {
        if (Stackups.isStackup(reference)) {
            StackupSharing.leave((Structure) owner);
        } else {
            EcoreUtil.remove(owner, reference, target);
        }
    }

    private String ordinal() {
        return owner.eContainer().eGet(owner.eContainingFeature()) instanceof List<?> siblings
                ? " " + (siblings.indexOf(owner) + 1)
                : "";
    }

    private static List<Link> possible(EObject from, Element to) {
        var links = new ArrayList<Link>();
        for (EObject owner : from == to ? List.<EObject>of() : Formulas.tree(from)) {
            for (EReference reference : referencesOf(owner)) {
                if (reference.getEType().isInstance(to)
                        && !Stackups.gives(owner, reference)
                        && EcoreUtil.isAncestor(to.eContainer(), owner)
                        && !targetsOf(owner, reference).contains(to)) {
                    links.add(new Link(owner, reference, to));
                }
            }
        }
        return links;
    }

    private static List<EReference> referencesOf(EObject owner) {
        var references = new ArrayList<>(owner.eClass().getEAllReferences());
        references.removeIf(reference -> reference.isContainment() || reference.isTransient());
        return references;
    }

    private static List<?> targetsOf(EObject owner, EReference reference) {
        Object value = owner.eGet(reference);
        return value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    }
}
