package org.wavewright.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.Scopes;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * Copies objects of one design into another, with all that they need. What is needed and is there already, with the
 * same name and values, is shared; any other name that is taken gets a number.
 */
final class Merge {
    private final Design target;
    private final List<EObject> chosen;
    private final Map<EObject, EObject> shared = new HashMap<>();

    private Merge(Design target, List<EObject> chosen) {
        this.target = target;
        this.chosen = chosen;
    }

    /** Returns the copies: first those of the chosen objects, then those of what they need. */
    static List<EObject> into(EObject container, List<EObject> chosen) {
        return new Merge(Edits.designOf(container), chosen).copyInto(container);
    }

    private List<EObject> copyInto(EObject container) {
        Set<EObject> originals = Needs.closure(chosen);
        // A design has one temperature, and a solver would not see a second under another name.
        boolean hasTemperature = Temperature.isUsedIn(target)
                || Labels.find(target.getParameters(), Values.TEMPERATURE).isPresent();
        share(originals);
        if (hasTemperature && Temperature.isReadBySolver(List.copyOf(originals))) {
            for (EObject original : List.copyOf(originals)) {
                if (Temperature.is(original)) {
                    Labels.find(target.getParameters(), Values.TEMPERATURE)
                            .ifPresent(present -> shared.put(original, present));
                    originals.remove(original);
                }
            }
        }
        originals.removeAll(shared.keySet());
        var copier = new EcoreUtil.Copier(true, false);
        List<EObject> copies = List.copyOf(copier.copyAll(originals));
        for (EObject copy : copies) {
            EObject owner = ModelTypes.containment(container, copy.eClass()).isPresent() ? container : target;
            EReference containment = ModelTypes.containment(owner, copy.eClass())
                    .orElseThrow(
                            () -> DesignException.of(Labels.of(copy) + " cannot stand in " + Labels.of(container)));
            NewObjects.attach(owner, containment, copy);
        }
        copier.putAll(shared);
        referOnlyFrom(copier);
        makeNamesFree(copies, hasTemperature);
        for (EObject original : originals) {
            Selectors.in(original)
                    .forEach((reader, chooser) ->
                            Selectors.restore((Element) Objects.requireNonNull(copier.get(reader)), (Parameter)
                                    Objects.requireNonNull(copier.get(chooser))));
        }
        return copies;
    }

    /**
     * The copier would also rewrite the references of the shared elements, which are not copies. A part that was not
     * copied, such as the layer under a strip, is looked for by name where the copy stands.
     */
    private void referOnlyFrom(EcoreUtil.Copier copier) {
        copier.forEach((original, copy) -> {
            for (Link link : shared.containsKey(original) ? List.<Link>of() : Link.from(original)) {
                if (link.owner() == original) {
                    Optional<Element> found = copier.get(link.target()) instanceof Element copied
                            ? Optional.of(copied)
                            : link.isToPart()
                                    ? Labels.find(
                                            Scopes.candidates(copy, link.reference()), Labels.nameOf(link.target()))
                                    : Optional.empty();
                    found.ifPresent(element -> new Link(copy, link.reference(), element).set());
                }
            }
        });
    }

    private void share(Set<EObject> originals) {
        for (EObject original : originals) {
            if (!chosen.contains(original)) {
                target.eContents().stream()
                        .filter(present -> isSame(original, present))
                        .findFirst()
                        .ifPresent(present -> shared.put(original, present));
            }
        }
        boolean changed = true;
        while (changed) {
            changed = shared.keySet().removeIf(original -> !shared.keySet().containsAll(Needs.of(original)));
        }
    }

    private static boolean isSame(EObject a, EObject b) {
        return new EcoreUtil.EqualityHelper() {
            private static final long serialVersionUID = 1L;

            @Override
            @NonNullByDefault({})
            protected boolean haveEqualFeature(EObject one, EObject other, EStructuralFeature feature) {
                return feature == Literals.ELEMENT__POSITION
                        || feature == Literals.ELEMENT__DESCRIPTION
                        || super.haveEqualFeature(one, other, feature);
            }
        }.equals(a, b);
    }

    private static void makeNamesFree(List<EObject> copies, boolean hasTemperature) {
        for (EObject copy : copies) {
            if (copy instanceof Element element) {
                String old = Labels.nameOf(element);
                Set<String> taken = Names.taken(element);
                if (hasTemperature && element instanceof Parameter) {
                    taken.add(Values.TEMPERATURE);
                }
                String name = Names.free(old, taken);
                element.setName(name);
                if (!name.equals(old)) {
                    Mentions.follow(element, old, copies);
                }
            }
        }
    }
}
