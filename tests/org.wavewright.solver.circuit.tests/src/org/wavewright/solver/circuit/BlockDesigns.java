package org.wavewright.solver.circuit;

import org.wavewright.core.block.BlockSource;
import org.wavewright.core.block.Blocks;
import org.wavewright.model.Circuit;
import org.wavewright.model.StructureBlock;
import org.wavewright.model.values.Values;
import org.wavewright.testing.Solve;

/** A structure of each kind as a block, with a resistor r in series, over a band in which S21 crosses −3 dB. */
public enum BlockDesigns {
    CROSS_SECTION("length='80 mm'", "0.2 GHz", "3 GHz", """
            <structure xsi:type="wave:CrossSection" name="line" covered="true">
              <layer name="filling" thickness="2 mm" dielectric="duroid"/>
              <strip name="strip" width="12 mm * k" elevation="1 mm"/>
            </structure>"""),
    FIN_LINE("length='20 mm'", "10 GHz", "40 GHz", """
            <structure xsi:type="wave:FinLine" name="line" housing="WR28" slot="0.5 mm * k" metal="copper"
                substrate="duroid" substrateThickness="0.254 mm"/>"""),
    COMB("conductors='140'", "6.3 GHz", "6.45 GHz", """
            <structure xsi:type="wave:Comb" name="line" resonance="quarterWave" fingerWidth="1 mm" pitch="2 mm"
                metal="copper" thickness="0.05 mm" height="1 mm" planeSpacing="2 mm" length="9 mm * k" tipCapacitance="0.1 pF" mutualTipCapacitance="0"/>"""),
    MEANDER("conductors='40'", "0.1 GHz", "4 GHz", """
            <structure xsi:type="wave:MeanderLine" name="line" substrate="duroid" stripWidth="0.3 mm * k" gap="0.3 mm"
                stripLength="10 mm" substrateHeight="1.5 mm" topHeight="5 mm"/>"""),
    DELAY_LINE("conductors='40'", "0.1 GHz", "4 GHz", """
            <structure xsi:type="wave:DelayLine" name="line" pitch="1 mm" linkResistance="0.02 ohm" conductors="9">
              <section name="only" length="12 mm * k" inPhaseImpedance="190" antiphaseImpedance="120"/>
            </structure>""");

    private final String settings;
    private final String from;
    private final String to;
    private final String structure;

    BlockDesigns(String settings, String from, String to, String structure) {
        this.settings = settings;
        this.from = from;
        this.to = to;
        this.structure = structure;
    }

    /** The analysis is "response". The parameters are r, k (which scales one dimension), from, to and points. */
    public Values design(String... overrides) {
        return with("", "", overrides);
    }

    /** With more attributes of the analysis, and more elements of the design. */
    Values with(String attributes, String elements, String... overrides) {
        return Solve.design("""
                <parameter name="r" value="0 ohm"/>
                <parameter name="k" value="1"/>
                <parameter name="from" value="%s"/>
                <parameter name="to" value="%s"/>
                <parameter name="points" value="1001"/>
                <dielectric name="duroid" permittivity="2.22" lossTangent="9e-4"/>
                <conductor name="copper" library="copper"/>
                <structure xsi:type="wave:Circuit" name="circuit">
                  <port name="in" node="1"/>
                  <port name="out" node="3"/>
                  <part xsi:type="wave:StructureBlock" name="X" nodes="1 2" structure="line" %s/>
                  <part xsi:type="wave:Resistor" name="R" nodes="2 3" resistance="r"/>
                </structure>
                %s
                <analysis name="response" structure="circuit" %s><sweep from="from" to="to" points="points"/></analysis>
                %s
                """.formatted(from, to, settings, structure, attributes, elements), overrides);
    }

    /** The block of such a design as its solver gives it, with no store or interpolation. */
    public static BlockSource bare(Values values) {
        var circuit = (Circuit) values.design().getStructures().get(0);
        return Blocks.prepare((StructureBlock) circuit.getParts().get(0), values);
    }
}
