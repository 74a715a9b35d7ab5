package org.wavewright.core.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.Parameter;
import org.wavewright.model.Study;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.FileAttributes;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * The part of a design that one element depends on, with expressions resolved to SI and files to their content. How
 * a value is spelled, descriptions, positions and the element's own name make no difference.
 */
public final class ResolvedInputs {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    /** Each kind of content is a record of its own, so that no two designs run together into the same bytes. */
    private record Item(String type, List<Setting> settings) {}

    private record Setting(String feature, Object value) {}

    private record Amount(double value, String unit) {}

    private record Typed(String text, List<Object> value) {}

    private record FileContent(String name, String digest, List<Object> selector) {}

    private final EObject subject;
    private final Values values;
    private final Set<EStructuralFeature> ignored;
    private final Map<String, List<Parameter>> parameters = new HashMap<>();
    private final Map<EObject, Integer> numbers = new HashMap<>();
    private final List<EObject> objects = new ArrayList<>();

    /** Objects other than parameters. They are numbered apart, since the parameters behind a value do not count. */
    private int items;

    private ResolvedInputs(EObject subject, Values values, Set<EStructuralFeature> ignored) {
        this.subject = subject;
        this.values = values;
        this.ignored = ignored;
        for (Parameter parameter : values.design().getParameters()) {
            parameters
                    .computeIfAbsent(Labels.nameOf(parameter), name -> new ArrayList<>())
                    .add(parameter);
        }
        reach(subject);
        reachParametersIn(Values.TEMPERATURE);
        for (int i = 0; i < objects.size(); i++) {
            explore(objects.get(i));
        }
    }

    /**
     * Never fails: a faulty value counts by its text.
     *
     * @param ignored features that the work does not read, wherever they occur
     */
    public static ResolvedInputs of(EObject subject, Values values, EStructuralFeature... ignored) {
        return new ResolvedInputs(subject, values, Set.of(ignored));
    }

    /** Whether an object is among the inputs. */
    public boolean includes(@Nullable EObject object) {
        return numbers.containsKey(object);
    }

    /** The key of work on these inputs and on some more; see {@link ContentKey#of}. */
    public ContentKey key(Class<?> worker, Object... more) {
        boolean varied = objects.stream().anyMatch(this::mayVaryParameters);
        var content = new ArrayList<Item>();
        var sources = new ArrayList<Setting>();
        boolean unresolved = false;
        for (EObject object : objects) {
            if (object instanceof Parameter parameter) {
                List<Object> value = amounts(() -> List.of(values.parameter(parameter)));
                sources.add(new Setting(Labels.nameOf(parameter), new Typed(values.expression(parameter), value)));
            } else {
                Item item = item(object, varied);
                unresolved |= item.settings.stream().anyMatch(setting -> setting.value instanceof Typed);
                content.add(item);
            }
        }
        List<Object> temperature = amounts(() -> List.of(values.evaluate(Values.TEMPERATURE)));
        return ContentKey.of(worker, content, varied || unresolved ? sources : List.of(), temperature, more);
    }

    private void reach(EObject object) {
        if (!numbers.containsKey(object)) {
            numbers.put(object, object instanceof Parameter ? -1 : items++);
            objects.add(object);
        }
    }

    private void reachParametersIn(String text) {
        for (var words = WORD.matcher(text); words.find(); ) {
            parameters.getOrDefault(words.group(), List.of()).forEach(this::reach);
        }
    }

    private void explore(EObject object) {
        if (object instanceof Parameter parameter) {
            reachParametersIn(values.expression(parameter));
            return;
        } else if (isOfAddOn(object)) {
            values.design().getParameters().forEach(this::reach);
        }
        selectorOf(object).ifPresent(this::reach);
        for (EStructuralFeature feature : featuresOf(object)) {
            for (Object value : valuesOf(object, feature)) {
                if (value instanceof EObject target) {
                    reach(target);
                } else if (value instanceof String text && !isName(feature)) {
                    reachParametersIn(text);
                }
            }
        }
    }

    /** The result then depends on how the values follow from the parameters, and not only on what they are. */
    private boolean mayVaryParameters(EObject object) {
        if (object instanceof Sweep sweep) {
            String variable = values.expression(sweep, Literals.SWEEP__VARIABLE);
            return variable.equalsIgnoreCase(Values.TEMPERATURE) || namesParameter(variable);
        }
        return object instanceof Study || isOfAddOn(object);
    }

    private static boolean isOfAddOn(EObject object) {
        return !String.valueOf(object.eClass().getEPackage().getNsURI()).startsWith("urn:wavewright:");
    }

    private boolean namesParameter(String text) {
        return WORD.matcher(text).results().anyMatch(word -> parameters.containsKey(word.group()));
    }

    private static boolean isName(EStructuralFeature feature) {
        return feature == Literals.ELEMENT__NAME;
    }

    private List<EStructuralFeature> featuresOf(EObject object) {
        var features = new ArrayList<EStructuralFeature>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            boolean forPeople = feature == Literals.ELEMENT__DESCRIPTION
                    || feature == Literals.MATERIAL__SOURCE
                    || object == subject && isName(feature);
            if (!forPeople && !feature.isTransient() && !ignored.contains(feature)) {
                features.add(feature);
            }
        }
        return features;
    }

    private static List<?> valuesOf(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        return value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
    }

    private Item item(EObject object, boolean varied) {
        var settings = new ArrayList<Setting>();
        for (EStructuralFeature feature : featuresOf(object)) {
            if (feature instanceof EAttribute attribute
                    && !attribute.isMany()
                    && QuantityAttributes.isExpression(attribute)) {
                settings.add(new Setting(feature.getName(), expression(object, attribute, varied)));
            } else {
                valuesOf(object, feature)
                        .forEach(value -> settings.add(new Setting(feature.getName(), plain(object, feature, value))));
            }
        }
        return new Item(
                object.eClass().getEPackage().getNsURI() + " " + object.eClass().getName(), settings);
    }

    private Object expression(EObject owner, EAttribute attribute, boolean varied) {
        String text;
        try {
            text = values.expression(owner, attribute);
        } catch (DesignException unknownLibraryEntry) {
            return List.of();
        }
        if (text.isEmpty()) {
            return List.of();
        }
        List<Object> value = amounts(() -> QuantityAttributes.isList(attribute)
                ? values.list(owner, attribute)
                : List.of(values.quantity(owner, attribute)));
        return varied || value.isEmpty() ? new Typed(text, value) : value;
    }

    private Object plain(EObject owner, EStructuralFeature feature, @Nullable Object value) {
        if (value instanceof Parameter parameter) {
            return new Typed(Labels.nameOf(parameter), List.of());
        } else if (value instanceof EObject target) {
            return Objects.requireNonNull(numbers.get(target));
        }
        String text = String.valueOf(value);
        if (FileAttributes.of(owner).equals(Optional.of(feature))) {
            return new FileContent(text, digest(owner, (EAttribute) feature), amounts(() -> selectorOf(owner).stream()
                    .map(values::parameter)
                    .toList()));
        }
        // Text such as a measurement's filter may hold expressions.
        return !isName(feature) && namesParameter(text) ? new Typed(text, List.of()) : text;
    }

    private Optional<Parameter> selectorOf(EObject owner) {
        return FileAttributes.of(owner).flatMap(attribute -> FileAttributes.selectorOf(owner, values.design()));
    }

    private String digest(EObject owner, EAttribute attribute) {
        try {
            return Digests.of(values.file(owner, attribute));
        } catch (DesignException | IOException unreadable) {
            return "";
        }
    }

    /** Nothing if there is a fault. */
    private static List<Object> amounts(Supplier<List<Quantity>> evaluation) {
        var amounts = new ArrayList<Object>();
        try {
            evaluation
                    .get()
                    .forEach(each -> amounts.add(
                            new Amount(each.value(), each.dimension().symbol())));
        } catch (DesignException fault) {
            return List.of();
        }
        return amounts;
    }
}
