package org.wavewright.physics.section;

import org.wavewright.physics.material.Substance;

/**
 * What fills some of a {@link Partition}. Equal dielectrics are one part, under the first one's name.
 *
 * @param conductor the index among the signal conductors, {@link #GROUND} or {@link #NONE}
 */
public record Part(String name, Substance substance, int conductor) {
    public static final int GROUND = -1;
    public static final int NONE = -2;

    public boolean isMetal() {
        return conductor != NONE;
    }
}
