package org.wavewright.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.FileAttributes;
import org.wavewright.model.support.Labels;

/** Which network of a file an element reads is chosen by the parameter ELEMENT_dataset, or else by "dataset". */
final class Selectors {
    private static final String COMMON = FileAttributes.SELECTOR;

    private Selectors() {}

    /** The elements within an object that read a file and have such a parameter, each with that parameter. */
    static Map<Element, Parameter> in(EObject root) {
        var selectors = new LinkedHashMap<Element, Parameter>();
        for (Element element : Formulas.allOf(Element.class, List.of(root))) {
            of(element).ifPresent(parameter -> selectors.put(element, parameter));
        }
        return selectors;
    }

    /**
     * After a change of names, makes a parameter choose for an element again, by declaring the element's own to equal it.
     *
     * @throws DesignException if that cannot be declared
     */
    static void restore(Element reader, Parameter chooser) {
        if (of(reader).equals(Optional.of(chooser))) {
            return;
        }
        Design design = Edits.designOf(reader);
        String name = ownName(reader);
        if (!Expressions.isName(name)
                || Labels.find(design.getParameters(), name).isPresent()) {
            throw DesignException.of("the network that " + Labels.of(reader) + " reads would have to be chosen by '"
                    + name + "', which is no free name for a parameter");
        }
        Parameter own = WaveFactory.eINSTANCE.createParameter();
        own.setName(name);
        own.setValue(chooser.getName());
        own.setDescription("Which network of its file " + Labels.nameOf(reader) + " reads");
        design.getParameters().add(own);
    }

    private static Optional<Parameter> of(Element element) {
        return FileAttributes.of(element).isPresent() && EcoreUtil.getRootContainer(element) instanceof Design design
                ? Labels.find(design.getParameters(), ownName(element))
                        .or(() -> Labels.find(design.getParameters(), COMMON))
                : Optional.empty();
    }

    private static String ownName(Element reader) {
        return Labels.nameOf(reader) + "_" + COMMON;
    }
}
