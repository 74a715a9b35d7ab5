package org.wavewright.scene.schematic;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wavewright.model.Element;
import org.wavewright.model.WavePackage.Literals;

/** What can be added to a schematic, in the order of a palette. */
public enum PartKind {
    PORT(Literals.PORT, "P"),
    RESISTOR(Literals.RESISTOR, "R", "50 ohm"),
    INDUCTOR(Literals.INDUCTOR, "L", "10 nH"),
    CAPACITOR(Literals.CAPACITOR, "C", "1 pF"),
    LINE(Literals.TRANSMISSION_LINE, "T", "50 ohm", "90 deg", "1 GHz"),
    OPEN_STUB(Literals.OPEN_STUB, "S", "50 ohm", "45 deg", "1 GHz"),
    SHORTED_STUB(Literals.SHORTED_STUB, "S", "50 ohm", "45 deg", "1 GHz"),
    TRANSFORMER(Literals.IDEAL_TRANSFORMER, "N", "2"),
    SUBCIRCUIT(Literals.SUBCIRCUIT, "X"),
    STRUCTURE_BLOCK(Literals.STRUCTURE_BLOCK, "B"),
    TOUCHSTONE_BLOCK(Literals.TOUCHSTONE_BLOCK, "B");

    private final EClass type;
    private final String prefix;
    private final List<String> startingValues;

    PartKind(EClass type, String prefix, String... startingValues) {
        this.type = type;
        this.prefix = prefix;
        this.startingValues = List.of(startingValues);
    }

    public EClass type() {
        return type;
    }

    /** One with starting values, which is in no circuit yet. A block still needs what it stands for. */
    public Element create() {
        var element = (Element) EcoreUtil.create(type);
        element.setName(prefix);
        for (int i = 0; i < startingValues.size(); i++) {
            element.eSet(Symbol.valuesOf(element).get(i), startingValues.get(i));
        }
        return element;
    }
}
