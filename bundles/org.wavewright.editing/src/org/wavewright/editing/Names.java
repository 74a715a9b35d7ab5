package org.wavewright.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** Keeps the names of elements valid and apart. */
public final class Names {
    private static final Set<String> CONSTANTS = Set.of("pi", "c0");
    private static final Pattern COUNTER = Pattern.compile("_\\d+$");

    private Names() {}

    /** Why an element cannot have a name; nothing if it can. */
    public static Optional<String> objection(Element element, String typed) {
        String name = typed.strip();
        if (name.equals(element.getName())) {
            return Optional.empty();
        } else if (name.isEmpty()) {
            return Optional.of("a name cannot be empty");
        } else if (element instanceof Parameter && !Expressions.isName(name)) {
            return Optional.of("a parameter's name must be a letter followed by letters, digits or _");
        } else if (element instanceof Parameter && CONSTANTS.contains(name)) {
            return Optional.of("'" + name + "' is the name of a constant");
        } else if (element instanceof Parameter && !taken(element).contains(name)) {
            return changeOfMeaning(element, name);
        }
        return taken(element).contains(name)
                ? Optional.of("the name '" + name + "' is already taken")
                : Optional.empty();
    }

    /** Names a new element, which is in its container: as wanted, or with the first free number. */
    public static void giveFree(Element element, String wanted) {
        element.setName(free(wanted, taken(element)));
    }

    /** The wanted name if it is not taken, and otherwise that name with the first free number. */
    static String free(String wanted, Set<String> taken) {
        String stem = COUNTER.matcher(wanted).replaceFirst("");
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    /** The names that an element, which is in its container, must avoid. */
    static Set<String> taken(Element element) {
        var names = new HashSet<String>();
        EObject container = element.eContainer();
        for (EObject sibling : container == null ? List.<EObject>of() : container.eContents()) {
            if (sibling != element && sibling instanceof Element other && DesignValidator.shareNames(element, other)) {
                names.add(Labels.nameOf(other));
            }
        }
        return names;
    }

    static void rename(Element element, String name) {
        Optional<String> objection = objection(element, name);
        if (objection.isPresent()) {
            throw DesignException.of(objection.get());
        }
        String old = Labels.nameOf(element);
        boolean temperature = Temperature.is(element);
        Map<Element, Parameter> selectors = Selectors.in(EcoreUtil.getRootContainer(element));
        element.setName(name);
        // Where two elements had the same name, the texts stay with the other.
        if (name.equals(old)
                || taken(element).contains(old)
                || !(EcoreUtil.getRootContainer(element) instanceof Design design)) {
            return;
        }
        if (temperature && Temperature.isReadBySolver(List.of(design))) {
            Temperature.keepFor((Parameter) element, design);
        } else {
            Mentions.follow(element, old, List.of(design));
        }
        selectors.forEach(Selectors::restore);
    }

    /** @throws DesignException if something that stays needs the parameter by name, so that its expression will not do */
    static void refuseToDrop(Parameter parameter, List<EObject> leaving) {
        String name = Labels.nameOf(parameter);
        var staying = new ArrayList<>(EcoreUtil.getRootContainer(parameter).eContents());
        staying.removeAll(leaving);
        if (taken(parameter).contains(name)) {
            return;
        }
        for (Analysis analysis : SweptParameters.sweeping(name, staying)) {
            if (!leaving.contains(analysis.getSweep())) {
                throw DesignException.of(
                        Labels.of(analysis) + " sweeps '" + name + "'; delete or change that sweep first");
            }
        }
        staying.removeIf(Analysis.class::isInstance);
        if (Temperature.is(parameter) && Temperature.isReadBySolver(staying)) {
            throw DesignException.of("a mobility depends on the temperature; clear its exponent first");
        }
    }

    /** Some names mean something of their own, which a parameter must not come to hide or be hidden by. */
    private static Optional<String> changeOfMeaning(Element parameter, String name) {
        EObject design = EcoreUtil.getRootContainer(parameter);
        if (name.equals(Values.TEMPERATURE) && Temperature.isUsedIn(design)) {
            return Optional.of("the design uses '" + name + "' already, as 300 K");
        }
        return SweptParameters.sweeping(Labels.nameOf(parameter), List.of(design)).stream()
                .filter(analysis -> SweptParameters.isSolversWord(name, analysis))
                .findFirst()
                .map(analysis ->
                        Labels.of(analysis) + " sweeps this parameter, and would take '" + name + "' for the wave's");
    }
}
