package org.wavewright.editing;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Design;
import org.wavewright.model.support.Labels;

/** What a part of a design cannot do without: the elements that it refers to and the parameters that it names. */
final class Needs {
    private Needs() {}

    /** The children of the design that an object needs directly, apart from the one that holds it. */
    static Set<EObject> of(EObject object) {
        var needs = new LinkedHashSet<EObject>();
        Design design = Edits.designOf(object);
        Formulas.namesIn(object)
                .forEach(name -> Labels.find(design.getParameters(), name).ifPresent(needs::add));
        needs.addAll(Selectors.in(object).values());
        Link.from(object).stream().filter(link -> !link.isToPart()).forEach(link -> needs.add(link.target()));
        needs.remove(Link.topOf(object));
        return needs;
    }

    /** Some objects and all that they need, directly or not. */
    static Set<EObject> closure(Collection<EObject> objects) {
        var all = new LinkedHashSet<>(objects);
        var waiting = new ArrayDeque<>(objects);
        while (!waiting.isEmpty()) {
            of(waiting.remove()).stream().filter(all::add).forEach(waiting::add);
        }
        return all;
    }
}
