package org.wavewright.model.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Quantity;

/**
 * A unit that may follow a number.
 *
 * @param size in SI, as a decimal so that 0.1 GHz is exactly 1e8 Hz
 */
public record Unit(String symbol, BigDecimal size, Dimension dimension) {
    /** No unit at all. */
    public static final Unit NONE = new Unit("", BigDecimal.ONE, Dimension.NUMBER);

    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

    static {
        define(Dimension.LENGTH, "mm 1e-3 m 1 cm 1e-2 um 1e-6 nm 1e-9 micron 1e-6 microns 1e-6");
        define(Dimension.LENGTH, "mil 25.4e-6 mils 25.4e-6 in 0.0254 inch 0.0254 inches 0.0254");
        // Foil is ordered by its weight a square foot, and the trade takes an ounce for 35 µm.
        define(Dimension.LENGTH, "oz 35e-6");
        define(Dimension.FREQUENCY, "GHz 1e9 Hz 1 kHz 1e3 MHz 1e6 THz 1e12");
        define(Dimension.TIME, "s 1 ms 1e-3 us 1e-6 ns 1e-9 ps 1e-12 fs 1e-15");
        define(Dimension.CAPACITANCE, "F 1 mF 1e-3 uF 1e-6 nF 1e-9 pF 1e-12 fF 1e-15");
        define(Dimension.INDUCTANCE, "H 1 mH 1e-3 uH 1e-6 nH 1e-9 pH 1e-12 fH 1e-15");
        define(Dimension.RESISTANCE, "ohm 1 ohms 1 mohm 1e-3 kohm 1e3 Mohm 1e6");
        define(Dimension.CONDUCTIVITY, "S/m 1 kS/m 1e3 MS/m 1e6 mS/m 1e-3");
        // A field strength stands for the flux density that it causes in vacuum.
        define(Dimension.MAGNETIC_FIELD, "T 1 mT 1e-3 uT 1e-6 G 1e-4 kG 0.1 gauss 1e-4 Oe 1e-4 kOe 0.1");
        define(Dimension.MAGNETIC_FIELD, "A/m 1.25663706212e-6 kA/m 1.25663706212e-3");
        define(Dimension.VOLTAGE, "V 1 uV 1e-6 mV 1e-3 kV 1e3 MV 1e6");
        define(Dimension.CURRENT, "A 1 nA 1e-9 uA 1e-6 mA 1e-3 kA 1e3 MA 1e6");
        define(Dimension.POWER, "W 1 pW 1e-12 nW 1e-9 uW 1e-6 mW 1e-3 kW 1e3 MW 1e6 GW 1e9");
        define(Dimension.TEMPERATURE, "K 1");
        define(Dimension.ANGLE, "rad 1 mrad 1e-3");
        for (String degree : List.of("deg", "degree", "degrees", "°")) {
            define(Dimension.ANGLE, degree + " 0.01745329251994329576923690768");
        }
        define(Dimension.MOBILITY, "m^2/Vs 1 cm^2/Vs 1e-4");
        define(Dimension.NUMBER, "% 0.01 ppm 1e-6 dB 1");
    }

    private static void define(Dimension dimension, String symbolsAndSizes) {
        String[] words = symbolsAndSizes.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            UNITS.put(words[i], new Unit(words[i], new BigDecimal(words[i + 1]), dimension));
        }
    }

    /**
     * Finds a unit as people type it. Letter case is free except where it tells two units apart: in a single letter,
     * and in the prefixes m and M.
     *
     * @throws ExpressionException for millihertz, which is nearly always a slip for megahertz
     */
    public static Optional<Unit> find(String typed) {
        String plain = typed.replace('µ', 'u')
                .replace('\u03bc', 'u')
                .replace("\u03a9", "ohm")
                .replace("\u2126", "ohm");
        if (plain.startsWith("m") && plain.equalsIgnoreCase("mHz")) {
            throw new ExpressionException(
                    "'" + typed + "' would be millihertz; write MHz for megahertz, or give the value in Hz");
        }
        if (UNITS.containsKey(plain) || plain.length() < 2) {
            return plain.isEmpty() ? Optional.of(NONE) : Optional.ofNullable(UNITS.get(plain));
        }
        Optional<Unit> found = Optional.empty();
        for (Unit unit : UNITS.values()) {
            if (unit.symbol.equalsIgnoreCase(plain) && (found.isEmpty() || unit.symbol.charAt(0) == plain.charAt(0))) {
                found = Optional.of(unit);
            }
        }
        return found;
    }

    /** The symbols of all units. */
    public static Set<String> symbols() {
        return Collections.unmodifiableSet(UNITS.keySet());
    }

    /** So many of this unit. */
    public Quantity times(BigDecimal number) {
        return new Quantity(number.multiply(size).doubleValue(), dimension);
    }

    /** This unit raised to a whole power, as in mm^2. */
    Unit power(int exponent) {
        return new Unit(
                symbol + "^" + exponent,
                size.pow(exponent, MathContext.DECIMAL128),
                dimension.power(exponent).orElseThrow());
    }
}
