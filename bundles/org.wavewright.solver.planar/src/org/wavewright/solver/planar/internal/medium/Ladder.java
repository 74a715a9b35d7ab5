package org.wavewright.solver.planar.internal.medium;

import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.numerics.Phasor;

/**
 * The transmission line of the TE or the TM waves up through the slabs, each as a π network. Reducing it from both ends
 * subtracts nothing, so thin slabs and low frequencies lose no digits.
 */
final class Ladder {
    private final Phasor[] series;
    private final Phasor[] shunt;
    private final Phasor[] below;
    private final Phasor[] rise;
    private final Phasor[] own;

    Ladder(int slabs) {
        series = new Phasor[slabs];
        shunt = new Phasor[slabs];
        rise = new Phasor[slabs];
        below = new Phasor[slabs + 1];
        own = new Phasor[slabs + 1];
    }

    /** Gives a slab its characteristic admittance and 1 − exp(−γt), from which follow csch γt and tanh γt/2. */
    void set(int slab, Phasor admittance, Phasor lost) {
        Phasor passed = Phasor.ONE.minus(lost);
        Phasor share = admittance.over(Phasor.ONE.plus(passed));
        series[slab] = share.times(passed).times(2).over(lost);
        shunt[slab] = share.times(lost);
    }

    /** Ends it in two admittances, of which null is a short circuit. */
    void close(@Nullable Phasor floor, @Nullable Phasor top) {
        int slabs = series.length;
        Phasor seen = floor;
        for (int slab = 0; slab < slabs; slab++) {
            seen = through(slab, seen, false);
            below[slab + 1] = seen;
        }
        seen = top;
        for (int slab = slabs - 1; slab >= 0; slab--) {
            own[slab + 1] =
                    seen == null ? Phasor.ZERO : seen.plus(below[slab + 1]).inverse();
            seen = through(slab, seen, true);
        }
        own[0] = floor == null || seen == null ? Phasor.ZERO : seen.plus(floor).inverse();
    }

    /** The voltage at one node for a unit current into another. */
    Phasor impedance(int node, int other) {
        int lower = Math.min(node, other);
        Phasor voltage = own[lower];
        for (int slab = lower; slab < Math.max(node, other); slab++) {
            voltage = voltage.times(rise[slab]);
        }
        return voltage;
    }

    private Phasor through(int slab, @Nullable Phasor load, boolean fromBelow) {
        Phasor passed = Phasor.ZERO;
        Phasor drawn = series[slab];
        if (load != null) {
            Phasor end = load.plus(shunt[slab]);
            passed = series[slab].over(series[slab].plus(end));
            drawn = end.times(passed);
        }
        if (fromBelow) {
            rise[slab] = passed;
        }
        return shunt[slab].plus(drawn);
    }
}
