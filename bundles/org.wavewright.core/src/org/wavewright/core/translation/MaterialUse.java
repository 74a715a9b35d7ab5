package org.wavewright.core.translation;

import java.util.Set;

/** A solver or block provider that takes more of a material than its stated values and a smooth, bare metal. */
public interface MaterialUse {
    /** What a real material has beyond those. */
    enum Effect {
        DISPERSION,
        ANISOTROPY,
        FINISH
    }

    /** Those that it takes into account; {@link MaterialNotes} reports the others. */
    Set<Effect> effects();
}
