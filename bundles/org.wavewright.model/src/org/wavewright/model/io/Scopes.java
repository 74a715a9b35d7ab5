package org.wavewright.model.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.model.Element;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Spelling;
import org.wavewright.model.support.Stackups;

/**
 * Resolves names: a reference sees the children of its owner and of each container around it, the nearest first. The
 * layers of a stack-up count as children of each structure that names it.
 */
public final class Scopes {
    private final Map<EObject, Map<String, List<Element>>> index = new IdentityHashMap<>();

    Scopes() {}

    /** Every element that a reference of this owner may point to. */
    public static List<Element> candidates(EObject owner, EReference reference) {
        var candidates = new ArrayList<Element>();
        for (EObject scope : around(owner)) {
            for (EObject child : scope.eContents()) {
                if (child != owner
                        && child instanceof Element element
                        && reference.getEType().isInstance(child)) {
                    candidates.add(element);
                }
            }
        }
        return candidates;
    }

    Optional<Element> find(EObject owner, EReference reference, String name) {
        for (Element element : named(owner, name)) {
            if (reference.getEType().isInstance(element)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    String whyNot(EObject owner, EReference reference, String name) {
        List<Element> others = named(owner, name);
        if (!others.isEmpty()) {
            return reference.getName() + " must be " + Labels.withArticle(reference.getEType()) + ", but '" + name
                    + "' is " + Labels.withArticle(others.get(0).eClass());
        }
        return "there is no " + Labels.words(reference.getEType()) + " '" + name + "'"
                + Spelling.hint(name, Labels.namesOf(candidates(owner, reference)));
    }

    private List<Element> named(EObject owner, String name) {
        var found = new ArrayList<Element>();
        for (EObject scope : around(owner)) {
            Map<String, List<Element>> children = index.computeIfAbsent(scope, Scopes::childrenByName);
            found.addAll(children.getOrDefault(name, children.getOrDefault(name.strip(), List.of())));
        }
        return found;
    }

    private static List<EObject> around(EObject owner) {
        var scopes = new ArrayList<EObject>();
        for (EObject scope = owner; scope != null; scope = scope.eContainer()) {
            scopes.add(scope);
            Stackups.namedBy(scope).ifPresent(scopes::add);
        }
        return scopes;
    }

    private static Map<String, List<Element>> childrenByName(EObject scope) {
        var children = new HashMap<String, List<Element>>();
        for (EObject child : scope.eContents()) {
            if (child instanceof Element element) {
                children.computeIfAbsent(Labels.nameOf(element), name -> new ArrayList<>())
                        .add(element);
            }
        }
        return children;
    }
}
