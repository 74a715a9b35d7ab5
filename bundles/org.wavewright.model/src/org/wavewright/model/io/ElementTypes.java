package org.wavewright.model.io;

import java.util.List;
import java.util.Optional;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.wavewright.model.WavePackage;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.ModelPackages;
import org.wavewright.model.support.Spelling;

/** Finds the class that an XML element stands for. */
final class ElementTypes {
    private ElementTypes() {}

    static EClass of(String file, XmlNode node, EReference containment) {
        EClass expected = containment.getEReferenceType();
        for (XmlNode.Attribute attribute : node.attributes) {
            if (attribute.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                    && attribute.name().endsWith(":type")) {
                return named(file, node, attribute, expected);
            }
        }
        EClass implied = FeatureText.impliedType(containment);
        if (implied.isAbstract()) {
            List<String> known = concreteNames(ModelPackages.own(), expected, "wave:");
            throw DesignException.inFile(
                    file, node.line, "<" + node.tag + "> needs an xsi:type: one of " + String.join(", ", known));
        }
        return implied;
    }

    private static EClass named(String file, XmlNode node, XmlNode.Attribute attribute, EClass expected) {
        String typed = attribute.value().strip();
        int colon = typed.indexOf(':');
        String prefix = typed.substring(0, Math.max(0, colon));
        String namespace = node.prefixes.getOrDefault(prefix, colon < 0 ? WavePackage.eNS_URI : "");
        if (namespace.isEmpty()) {
            throw DesignException.inFile(
                    file,
                    attribute.line(),
                    "the prefix of '" + typed + "' is not declared" + Spelling.hint(prefix, node.prefixes.keySet()));
        }
        String name = typed.substring(colon + 1);
        boolean own = namespace.equals(WavePackage.eNS_URI);
        Optional<EPackage> addOn = own ? Optional.empty() : ModelPackages.ofAddOn(namespace);
        if (!own && addOn.isEmpty()) {
            throw DesignException.inFile(
                    file,
                    attribute.line(),
                    "'" + typed
                            + "' comes from an add-on that is not installed or does not work; install the one that defines "
                            + namespace + ", or see 'wavewright solvers'");
        }
        Optional<EClass> found = own
                ? ModelPackages.ownClass(name)
                : addOn.map(ePackage -> ePackage.getEClassifier(name))
                        .filter(EClass.class::isInstance)
                        .map(EClass.class::cast);
        if (found.filter(type -> !type.isAbstract() && expected.isSuperTypeOf(type))
                .isPresent()) {
            return found.get();
        }
        List<String> known = concreteNames(
                own ? ModelPackages.own() : List.of(addOn.get()), expected, typed.substring(0, colon + 1));
        throw DesignException.inFile(
                file, attribute.line(), "unknown " + node.tag + " type '" + typed + "'" + Spelling.hint(typed, known));
    }

    private static List<String> concreteNames(List<EPackage> packages, EClass expected, String prefix) {
        return ModelPackages.concrete(packages, expected).stream()
                .map(type -> prefix + type.getName())
                .toList();
    }
}
