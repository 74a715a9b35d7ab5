package org.wavewright.solver.finline.internal.spectral;

import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;

/**
 * What a basis is too coarse to see. M functions resolve some d/M² at the edge of a slot d. Finer detail changes the
 * result hardly at all from one basis to the next, so refinement cannot measure it, and it is bounded beforehand. The
 * factors are fitted, with a margin, to runs with much larger bases.
 */
public final class FineDetail {
    /** Fins shorter than this part of the height are left out. */
    private static final double NEGLIGIBLE_FINS = 1e-3;

    /** Nothing is better than the interpolation in the spectral sums. */
    static final double FLOOR = 1e-6;

    private FineDetail() {}

    static boolean hasNoFins(FinLineSection section) {
        return section.slot() >= (1 - NEGLIGIBLE_FINS) * section.height();
    }

    /** The relative error that a larger basis would remove. */
    public static double unresolved(FinLineSection section, int basisSize) {
        if (hasNoFins(section) || section.thickness() == 0 || section.type() == FinType.DOUBLE_RIDGED) {
            return 0;
        }
        // The edge's field crosses a thin sheet as if in air, and sees two close fins as one.
        double sheet = section.thickness() / section.slot();
        double contrast = section.substrate().permittivity() - (section.type() == FinType.BILATERAL ? 0 : 1);
        double resolution = sheet * basisSize * basisSize;
        return contrast * sheet * Math.exp(-11 * Math.sqrt(resolution));
    }

    /** About how many functions resolve the distance from an edge to the nearest other metal. */
    static double leastBasisSize(FinLineSection section) {
        if (hasNoFins(section)) {
            return 0;
        }
        double nearest = section.height() - section.slot();
        if (section.thickness() > 0
                && (section.type() == FinType.BILATERAL || section.type() == FinType.DOUBLE_RIDGED)) {
            nearest = Math.min(nearest, Math.min(section.thickness(), section.width() - section.thickness()));
        }
        return 4 * Math.sqrt(section.slot() / nearest);
    }

    /** The relative error from leaving out very short fins: of first order in their height for ridges, else second. */
    static double omitted(FinLineSection section) {
        if (!hasNoFins(section)) {
            return 0;
        }
        double fins = 1 - section.slot() / section.height();
        double ofEdges = 20 * fins * fins * Math.max(1, 2 * section.height() / section.width());
        return ofEdges + (section.type() == FinType.DOUBLE_RIDGED && section.thickness() > 0 ? 2 * fins : 0);
    }
}
