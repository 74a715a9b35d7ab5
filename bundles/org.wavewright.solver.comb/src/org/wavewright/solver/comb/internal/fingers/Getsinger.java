package org.wavewright.solver.comb.internal.fingers;

import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;

import java.util.function.Function;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.LineParameters;
import org.wavewright.numerics.Require;
import org.wavewright.physics.shape.SectionShapes;

/**
 * Estimates the tip capacitances as J. Shell (1991) does, eqs. 9 and 10, from the corner capacitances of wide coupled
 * bars that Getsinger charted. They are rough: Shell refits three of his four values, one by a factor of six.
 */
public final class Getsinger {
    /** Bars this many times as wide as the room beside them have independent corners. */
    private static final double WIDE = 2.5;

    private final Function<SectionShapes, LineParameters> solver;

    /**
     * The fringing capacitance of one corner and half the facing side of a bar, per metre and over ε.
     *
     * @param even with the neighbour at the same voltage
     * @param odd with it at the opposite voltage, or with a wall midway
     */
    public record Corner(double even, double odd) {}

    /** Thick bars are solved as cross-sections, by this solver. */
    public Getsinger(Function<SectionShapes, LineParameters> solver) {
        this.solver = solver;
    }

    /** The corner of two bars centred between planes b apart, for their gap s/b and thickness t/b. */
    public Corner corner(double gap, double thickness) {
        Require.positive("gap over plane spacing", gap);
        if (thickness == 0) {
            double tanh = Math.tanh(Math.PI * gap / 2);
            return new Corner(2 / Math.PI * Math.log1p(tanh), 2 / Math.PI * Math.log1p(1 / tanh));
        }
        double width = WIDE * (1 - thickness);
        CombSection bars = CombSection.filled(width, width + gap, thickness, (1 - thickness) / 2, 1, 1);
        RealMatrix pair = solver.apply(bars.shapes(2)).capacitance();
        double single = solver.apply(bars.shapes(1)).capacitance().getEntry(0, 0);
        double self = (pair.getEntry(0, 0) / 2 - single / 4) / EPSILON_0 - WIDE;
        double mutual = pair.getEntry(0, 1) / 2 / EPSILON_0;
        return new Corner(self + mutual, self - mutual);
    }

    /**
     * Cf in farads, for a tip that ends a gap in metres short of the wall. Each half of it is taken from a bar centred
     * between the plane on its own side and that plane's image.
     *
     * @param below relative permittivity under the tip
     * @param above relative permittivity over it
     */
    public double toGround(CombSection section, double endGap, double below, double above) {
        double t = section.thickness();
        double lower = 2 * section.height() + t;
        double upper = 2 * (section.planeSpacing() - section.height()) - t;
        return EPSILON_0
                * section.width()
                * (below * corner(2 * endGap / lower, t / lower).odd()
                        + above * corner(2 * endGap / upper, t / upper).odd());
    }

    /** Cx in farads, for tips in a medium of this relative permittivity. It is 0 for fingers of no thickness. */
    public double toNeighbour(CombSection section, double endGap, double permittivity) {
        if (section.thickness() == 0) {
            return 0;
        }
        Corner corner = corner(2 * endGap / section.pitch(), section.width() / section.pitch());
        return EPSILON_0 * permittivity * section.thickness() * Math.max(0, corner.even());
    }
}
