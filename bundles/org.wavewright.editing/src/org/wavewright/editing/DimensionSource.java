package org.wavewright.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.diagram.units.TypedUnits;
import org.wavewright.model.Parameter;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Quantity;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/**
 * The number behind an attribute, which changes when a dimension does. No expression is lost and every number keeps its
 * unit, unless another is typed: a parameter passes the change on to its own value, an expression such as {@code w + 12 mil} changes its last
 * term, and any other changes that one of its parameters which the rest of the design uses least.
 */
public final class DimensionSource {
    private static final int TYPED_DIGITS = 7;
    private static final int MOST_SECANT_STEPS = 30;
    private static final Pattern LAST_TERM =
            Pattern.compile("(.*[\\p{L}\\p{Nd}_)]\\s*)(?<!\\d[eE])([+-])(\\s*)([\\d.].*)");

    private final Values values;
    private final Quantity present;
    private EObject owner;
    private EAttribute attribute;

    /** @throws DesignException if the attribute has no value */
    public DimensionSource(EObject owner, EAttribute attribute) {
        values = Values.of(Edits.designOf(owner));
        present = values.quantity(owner, attribute);
        this.owner = owner;
        this.attribute = attribute;
        for (Optional<Parameter> next = named(text()); next.isPresent(); next = named(text())) {
            this.owner = next.get();
            this.attribute = Literals.PARAMETER__VALUE;
        }
    }

    /** The expression to type over: the attribute's own, or that of the parameter that it names. */
    public String text() {
        return values.expression(owner, attribute);
    }

    /** The present value. */
    public Quantity value() {
        return present;
    }

    /** The source whose own text a change rewrites: this one, or that of a parameter in its expression. */
    public DimensionSource rewritten() {
        String text = text();
        return lastTerm(text).isPresent()
                ? this
                : leastUsedFirst(text).stream()
                        .filter(parameter -> solve(
                                        text, parameter, present.value() == 0 ? 1e-6 : 1.01 * present.value())
                                .isPresent())
                        .findFirst()
                        .map(parameter -> new DimensionSource(parameter, Literals.PARAMETER__VALUE).rewritten())
                        .orElse(this);
    }

    /** The parameter that holds the text, unless the attribute itself does. */
    public Optional<Parameter> parameter() {
        return owner instanceof Parameter parameter ? Optional.of(parameter) : Optional.empty();
    }

    /** The parameter that holds the text. If none does, the text moves to a new one, of this name if it is free. */
    public Parameter asParameter(String name) {
        return parameter().orElseGet(() -> {
            Parameter made = NewObjects.parameter(values.design(), name, text());
            owner.eSet(attribute, made.getName());
            return made;
        });
    }

    /** An edit that gives it a value in SI. */
    public Edit change(String label, double value, int digits) {
        return Edit.of(label, owner, () -> new DimensionSource(owner, attribute).set(value, digits));
    }

    /** A value in SI as people read it, in the unit that this one was typed in. */
    public String format(double value, int digits) {
        Literal typed = TypedUnits.of(owner, attribute, values);
        return typed.withValue(value, digits).replace("um", "µm");
    }

    void type(String typed) {
        if (typed.equals(text())) {
            return;
        }
        Optional<Literal> literal = Literal.parse(typed);
        if (literal.isEmpty()) {
            values.evaluate(typed);
            owner.eSet(attribute, typed);
            return;
        }
        Quantity value = values.evaluate(typed);
        if (literal.get().suffix().isEmpty()) {
            set(
                    value.value()
                            * TypedUnits.of(owner, attribute, values)
                                    .unit()
                                    .size()
                                    .doubleValue(),
                    TYPED_DIGITS);
        } else if (value.fits(present.dimension()) && isNumber()) {
            owner.eSet(attribute, typed);
        } else if (value.fits(present.dimension())) {
            set(value.value(), TYPED_DIGITS);
        } else {
            throw DesignException.of(
                    "'" + typed + "' is not " + present.dimension().noun());
        }
    }

    void set(double value, int digits) {
        String text = text();
        if (isNumber()) {
            owner.eSet(attribute, Literal.write(new Quantity(value, present.dimension()), text, digits));
        } else if (!changeLastTerm(text, value, digits) && !changeParameter(text, value, digits)) {
            throw DesignException.of("no parameter of '" + text + "' can give it that value; edit the expression");
        }
    }

    private boolean isNumber() {
        return Expressions.names(text()).stream().allMatch(name -> named(name).isEmpty());
    }

    private static Optional<Matcher> lastTerm(String text) {
        return Optional.of(LAST_TERM.matcher(text))
                .filter(sum -> sum.matches() && Literal.parse(sum.group(4)).isPresent());
    }

    private boolean changeLastTerm(String text, double value, int digits) {
        Optional<Matcher> found = lastTerm(text);
        if (found.isEmpty()) {
            return false;
        }
        Matcher sum = found.get();
        double rest = value - values.evaluate(sum.group(1)).value();
        String written = Literal.write(new Quantity(Math.abs(rest), present.dimension()), sum.group(4), digits);
        owner.eSet(attribute, sum.group(1) + (rest < 0 ? "-" : "+") + sum.group(3) + written);
        return true;
    }

    private List<Parameter> leastUsedFirst(String text) {
        return Expressions.names(text).stream()
                .flatMap(name -> named(name).stream())
                .sorted(Comparator.comparingInt(
                        parameter -> Formulas.usesOf(parameter).size()))
                .toList();
    }

    private boolean changeParameter(String text, double value, int digits) {
        for (Parameter parameter : leastUsedFirst(text)) {
            OptionalDouble solution = solve(text, parameter, value);
            if (solution.isPresent()) {
                new DimensionSource(parameter, Literals.PARAMETER__VALUE).set(solution.getAsDouble(), digits);
                return true;
            }
        }
        return false;
    }

    /** By the secant method, which needs no bracket and ends in one step for the usual, linear expression. */
    private OptionalDouble solve(String text, Parameter parameter, double wanted) {
        Quantity start = values.parameter(parameter);
        DoubleUnaryOperator miss = x -> values.with(parameter.getName(), new Quantity(x, start.dimension()))
                        .evaluate(text)
                        .value()
                - wanted;
        double earlier = start.value();
        double x = earlier == 0 ? 1e-6 : 1.01 * earlier;
        try {
            for (int step = 0; step < MOST_SECANT_STEPS && Double.isFinite(x); step++) {
                double missed = miss.applyAsDouble(x);
                if (Math.abs(missed) <= 1e-10 * Math.max(Math.abs(wanted), Math.abs(present.value()))) {
                    return OptionalDouble.of(x);
                }
                double next = x - missed * (x - earlier) / (missed - miss.applyAsDouble(earlier));
                earlier = x;
                x = next;
            }
            return OptionalDouble.empty();
        } catch (DesignException outsideItsDomain) {
            return OptionalDouble.empty();
        }
    }

    private Optional<Parameter> named(String text) {
        return Labels.find(values.design().getParameters(), text);
    }
}
