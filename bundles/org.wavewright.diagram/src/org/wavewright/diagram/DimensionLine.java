package org.wavewright.diagram;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.diagram.units.TypedUnits;
import org.wavewright.model.expression.Expressions;
import org.wavewright.model.expression.Unit;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;

/**
 * A labelled distance, as in an engineering drawing.
 *
 * @param symbol its short name, such as "w"
 * @param from the point of the structure at which it starts
 * @param to the point at which it ends
 * @param side where its line is drawn: above or below for a distance along x, left or right for one along y
 * @param level 0 for the row nearest to the drawing, 1 for the next and so on
 * @param binding the attribute that it shows and changes; with none it is only shown
 */
public record DimensionLine(String symbol, Point from, Point to, Side side, int level, Optional<Binding> binding) {
    private static final int DIGITS = 5;

    /** A side of the drawing. */
    public enum Side {
        ABOVE,
        BELOW,
        LEFT,
        RIGHT
    }

    /**
     * The attribute behind a dimension.
     *
     * @param value its present value, in metres
     * @param gain how much it grows when the end {@code to} is dragged one metre away from {@code from}: 1, or 2 for a
     *     part that stays centred
     * @param text the value for people, in the unit that it was typed in
     */
    public record Binding(EObject owner, EAttribute attribute, double value, double gain, String text) {
        /** The binding of an attribute as it is now. */
        public static Binding of(EObject owner, EAttribute attribute, Values values, double gain) {
            double value = values.get(owner, attribute);
            Unit unit = TypedUnits.of(owner, attribute, values).unit();
            String text = Notation.number(value / unit.size().doubleValue(), DIGITS) + " "
                    + unit.symbol().replace("um", "µm");
            return new Binding(owner, attribute, value, gain, text);
        }
    }

    /** A distance that is only shown. */
    public static DimensionLine of(String symbol, Point from, Point to, Side side, int level) {
        return new DimensionLine(symbol, from, to, side, level, Optional.empty());
    }

    /** The same distance, bound to an attribute. Where that is just a parameter, the parameter's name is its symbol. */
    public DimensionLine boundTo(EObject owner, EAttribute attribute, Values values, double gain) {
        String expression = values.expression(owner, attribute);
        var bound = Binding.of(owner, attribute, values, gain);
        return new DimensionLine(
                Expressions.isName(expression) ? expression : symbol, from, to, side, level, Optional.of(bound));
    }

    /** Whether it measures along x. */
    public boolean isHorizontal() {
        return side == Side.ABOVE || side == Side.BELOW;
    }

    /** The value to show, in metres. */
    public double value() {
        return binding.isPresent()
                ? binding.get().value()
                : Math.abs(isHorizontal() ? to.x() - from.x() : to.y() - from.y());
    }

    /** The value for people. */
    public String text() {
        return binding.map(Binding::text).orElseGet(() -> Notation.format(value(), "m", DIGITS));
    }
}
