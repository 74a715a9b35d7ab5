package org.wavewright.editing.graph;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.model.Design;
import org.wavewright.model.WavePackage.Literals;

/** The families of nodes, each with its own colour. */
public enum NodeKind {
    STRUCTURE(Literals.STRUCTURE, 0xC8702A),
    MEDIUM(Literals.MEDIUM, 0x009E73),
    CONDUCTOR(Literals.CONDUCTOR, 0x8C8F94),
    STACKUP(Literals.ABSTRACT_STACKUP, 0xB59410),
    TERMINATION(Literals.TERMINATION, 0xCC79A7),
    ANALYSIS(Literals.ANALYSIS, 0x3B82D6),
    STUDY(Literals.STUDY, 0x8A6FB5);

    private final EClass type;
    private final int colour;

    NodeKind(EClass type, int colour) {
        this.type = type;
        this.colour = colour;
    }

    /** The family of an object; nothing if it is not shown as a node. */
    public static Optional<NodeKind> of(EObject object) {
        return Stream.of(values())
                .filter(kind -> kind.type.isInstance(object) && object.eContainer() instanceof Design)
                .findFirst();
    }

    /** As 0xRRGGBB; it stands out on light and on dark paper. */
    public int colour() {
        return colour;
    }
}
