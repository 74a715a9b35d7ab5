package org.wavewright.solver.delayline.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.wavewright.core.product.LineParameters;
import org.wavewright.testing.Computed;
import org.wavewright.testing.Solve;

class DelayLineProductsTest {
    private static final String DRAWN = """
            <parameter name="l1" value="5 mm"/>
            <parameter name="w" value="1 mm"/>
            <parameter name="t" value="0"/>
            <parameter name="rm" value="0"/>
            <parameter name="n" value="5"/>
            <parameter name="top" value="2 GHz"/>
            <dielectric name="ptfe" permittivity="2.2"/>
            <structure xsi:type="wave:DelayLine" name="line" pitch="2 mm" linkResistance="rm" conductors="n">
              <section name="near" length="l1" crossSection="narrow"/>
              <section name="far" length="10 mm" crossSection="wide"/>
            </structure>
            <structure xsi:type="wave:CrossSection" name="narrow" covered="true">
              <layer name="filling" thickness="1 mm" dielectric="ptfe"/>
              <strip name="strip" width="w" thickness="t" elevation="0.4 mm"/>
            </structure>
            <structure xsi:type="wave:CrossSection" name="wide" covered="true">
              <layer name="filling" thickness="1 mm" dielectric="ptfe"/>
              <strip name="strip" width="1.5 mm" thickness="t" elevation="0.4 mm"/>
            </structure>
            <analysis name="waves" structure="line"><sweep from="1 GHz" to="top" points="3"/></analysis>
            """;

    @Test
    void onlyAChangeOfACrossSectionRepeatsItsFieldSolutions() {
        try (var computed = new Computed()) {
            long both = solutions(computed);
            assertEquals(0, solutions(computed, "l1=6 mm", "rm=0.3", "n=8", "top=3 GHz"));
            long one = solutions(computed, "w=0.9 mm");
            assertTrue(one > 0 && one < both, one + " of " + both);
        }
    }

    private static long solutions(Computed computed, String... settings) {
        return computed.count(LineParameters.class, () -> Solve.first(Solve.design(DRAWN, settings)));
    }
}
