package org.wavewright.physics.section;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Refuses signal conductors that share a point with other metal, or of which nothing is left. */
final class Shorts {
    private final Filling filling;
    private final Map<Integer, Integer> metalAtVertex = new HashMap<>();
    private final BitSet seen = new BitSet();

    Shorts(Filling filling) {
        this.filling = filling;
    }

    /** Notes a part that lies on or beside a piece. */
    void note(Arrangement.Piece piece, int part) {
        if (!filling.isMetal(part)) {
            return;
        }
        seen.set(part);
        for (int end : new int[] {piece.from(), piece.to()}) {
            Integer other = metalAtVertex.put(end, part);
            if (other != null && conductor(other) != conductor(part)) {
                throw conductor(other) > conductor(part) ? shorted(other, part) : shorted(part, other);
            }
        }
    }

    void checkThatAllAreLeft() {
        for (int part = 0; part < filling.parts().size(); part++) {
            if (conductor(part) >= 0 && !seen.get(part)) {
                throw new ShortedConductorsException(
                        subject(part)
                                + " lies wholly within other metal or beyond the ground planes and walls; move it",
                        conductor(part));
            }
        }
    }

    private ShortedConductorsException shorted(int signal, int other) {
        return new ShortedConductorsException(
                subject(signal) + " touches or overlaps "
                        + (filling.isWall(other) ? filling.parts().get(other).name() : subject(other))
                        + "; leave a gap between them",
                conductor(signal));
    }

    private String subject(int part) {
        return "conductor '" + filling.parts().get(part).name() + "'";
    }

    private int conductor(int part) {
        return filling.parts().get(part).conductor();
    }
}
