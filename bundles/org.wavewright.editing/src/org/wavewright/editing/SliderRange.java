package org.wavewright.editing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wavewright.model.Design;
import org.wavewright.model.Parameter;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.expression.Literal;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;

/**
 * What a slider does to a parameter that is a plain quantity. It runs from half to twice the value at which it was set
 * up, on a logarithmic scale; about zero it runs one unit either way.
 *
 * @param centre the value at the middle, in the parameter's own unit
 * @param whole whether the design uses the parameter as a count
 */
public record SliderRange(Literal centre, boolean whole) {
    private static final int DIGITS = 3;

    /** A range about the present value; nothing if that is an expression. */
    public static Optional<SliderRange> about(Parameter parameter) {
        return literalOf(parameter).map(literal -> new SliderRange(literal, Formulas.isCount(parameter)));
    }

    /** Where the parameter's value lies, from 0 to 1; nothing if this range no longer fits it. */
    public OptionalDouble positionOf(Parameter parameter) {
        double position = literalOf(parameter)
                .filter(literal -> literal.unit().equals(centre.unit()))
                .map(literal -> centre.number() == 0
                        ? (literal.number() + 1) / 2
                        : 0.5 + Math.log(literal.number() / centre.number()) / Math.log(4))
                .orElse(Double.NaN);
        return Math.abs(position - 0.5) <= 0.51
                ? OptionalDouble.of(Math.max(0, Math.min(1, position)))
                : OptionalDouble.empty();
    }

    /** Gives the parameter the value at a position. It is refused if that puts a value of the design out of range. */
    public Edit slide(Parameter parameter, double position) {
        double offset = 2 * Math.max(0, Math.min(1, position)) - 1;
        return set(
                parameter,
                centre.number() == 0 ? Math.round(100 * offset) / 100.0 : centre.number() * Math.pow(2, offset));
    }

    /** Moves the parameter by some steps of a key: of one for a count, and otherwise of about one per cent. */
    public Edit nudge(Parameter parameter, int steps) {
        double number = literalOf(parameter).map(Literal::number).orElse(0.0);
        return set(parameter, number + steps * (whole ? 1 : number == 0 ? 0.01 : 0.0101 * Math.abs(number)));
    }

    private Edit set(Parameter parameter, double number) {
        String digits = whole ? Long.toString(Math.round(number)) : Notation.number(number, DIGITS);
        return Edit.of("Change " + parameter.getName(), parameter, () -> {
            Design design = Edits.designOf(parameter);
            int known = DesignValidator.validate(Values.of(design)).size();
            parameter.setValue(digits + centre.suffix());
            List<Problem> problems = DesignValidator.validate(Values.of(design));
            if (problems.size() > known) {
                throw new DesignException(problems);
            }
        });
    }

    private static Optional<Literal> literalOf(Parameter parameter) {
        return Optional.ofNullable(parameter.getValue()).flatMap(Literal::parse);
    }
}
