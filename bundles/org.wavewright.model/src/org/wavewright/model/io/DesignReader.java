package org.wavewright.model.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.WaveFactory;
import org.wavewright.model.WavePackage;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.SourceLines;
import org.wavewright.model.support.Spelling;

/** Builds a design from parsed XML, and gathers every fault on the way. */
final class DesignReader {
    private static final String NAMESPACE_STEM = "urn:wavewright:model:";
    private static final int MOST_PROBLEMS = 50;

    private record Link(EObject owner, EReference reference, XmlNode node, XmlNode.Attribute attribute) {}

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    /** Names of elements that could not be read; a reference to one is no second fault. */
    private final Set<String> lostNames = new HashSet<>();

    /** Cross-sections whose stack-up was not found; that their strips find no layer is no second fault. */
    private final Set<EObject> withoutLayers = new HashSet<>();

    private DesignReader(String file) {
        this.file = file;
    }

    static Design read(String file, String text) {
        if (text.isBlank()) {
            throw DesignException.inFile(file, 1, "the file is empty");
        }
        XmlNode root = XmlParser.parse(file, text);
        checkFormat(file, root);
        var reader = new DesignReader(file);
        Design design = WaveFactory.eINSTANCE.createDesign();
        reader.fill(design, root);
        var scopes = new Scopes();
        for (Link link : reader.links) {
            reader.attempt(() -> reader.resolve(link, scopes));
        }
        if (!reader.problems.isEmpty()) {
            reader.problems.sort(Comparator.comparingInt(Problem::line));
            throw new DesignException(reader.problems);
        }
        root.after = LayoutLine.read(design, root.after);
        return design;
    }

    private static void checkFormat(String file, XmlNode root) {
        if (root.namespace.startsWith(NAMESPACE_STEM) && !root.namespace.equals(WavePackage.eNS_URI)) {
            throw DesignException.inFile(
                    file,
                    root.line,
                    "the file has format version " + root.namespace.substring(NAMESPACE_STEM.length())
                            + ", from a newer Wavewright; this one reads version "
                            + WavePackage.eNS_URI.substring(NAMESPACE_STEM.length()));
        }
        if (!root.namespace.equals(WavePackage.eNS_URI) || !root.localName().equals("Design")) {
            throw DesignException.inFile(
                    file,
                    root.line,
                    "this is not a design, which starts with <wave:Design xmlns:wave=\"" + WavePackage.eNS_URI + "\">");
        }
    }

    private void fill(EObject object, XmlNode node) {
        var lines = new HashMap<EStructuralFeature, Integer>();
        Map<String, EStructuralFeature> features = FeatureText.attributesOf(object.eClass());
        for (XmlNode.Attribute attribute : node.attributes) {
            EStructuralFeature feature = features.get(attribute.name());
            if (feature != null) {
                lines.put(feature, attribute.line());
                attempt(() -> readFeature(object, feature, node, attribute));
            } else if (!attribute.name().matches("xmlns(:.*)?|xmi:version")
                    && !attribute.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
                attempt(() -> {
                    throw fault(attribute.line(), unknown("attribute", attribute.name(), object, features.keySet()));
                });
            }
        }
        object.eAdapters().add(node);
        SourceLines.set(object, node.line, lines);
        for (XmlNode child : node.children) {
            if (!attempt(() -> readChild(object, child))) {
                child.attributes.stream().filter(a -> a.name().equals("name")).forEach(a -> lostNames.add(a.value()));
            }
        }
    }

    private void readFeature(EObject object, EStructuralFeature feature, XmlNode node, XmlNode.Attribute attribute) {
        if (feature instanceof EReference reference) {
            links.add(new Link(object, reference, node, attribute));
            return;
        }
        for (String item : FeatureText.itemsOf(feature, attribute.value())) {
            FeatureText.add(object, feature, valueOf((EDataType) feature.getEType(), item, attribute));
        }
        node.loaded.put(feature, FeatureText.textOf(object, feature));
    }

    private Object valueOf(EDataType type, String text, XmlNode.Attribute attribute) {
        String complaint = attribute.name() + " cannot be '" + text + "'";
        if (type instanceof EEnum choices) {
            var known = new ArrayList<String>();
            for (EEnumLiteral literal : choices.getELiterals()) {
                if (literal.getLiteral().equalsIgnoreCase(text.strip())) {
                    return literal.getInstance();
                }
                known.add(literal.getLiteral());
            }
            throw fault(attribute.line(), complaint + Spelling.hint(text, known));
        }
        try {
            return EcoreUtil.createFromString(type, type.getInstanceClass() == String.class ? text : text.strip());
        } catch (IllegalArgumentException e) {
            throw fault(
                    attribute.line(),
                    complaint + (type.getInstanceClass() == boolean.class ? "; write true or false" : ""));
        }
    }

    private void readChild(EObject parent, XmlNode node) {
        Map<String, EReference> features = FeatureText.childrenOf(parent.eClass());
        EReference feature = features.get(node.localName());
        if (feature == null) {
            throw fault(node.line, unknown("element", node.tag, parent, features.keySet()));
        }
        if (!feature.isMany() && parent.eIsSet(feature)) {
            throw fault(node.line, Labels.withArticle(parent.eClass()) + " has only one " + node.tag);
        }
        EObject child = EcoreUtil.create(ElementTypes.of(file, node, feature));
        FeatureText.add(parent, feature, child);
        fill(child, node);
    }

    private void resolve(Link link, Scopes scopes) {
        for (String name : FeatureText.itemsOf(link.reference, link.attribute.value())) {
            Optional<Element> target = scopes.find(link.owner, link.reference, name);
            if (target.isPresent()) {
                FeatureText.add(link.owner, link.reference, target.get());
                continue;
            }
            if (link.reference == Literals.CROSS_SECTION__STACKUP && !name.isBlank()) {
                withoutLayers.add(link.owner);
            }
            boolean follows = lostNames.contains(name)
                    || link.reference == Literals.CROSS_SECTION_STRIP__ON
                            && withoutLayers.contains(link.owner.eContainer());
            if (!name.isBlank() && !follows) {
                throw fault(
                        link.attribute.line(),
                        Labels.of(link.owner) + ": " + scopes.whyNot(link.owner, link.reference, name));
            }
        }
        link.node.loaded.put(link.reference, FeatureText.textOf(link.owner, link.reference));
    }

    private static String unknown(String kind, String name, EObject owner, Set<String> known) {
        return Labels.withArticle(owner.eClass()) + " has no " + kind + " '" + name + "'" + Spelling.hint(name, known);
    }

    private DesignException fault(int line, String message) {
        return DesignException.inFile(file, line, message);
    }

    private boolean attempt(Runnable step) {
        if (problems.size() >= MOST_PROBLEMS) {
            return false;
        }
        try {
            step.run();
            return true;
        } catch (DesignException e) {
            problems.addAll(e.problems());
            return false;
        }
    }
}
