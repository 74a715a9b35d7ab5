package org.wavewright.model.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavewright.model.check.DesignValidator;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

class PrefixedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            resistance  | 1k    | 1 kohm
            resistance  | 4k7   | 4.7 kohm
            resistance  | 4K7   | 4.7 kohm
            resistance  | 10K   | 10 kohm
            resistance  | 2,2 k | 2.2 kohm
            resistance  | 1M    | 1 Mohm
            resistance  | 2Meg  | 2 Mohm
            resistance  | 50m   | 50 mohm
            resistance  | 4R7   | 4.7 ohm
            resistance  | 3G    | 3e9 ohm
            inductance  | 10n   | 10 nH
            inductance  | 4µ7   | 4.7 uH
            capacitance | 2p2   | 2.2 pF
            capacitance | 100f  | 100 fF
            """)
    void theAdviceForAValueIsOfItsDimensionAndIsAccepted(String part, String typed, String advised) {
        String load = "<termination name='t' kind='series' " + part + "='%s'/>";

        assertAdvises("write '" + advised + "'", load.formatted(typed));
        assertEquals(List.of(), problems(load.formatted(advised)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <parameter name='r' value='2 * 4k7'/> | write '4.7 kohm' or '4.7 kHz'
            <parameter name='r' value='10K'/><termination name='t' resistance='r'/> | write '10 kohm'
            <structure xsi:type='wave:Circuit' name='c'><part xsi:type='wave:OpenStub' frequency='3G'/></structure> | write '3 GHz'
            <dielectric name='d' permittivity='2' lossTangent='2m'/> | write '0.002'
            """)
    void itIsGivenWhereverANumberStands(String body, String advice) {
        assertAdvises(advice, body);
    }

    private static void assertAdvises(String advice, String body) {
        String messages = problems(body).toString();
        assertTrue(messages.contains(advice), messages);
    }

    private static List<Problem> problems(String body) {
        return DesignValidator.validate(Values.of(Solve.parse(body)));
    }
}
