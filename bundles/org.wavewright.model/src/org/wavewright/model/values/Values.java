package org.wavewright.model.values;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNull;
import org.wavewright.model.Design;
import org.wavewright.model.Material;
import org.wavewright.model.Parameter;
import org.wavewright.model.Range;
import org.wavewright.model.check.QuantityAttributes;
import org.wavewright.model.expression.ExpressionException;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.expression.PrefixedNumber;
import org.wavewright.model.io.MaterialLibrary;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.FileReference;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.SourceLines;
import org.wavewright.model.support.Spelling;

/**
 * The numbers of a design, in SI. Every method that reads one throws a {@link DesignException} that names the place
 * and the cause if it is missing, unreadable, of the wrong dimension or outside the range that the metamodel allows.
 * An instance never changes and may be shared between threads; make a new one when the design changes.
 */
public final class Values {
    /** The variable on which material constants may depend; 300 K unless the design has a parameter of this name. */
    public static final String TEMPERATURE = "temperature";

    private final Design design;
    private final Map<String, String> overrides;
    private final Map<String, Quantity> fixed;
    private final Parameters parameters;

    private Values(Design design, Map<String, String> overrides, Map<String, Quantity> fixed) {
        this.design = design;
        this.overrides = overrides;
        this.fixed = fixed;
        parameters = new Parameters(design, overrides, fixed);
    }

    /** The values as the design gives them. */
    public static Values of(Design design) {
        return of(design, Map.of());
    }

    /** The values with some parameters given other expressions. The design itself is not changed. */
    public static Values of(Design design, Map<String, String> overrides) {
        List<String> known = Labels.namesOf(design.getParameters());
        for (String name : overrides.keySet()) {
            if (!known.contains(name)) {
                throw DesignException.at(
                        design, null, "there is no parameter '" + name + "'" + Spelling.hint(name, known));
            }
        }
        return new Values(design, Map.copyOf(overrides), Map.of());
    }

    /** These values with one parameter, or {@link #TEMPERATURE}, changed; all that depends on it follows. */
    public Values with(String name, Quantity value) {
        return with(Map.of(name, value));
    }

    /** These values with several parameters changed. */
    public Values with(Map<String, Quantity> changes) {
        var changed = new HashMap<>(fixed);
        changed.putAll(changes);
        return new Values(design, overrides, changed);
    }

    /** The design whose values these are. */
    public Design design() {
        return design;
    }

    /** The value of a parameter. */
    public Quantity parameter(Parameter parameter) {
        return parameters.valueOf(Labels.nameOf(parameter));
    }

    /** The expression of a parameter, or the one that overrides it. */
    public String expression(Parameter parameter) {
        return parameters.textOf(parameter);
    }

    /** Whether an attribute has an expression: its own, its library material's or a default. */
    public boolean has(EObject owner, EAttribute attribute) {
        return !expression(owner, attribute).isEmpty();
    }

    /** The expression of an attribute: its own, its library material's or the default; empty if it has none. */
    public String expression(EObject owner, EAttribute attribute) {
        EObject holder = owner;
        if (owner instanceof Material material && !isGiven(material, attribute)) {
            holder = MaterialLibrary.entryOf(material).orElse(material);
        }
        if (holder.eGet(attribute) instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        return attribute.getDefaultValue() instanceof String fallback ? fallback : "";
    }

    /** The value of an attribute that must have one. */
    public double get(EObject owner, EAttribute attribute) {
        return quantity(owner, attribute).value();
    }

    /** The value of an attribute whose dimension the metamodel leaves open. */
    public double get(EObject owner, EAttribute attribute, Dimension dimension) {
        return conform(owner, attribute, quantity(owner, attribute), dimension).value();
    }

    /** The value of an attribute that may be left out. */
    public OptionalDouble find(EObject owner, EAttribute attribute) {
        return has(owner, attribute) ? OptionalDouble.of(get(owner, attribute)) : OptionalDouble.empty();
    }

    /** The value of an attribute of the type Count. */
    public int count(EObject owner, EAttribute attribute) {
        return (int) Math.round(get(owner, attribute));
    }

    /** The value of an attribute with its dimension. */
    public Quantity quantity(EObject owner, EAttribute attribute) {
        Quantity value = evaluate(owner, attribute, text -> Expressions.evaluate(text, parameters::valueOf));
        Optional<Dimension> dimension = QuantityAttributes.dimension(attribute);
        if (dimension.isPresent()) {
            value = conform(owner, attribute, value, dimension.get());
        }
        Optional<String> broken = QuantityAttributes.brokenRule(attribute, value);
        if (broken.isPresent()) {
            throw fault(owner, attribute, "must be " + broken.get() + ", but is " + value);
        }
        return value;
    }

    /** The values of an attribute of the type ExpressionList. */
    public List<Quantity> list(EObject owner, EAttribute attribute) {
        return evaluate(owner, attribute, text -> Expressions.evaluateList(text, parameters::valueOf));
    }

    /** The values of a sweep or other range, in its own order. There are at most a million. */
    public double[] points(Range range, Dimension dimension) {
        return RangePoints.of(range, dimension, this);
    }

    /** The value of an expression that is not part of the design but may use its parameters. */
    public Quantity evaluate(String expression) {
        try {
            return Expressions.evaluate(expression, parameters::valueOf);
        } catch (ExpressionException e) {
            throw DesignException.of("'" + expression + "': " + e.getMessage());
        }
    }

    /** The target of a reference that must have one. */
    public <T> @NonNull T target(EObject owner, EReference reference, Class<T> type) {
        Object target = owner.eGet(reference);
        if (target == null) {
            throw DesignException.at(owner, reference, reference.getName() + " is missing");
        }
        return Objects.requireNonNull(type.cast(target));
    }

    /** The file that an attribute names, which is relative to the design's own. It exists. */
    public Path file(EObject owner, EAttribute attribute) {
        String name = evaluate(owner, attribute, text -> text.replace('\\', '/'));
        try {
            Path file = FileReference.homeOf(design).resolveSibling(name);
            if (Files.isRegularFile(file)) {
                return file;
            }
            throw DesignException.at(owner, attribute, "there is no file '" + file + "'");
        } catch (InvalidPathException e) {
            throw DesignException.at(owner, attribute, "'" + name + "' is not a file name");
        }
    }

    Quantity conform(EObject owner, EAttribute attribute, Quantity value, Dimension wanted) {
        if (value.fits(wanted)) {
            return new Quantity(value.value(), wanted);
        }
        String text = expression(owner, attribute);
        Optional<PrefixedNumber> prefixed = PrefixedNumber.parse(
                parameters.find(text).map(parameters::textOf).orElse(text));
        throw fault(
                owner,
                attribute,
                "must be " + wanted.noun() + ", but " + value
                        + (value.isBare()
                                ? " has no unit; write one, such as '" + value + " " + wanted.usualUnit() + "'"
                                : " is " + value.dimension().noun())
                        + prefixed.map(number -> "; " + number.advice(wanted)).orElse(""));
    }

    private static boolean isGiven(Material material, EAttribute attribute) {
        return material.eIsSet(attribute) && material.eGet(attribute) instanceof String text && !text.isBlank();
    }

    private <T> T evaluate(EObject owner, EAttribute attribute, Function<String, T> evaluation) {
        String text = expression(owner, attribute);
        if (text.isEmpty()) {
            throw DesignException.at(owner, attribute, attribute.getName() + " is missing");
        }
        try {
            return evaluation.apply(text);
        } catch (ExpressionException e) {
            String reason = QuantityAttributes.dimension(attribute)
                    .flatMap(wanted -> PrefixedNumber.parse(text)
                            .map(number -> "a prefix is not a unit; " + number.advice(wanted)))
                    .orElse(String.valueOf(e.getMessage()));
            throw DesignException.at(owner, attribute, attribute.getName() + ": " + reason);
        }
    }

    /** Where an attribute is just a parameter, the fault is that parameter's: it is there that the user mends it. */
    private DesignException fault(EObject owner, EAttribute attribute, String complaint) {
        Optional<Parameter> parameter = parameters.find(expression(owner, attribute));
        if (parameter.isEmpty()) {
            return DesignException.at(owner, attribute, attribute.getName() + " " + complaint);
        }
        int line = SourceLines.of(owner, attribute);
        String use = attribute.getName() + " of " + Labels.of(owner) + (line > 0 ? " (line " + line + ")" : "");
        return parameters.fault(parameter.get(), "as " + use + " it " + complaint);
    }
}
