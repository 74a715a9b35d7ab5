package org.wavewright.design;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.framework.Bundle;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.wavewright.model.WavePackage;
import org.wavewright.model.support.ModelPackages;
import org.xml.sax.InputSource;

/** Checks the text of a viewpoint against the metamodel, the services and the bundles, without Sirius. */
final class Odesign {
    private static final Pattern SERVICE = Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\(([\\w,]+)\\))?");
    private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']*)'\\])?");
    private static final Set<String> OTHER_EXPRESSIONS = Set.of("precondition", "message", "value");
    private static final Set<String> BUILT_IN_FEATURES = Set.of("eContents", "eAllContents");
    private static final Set<String> BUILT_IN_VARIABLES =
            Set.of("self", "view", "arg0", "otherEnd", "preSourceView", "preTargetView");

    private final Element root;
    private final List<Element> all = new ArrayList<>();
    private final List<Method> services = new ArrayList<>();
    private final Set<Method> called = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    private Odesign(String text) throws Exception {
        root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getDocumentElement();
        NodeList nodes = root.getElementsByTagName("*");
        IntStream.range(0, nodes.getLength()).forEach(i -> all.add((Element) nodes.item(i)));
    }

    static List<String> faultsOf(String text) throws Exception {
        var odesign = new Odesign(text);
        odesign.all.stream()
                .filter(element -> element.hasAttribute("qualifiedClassName"))
                .forEach(element -> odesign.load(element.getAttribute("qualifiedClassName")));
        for (Element element : odesign.all) {
            IntStream.range(0, element.getAttributes().getLength())
                    .forEach(i -> odesign.check((Attr) element.getAttributes().item(i)));
        }
        odesign.findUnmapped();
        odesign.services.stream()
                .filter(service -> !odesign.called.contains(service))
                .forEach(service -> odesign.faults.add("unused service " + service.getName()));
        return odesign.faults;
    }

    private void load(String className) {
        try {
            Stream.of(Class.forName(className).getDeclaredMethods())
                    .filter(method -> Modifier.isPublic(method.getModifiers()))
                    .forEach(services::add);
        } catch (ClassNotFoundException missing) {
            faults.add("no service class " + className);
        }
    }

    private void check(Attr attribute) {
        String name = attribute.getName();
        String value = attribute.getValue();
        if (name.equals("domainClass")) {
            Optional<EClass> domain = domainOf(attribute.getOwnerElement());
            require(domain.isPresent(), "no class " + value);
            domain.ifPresent(type ->
                    require(isDeclared(type.getEPackage(), attribute.getOwnerElement()), "no metamodel for " + value));
        } else if (name.equals("icon") || name.equals("iconPath")) {
            Bundle bundle = Platform.getBundle(value.split("/")[1]);
            require(bundle != null && bundle.getEntry(value.split("/", 3)[2]) != null, "no icon " + value);
        } else if (value.startsWith("//@")) {
            Stream.of(value.split("\\s+")).forEach(path -> require(resolve(path).isPresent(), "nothing at " + path));
        } else if (name.endsWith("ComputationExpression")) {
            require(value.matches("\\d+"), "not a size: " + value);
        } else if (name.endsWith("Expression") || OTHER_EXPRESSIONS.contains(name)) {
            checkExpression(attribute, value);
        }
    }

    private boolean isDeclared(EPackage ePackage, Element user) {
        return lineage(user).flatMap(this::children).anyMatch(child -> child.getAttribute("href")
                .equals(ePackage.getNsURI() + "#/"));
    }

    private void checkExpression(Attr attribute, String expression) {
        Matcher call = SERVICE.matcher(expression);
        String word = expression.substring(expression.indexOf(':') + 1);
        if (call.matches()) {
            List<String> arguments =
                    call.group(3) == null ? List.of() : List.of(call.group(3).split(","));
            Stream.concat(Stream.ofNullable(call.group(1)), arguments.stream())
                    .forEach(variable -> checkVariable(attribute, variable));
            List<Method> found = services.stream()
                    .filter(service -> service.getName().equals(call.group(2))
                            && service.getParameterCount() == 1 + arguments.size())
                    .toList();
            require(found.size() == 1, "no one service for " + expression);
            called.addAll(found);
        } else if (expression.startsWith("var:")) {
            checkVariable(attribute, word);
        } else if (expression.startsWith("feature:")) {
            receiversOf(attribute)
                    .forEach(type -> require(
                            BUILT_IN_FEATURES.contains(word) || type.getEStructuralFeature(word) != null,
                            "no feature " + word + " in " + type.getName()));
        } else {
            faults.add("not feature:, var: or service: " + expression);
        }
    }

    /** A tool declares its variables as its children. An edge mapping has those of its ends. */
    private void checkVariable(Attr attribute, String variable) {
        boolean declared = lineage(attribute.getOwnerElement()).anyMatch(owner -> switch (owner.getTagName()) {
            case "ownedTools" ->
                children(owner).anyMatch(child -> child.getAttribute("name").equals(variable));
            case "edgeMappings" -> variable.equals("sourceView") || variable.equals("targetView");
            default -> false;
        });
        boolean ofCandidates = attribute.getName().equals("semanticCandidatesExpression") && variable.equals("diagram");
        require(declared || ofCandidates || BUILT_IN_VARIABLES.contains(variable), "no variable " + variable);
    }

    /** The classes that an expression is evaluated on. Candidates are asked of the mapping's container. */
    private Stream<EClass> receiversOf(Attr attribute) {
        Element owner = attribute.getOwnerElement();
        if (owner.getTagName().equals("ownedTools")) {
            return all.stream()
                    .filter(mapping ->
                            resolve(mapping.getAttribute("labelDirectEdit")).equals(Optional.of(owner)))
                    .flatMap(mapping -> domainOf(mapping).stream());
        }
        return lineage(owner)
                .skip(attribute.getName().equals("semanticCandidatesExpression") ? 1 : 0)
                .filter(element -> element.hasAttribute("domainClass"))
                .limit(1)
                .flatMap(element -> domainOf(element).stream());
    }

    /** A mapping of any element, as that of a pin is, shows no class in particular. */
    private void findUnmapped() {
        List<EClass> mapped = all.stream()
                .filter(element -> element.getTagName().endsWith("Mappings"))
                .flatMap(mapping -> domainOf(mapping).stream())
                .filter(type -> type != WavePackage.Literals.ELEMENT)
                .toList();
        for (EPackage ePackage : ModelPackages.own()) {
            for (EClassifier classifier : ePackage.getEClassifiers()) {
                if (classifier instanceof EClass type && !type.isAbstract()) {
                    require(
                            mapped.stream().anyMatch(domain -> domain.isSuperTypeOf(type)),
                            "no mapping shows " + type.getName());
                }
            }
        }
    }

    private Optional<Element> resolve(String path) {
        Optional<Element> found = Optional.of(root).filter(start -> !path.isEmpty());
        for (MatchResult step : STEP.matcher(path).results().toList()) {
            found = found.flatMap(parent -> children(parent)
                    .filter(child -> child.getTagName().equals(step.group(1))
                            && (step.group(2) == null || step.group(2).equals(child.getAttribute("name"))))
                    .findFirst());
        }
        return found;
    }

    private static Optional<EClass> domainOf(Element element) {
        String name = element.getAttribute("domainClass");
        return ModelPackages.ownClass(name.replaceFirst(".*::", ""))
                .filter(type -> name.startsWith(type.getEPackage().getName() + "::"));
    }

    private Stream<Element> children(Element parent) {
        return all.stream().filter(element -> element.getParentNode() == parent);
    }

    private static Stream<Element> lineage(Element element) {
        return Stream.<Node>iterate(element, Element.class::isInstance, Node::getParentNode)
                .map(Element.class::cast);
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            faults.add(fault);
        }
    }
}
