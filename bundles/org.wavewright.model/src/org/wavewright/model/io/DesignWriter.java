package org.wavewright.model.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wavewright.model.Design;
import org.wavewright.model.WavePackage;
import org.wavewright.model.support.ModelPackages;

/** Writes a design. What has not changed since it was read comes out exactly as it was typed. */
final class DesignWriter {
    private static final String INDENT = "  ";
    private static final int WIDEST = 120;

    private final StringBuilder out = new StringBuilder();
    private final String lineEnd;
    /** The prefix that the root element gives each namespace. */
    private final Map<String, String> prefixes = new HashMap<>();
    /** Declarations that the root element does not have yet. */
    private final StringBuilder newDeclarations = new StringBuilder();

    private int rootTagEnd;

    private DesignWriter(String lineEnd) {
        this.lineEnd = lineEnd;
    }

    static String write(Design design, String lineEnd) {
        var writer = new DesignWriter(lineEnd);
        XmlNode root = XmlNode.of(design).orElseGet(writer::newRoot);
        root.prefixes.forEach((prefix, namespace) -> writer.prefixes.put(namespace, prefix));
        writer.out.append(root.before);
        writer.element(design, root, 0);
        writer.out.insert(writer.rootTagEnd, writer.newDeclarations);
        String tail = root.after.stripTrailing();
        return writer.out + tail + LayoutLine.write(design, lineEnd) + root.after.substring(tail.length());
    }

    private XmlNode newRoot() {
        var root = new XmlNode();
        root.tag = qualified(WavePackage.eNS_URI, WavePackage.eNS_PREFIX, "Design");
        root.before = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + lineEnd;
        root.after = lineEnd;
        return root;
    }

    private void element(EObject object, XmlNode node, int depth) {
        out.append('<').append(node.tag);
        rootTagEnd = depth == 0 ? out.length() : rootTagEnd;
        attributes(object, node, depth);
        out.append(node.padding);
        List<EObject> children = inFileOrder(object, node);
        String closing = node.closing;
        if (children.isEmpty() && closing == null) {
            out.append("/>");
            return;
        }
        out.append('>');
        for (EObject child : children) {
            String tag = FeatureText.nameOf(child.eContainingFeature());
            XmlNode childNode = XmlNode.of(child)
                    .filter(typed -> typed.localName().equals(tag))
                    .orElseGet(() -> newNode(child, tag, depth + 1));
            out.append(childNode.before);
            element(child, childNode, depth + 1);
            out.append(childNode.after);
        }
        out.append(closing == null ? newLine(depth) + "</" + node.tag + ">" : closing);
    }

    private XmlNode newNode(EObject object, String tag, int depth) {
        var node = new XmlNode();
        node.tag = tag;
        node.before = newLine(depth);
        EClass type = object.eClass();
        if (type != FeatureText.impliedType(object.eContainmentFeature())) {
            String name = qualified(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "xsi", "type");
            EPackage naming = ModelPackages.naming(type);
            String value = qualified(naming.getNsURI(), naming.getNsPrefix(), type.getName());
            node.attributes.add(new XmlNode.Attribute(name, "", value, " ", attribute(name, value), 0));
        }
        return node;
    }

    private void attributes(EObject object, XmlNode node, int depth) {
        Map<String, EStructuralFeature> unwritten = FeatureText.attributesOf(object.eClass());
        for (XmlNode.Attribute typed : node.attributes) {
            EStructuralFeature feature = unwritten.remove(typed.name());
            if (feature == null || FeatureText.textOf(object, feature).equals(node.loaded.get(feature))) {
                out.append(typed.space()).append(typed.raw());
            } else if (object.eIsSet(feature)) {
                out.append(typed.space()).append(attribute(typed.name(), FeatureText.textOf(object, feature)));
            }
        }
        unwritten.forEach((name, feature) -> {
            if (object.eIsSet(feature)) {
                String text = attribute(name, FeatureText.textOf(object, feature));
                int column = out.length() - out.lastIndexOf("\n") + (depth == 0 ? WIDEST / 2 : 0);
                out.append(column + text.length() > WIDEST ? newLine(depth + 2) : " ")
                        .append(text);
            }
        });
    }

    /**
     * Children of different kinds keep the interleaving that they had in the file. Each feature's children fill the
     * places of that feature in their present order; any more follow its last place.
     */
    private static List<EObject> inFileOrder(EObject object, XmlNode node) {
        var places = new ArrayList<String>();
        node.children.forEach(child -> places.add(child.localName()));
        var waiting = new HashMap<String, Deque<Object>>();
        int afterEarlierKinds = 0;
        for (Map.Entry<String, EReference> kind :
                FeatureText.childrenOf(object.eClass()).entrySet()) {
            List<Object> children = FeatureText.valuesOf(object, kind.getValue());
            waiting.put(kind.getKey(), new ArrayDeque<>(children));
            int last = places.lastIndexOf(kind.getKey());
            int more = Math.max(0, children.size() - Collections.frequency(places, kind.getKey()));
            places.addAll(last < 0 ? afterEarlierKinds : last + 1, Collections.nCopies(more, kind.getKey()));
            afterEarlierKinds = Math.max(afterEarlierKinds, places.lastIndexOf(kind.getKey()) + 1);
        }
        var ordered = new ArrayList<EObject>();
        for (String place : places) {
            if (waiting.getOrDefault(place, new ArrayDeque<>()).poll() instanceof EObject child) {
                ordered.add(child);
            }
        }
        return ordered;
    }

    private String qualified(String namespace, String usualPrefix, String name) {
        if (!prefixes.containsKey(namespace)) {
            String free = usualPrefix;
            for (int i = 2; prefixes.containsValue(free); i++) {
                free = usualPrefix + i;
            }
            prefixes.put(namespace, free);
            newDeclarations.append(' ').append(attribute("xmlns:" + free, namespace));
        }
        String prefix = prefixes.getOrDefault(namespace, "");
        return prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private String newLine(int depth) {
        return lineEnd + INDENT.repeat(depth);
    }

    private static String attribute(String name, String value) {
        var text = new StringBuilder(name).append("=\"");
        value.codePoints().forEach(code -> {
            switch (code) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '"' -> text.append("&quot;");
                case '\t', '\n', '\r' -> text.append("&#").append(code).append(';');
                default -> text.appendCodePoint(isXml(code) ? code : '\ufffd');
            }
        });
        return text.append('"').toString();
    }

    private static boolean isXml(int code) {
        return code >= ' ' && Character.getType(code) != Character.SURROGATE && code != 0xfffe && code != 0xffff;
    }
}
