package org.wavewright.model.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/** Powers of the base quantities. An angle counts as one, so that degrees are never taken for radians. */
public record Dimension(int metre, int kilogram, int second, int ampere, int kelvin, int radian) {
    public static final Dimension NUMBER = new Dimension(0, 0, 0, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0, 0, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0, 0);
    public static final Dimension FREQUENCY = new Dimension(0, 0, -1, 0, 0, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 0, 1);
    public static final Dimension RESISTANCE = new Dimension(2, 1, -3, -2, 0, 0);
    public static final Dimension CAPACITANCE = new Dimension(-2, -1, 4, 2, 0, 0);
    public static final Dimension INDUCTANCE = new Dimension(2, 1, -2, -2, 0, 0);
    public static final Dimension CONDUCTIVITY = new Dimension(-3, -1, 3, 2, 0, 0);
    public static final Dimension MAGNETIC_FIELD = new Dimension(0, 1, -2, -1, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 0, 1, 0);
    public static final Dimension DENSITY = new Dimension(-3, 0, 0, 0, 0, 0);
    public static final Dimension MOBILITY = new Dimension(0, -1, 2, 1, 0, 0);
    public static final Dimension VOLTAGE = new Dimension(2, 1, -3, -1, 0, 0);
    public static final Dimension CURRENT = new Dimension(0, 0, 0, 1, 0, 0);
    public static final Dimension POWER = new Dimension(2, 1, -3, 0, 0, 0);

    private record Naming(Dimension dimension, String noun, String symbol, String usualUnit, boolean bareIsSi) {}

    private static final List<Naming> NAMINGS = List.of(
            new Naming(NUMBER, "a plain number", "", "", true),
            new Naming(LENGTH, "a length", "m", "mm", false),
            new Naming(TIME, "a time", "s", "ns", false),
            new Naming(FREQUENCY, "a frequency", "Hz", "GHz", false),
            new Naming(ANGLE, "an angle", "rad", "deg", false),
            new Naming(RESISTANCE, "a resistance", "ohm", "ohm", true),
            new Naming(CAPACITANCE, "a capacitance", "F", "pF", false),
            new Naming(INDUCTANCE, "an inductance", "H", "nH", false),
            new Naming(CONDUCTIVITY, "a conductivity", "S/m", "S/m", true),
            new Naming(MAGNETIC_FIELD, "a magnetic field", "T", "T", false),
            new Naming(TEMPERATURE, "a temperature", "K", "K", false),
            new Naming(VOLTAGE, "a voltage", "V", "V", true),
            new Naming(CURRENT, "a current", "A", "A", true),
            new Naming(POWER, "a power", "W", "W", true),
            new Naming(DENSITY, "a density", "m^-3", "m^-3", true),
            new Naming(MOBILITY, "a mobility", "m^2/Vs", "m^2/Vs", true));

    /** The dimension of a product. */
    public Dimension times(Dimension other) {
        return new Dimension(
                metre + other.metre,
                kilogram + other.kilogram,
                second + other.second,
                ampere + other.ampere,
                kelvin + other.kelvin,
                radian + other.radian);
    }

    /** The dimension of a power, or nothing if some base quantity would get a fractional one. */
    public Optional<Dimension> power(double exponent) {
        int[] powers = powers();
        for (int i = 0; i < powers.length; i++) {
            double raised = powers[i] * exponent;
            powers[i] = (int) Math.round(raised);
            if (!(Math.abs(raised - powers[i]) < 1e-9)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Dimension(powers[0], powers[1], powers[2], powers[3], powers[4], powers[5]));
    }

    /** The name for use in a sentence, such as "a length". */
    public String noun() {
        return naming().noun;
    }

    /** The symbol of the SI unit, such as "Hz"; empty for a plain number. */
    public String symbol() {
        return naming().symbol;
    }

    /** The unit that a microwave engineer most likely means, such as "GHz". */
    public String usualUnit() {
        return naming().usualUnit;
    }

    /** Whether a number with no unit may stand for this dimension, in SI. */
    public boolean takesBareNumber() {
        return naming().bareIsSi;
    }

    // Written out because the generated methods of a record cost tens of milliseconds at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension dimension && Arrays.equals(powers(), dimension.powers());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(powers());
    }

    private int[] powers() {
        return new int[] {metre, kilogram, second, ampere, kelvin, radian};
    }

    private Naming naming() {
        for (Naming naming : NAMINGS) {
            if (naming.dimension.equals(this)) {
                return naming;
            }
        }
        String[] bases = {"m", "kg", "s", "A", "K", "rad"};
        int[] powers = powers();
        var symbol = new StringJoiner(" ");
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] != 0) {
                symbol.add(powers[i] == 1 ? bases[i] : bases[i] + "^" + powers[i]);
            }
        }
        return new Naming(this, "a quantity in " + symbol, symbol.toString(), symbol.toString(), false);
    }
}
