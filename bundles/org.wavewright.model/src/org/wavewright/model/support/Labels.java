package org.wavewright.model.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Design;
import org.wavewright.model.Element;

/** Words for the parts of a design, taken from the metamodel. */
public final class Labels {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

    private Labels() {}

    /** A class or feature in lower-case words: "strip width" for stripWidth, unless it has an annotation that says. */
    public static String words(ENamedElement element) {
        String given = EcoreUtil.getAnnotation(element, "urn:wavewright:label", "words");
        return given != null
                ? given
                : WORD_START.matcher(element.getName()).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** The same as a heading: "Strip width". */
    public static String title(ENamedElement element) {
        String words = words(element);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** The same with its article: "an analysis". */
    public static String withArticle(ENamedElement element) {
        String words = words(element);
        return (words.matches("(?!uni)[aeiou].*") ? "an " : "a ") + words;
    }

    /** An object for use in a sentence: "meander line 'line'", or "sweep of analysis 'dispersion'". */
    public static String of(EObject object) {
        String kind = words(object.eClass());
        if (object instanceof Element element && !nameOf(element).isEmpty()) {
            return kind + " '" + element.getName() + "'";
        }
        EObject container = object.eContainer();
        return container == null || container instanceof Design ? kind : kind + " of " + of(container);
    }

    /** The name of an element; empty while it has none. */
    public static String nameOf(Element element) {
        String name = element.getName();
        return name == null ? "" : name;
    }

    /** The names of some elements, in order. */
    public static List<String> namesOf(Collection<? extends Element> elements) {
        var names = new ArrayList<String>();
        for (Element element : elements) {
            names.add(nameOf(element));
        }
        return names;
    }

    /** The documentation of a class, feature or literal; empty if it has none. */
    public static String documentation(EModelElement element) {
        String text = EcoreUtil.getDocumentation(element);
        return text == null ? "" : text;
    }

    /** The first of some elements that has this name. */
    public static <T extends Element> Optional<T> find(List<T> elements, String name) {
        return elements.stream().filter(element -> name.equals(nameOf(element))).findFirst();
    }
}
