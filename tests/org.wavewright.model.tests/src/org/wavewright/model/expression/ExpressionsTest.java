package org.wavewright.model.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.model.quantity.Dimension;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.quantity.Quantity;

class ExpressionsTest {
    @Test
    void aParameterMayBeNamedAsAUnit() {
        Quantity value =
                Expressions.evaluate("2 * W + A - V", name -> new Quantity(name.equals("W") ? 3 : 1, Dimension.LENGTH));

        assertEquals(new Quantity(6, Dimension.LENGTH), value);
        assertEquals("2 W * width", Expressions.rename("2 W * W", "W", "width"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 in | 0.0254 | m
            45 mil | 1.143e-3 | m
            45mils | 1.143e-3 | m
            3 µm | 3e-6 | m
            3 \u03bcm | 3e-6 | m
            3 UM | 3e-6 | m
            1,5 mm | 1.5e-3 | m
            0,500 mm | 0.5e-3 | m
            .5e1 cm | 0.05 | m
            2 GHZ | 2e9 | Hz
            2 ghz | 2e9 | Hz
            2 KHz | 2e3 | Hz
            2 MHZ | 2e6 | Hz
            1 THz | 1e12 | Hz
            50 Ω | 50 | ohm
            50 Ohm + 25 | 75 | ohm
            2 MOhm | 2e6 | ohm
            2 mOhm | 2e-3 | ohm
            -0.006 pF | -6e-15 | F
            45 NH | 45e-9 | H
            1000 G | 0.1 | T
            1000 Oe | 0.1 | T
            100 mT | 0.1 | T
            77 K | 77 | K
            10 kV | 1e4 | V
            10 KV | 1e4 | V
            50 mA | 0.05 | A
            2 MW | 2e6 | W
            2 mW | 2e-3 | W
            10 kV * 50 mA | 500 | W
            10 V / 2 A | 5 | ohm
            1 A/m | 1.25663706212e-6 | T
            180 deg | 3.141592653589793 | rad
            90° | 1.5707963267948966 | rad
            58 MS/m | 5.8e7 | S/m
            1e13 cm^-3 | 1e19 | m^-3
            8500 cm^2/Vs | 0.85 | m^2/Vs
            sqrt(4 mm^2) + 0 | 2e-3 | m
            1 / sqrt(1 nH * 1 nF) | 1e9 | Hz
            1 GHz * 2 nH | 2 | ohm
            max(1 mm, 2 mm; 50 mil) | 2e-3 | m
            table(150 K; 100 K; 2 T; 300 K; 6 T) | 3 | T
            -2^2 + 2^3^2 - 10/5/2 | 507 | ''
            sin(30 deg) + 0.1 % | 0.501 | ''
            """)
    void givesSiValuesWithTheirDimension(String text, double value, String unit) {
        Quantity quantity = Expressions.constant(text);

        assertEquals(value, quantity.value(), 1e-15 * Math.abs(value));
        assertEquals(unit, quantity.dimension().symbol());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,500 mm | ambiguous: write 1.500 or 1500
            1.234,5 mm | more than one decimal mark
            max(1,5) | ambiguous inside a function
            5 mHz | millihertz
            5 mhz | millihertz
            2 w | put * before a parameter
            5 GHx | did you mean 'GHz'?
            1 mm + 1 GHz | a length and a frequency
            1 mm + 2 | write a unit
            sqrt(1 mm) | cannot raise a length
            sqr(4) | did you mean 'sqrt'?
            exp(1 mm) | must be a plain number
            1/0 | division by zero
            sqrt(-1) | not a finite
            1e999 | not a finite
            (1 + 2 | ')' is missing at the end
            1 2 | an operator is missing before '2'
            table(1; 2; 0; 3; 0) | outside the table
            """)
    void saysWhatIsWrong(String text, String cause) {
        String message = assertThrows(ExpressionException.class, () -> Expressions.constant(text))
                .getMessage();

        assertTrue(message.contains(cause), message);
    }

    @Test
    void refusesDeepNestingWithoutOverflowingTheStack() {
        assertThrows(ExpressionException.class, () -> Expressions.constant("(".repeat(4000) + "1" + ")".repeat(4000)));
        assertThrows(ExpressionException.class, () -> Expressions.constant("-".repeat(9000) + "1"));
        assertThrows(ExpressionException.class, () -> Expressions.constant("1,".repeat(4900) + "1"));
    }

    @Test
    void renamingLeavesUnitsAndFunctionsAlone() {
        assertEquals("gap + 2 s*gap;  sin(gap) + s1", Expressions.rename("s + 2 s*s;  sin(s) + s1", "s", "gap"));
    }

    @Test
    void aLiteralKeepsItsUnit() {
        assertEquals("50 mils", Literal.parse("45 mils").orElseThrow().withValue(1.27e-3, 6));
        assertEquals("1.27 mm", Literal.write(new Quantity(1.27e-3, Dimension.LENGTH), "2 * w", 6));
        assertTrue(Literal.parse("w + 1 mm").isEmpty());
    }

    @Test
    void whatIsPrintedReadsBack() {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(22) - 12);

            assertEquals(value, Expressions.constant(Notation.exact(value)).value());
            assertEquals(
                    value * 1e-12,
                    Expressions.constant(Notation.format(value * 1e-12, "F")).value(),
                    1e-17 * Math.abs(value));
        }
    }

    @Test
    void randomTextGivesAFiniteValueOrAMessage() {
        String[] words = {
            "1", "0", "2,5", ".", "e", "9e99", " mm", "GHz", "%", "(", ")", "^", "-", "+", "*", "/", ";", ",", "max(",
            "table(", "sqrt(", " ", "µ"
        };
        var random = new Random(2);
        int values = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(9), 0, words.length)
                    .mapToObj(k -> words[k])
                    .collect(Collectors.joining());
            try {
                assertTrue(Double.isFinite(Expressions.constant(text).value()), text);
                values++;
            } catch (ExpressionException e) {
                assertFalse(e.getMessage().isBlank());
            }
        }
        assertTrue(values > 100);
    }
}
