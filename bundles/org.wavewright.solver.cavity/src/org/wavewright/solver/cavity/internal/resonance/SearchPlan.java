package org.wavewright.solver.cavity.internal.resonance;

import java.util.function.DoubleUnaryOperator;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;
import org.wavewright.solver.cavity.internal.mesh.MergedFaces;
import org.wavewright.solver.cavity.internal.mesh.MeshFamily;

/**
 * What is settled about a search before any mesh is run.
 *
 * @param firstTop the top of the first band to survey, in hertz
 * @param errorOfMerging the relative error from merged faces, given the wavenumber in vacuum in 1/m
 */
record SearchPlan(
        TlmSettings settings,
        Symmetry symmetry,
        BoxEstimate estimate,
        double firstTop,
        DoubleUnaryOperator errorOfMerging) {
    /** The band must reach this far above the highest mode wanted, since coarse meshes misplace modes. */
    static final double HEADROOM = 1 + 2.5 * Track.COARSE_ERROR;

    /** A new band is made this much wider than it must be, so that the next survey is likely the last. */
    static final double SPARE = 1.06;

    /** The shares of the tolerance that merged faces, and thin layers that are not resolved, may take. */
    private static final double FOR_MERGING = 0.25;

    private static final double FOR_THIN_LAYERS = 0.5;

    static SearchPlan of(Cavity cavity, TlmSettings settings) {
        new Budget(settings).requireRoomForBlocks(cavity);
        var estimate = new BoxEstimate(cavity, Blocks.of(cavity));
        Wanted wanted = settings.wanted();
        if (wanted.count() == 0 && estimate.countBelow(wanted.highestFrequency()) > Wanted.MOST_MODES) {
            throw wanted.tooMany();
        }
        double highest =
                wanted.count() == 0 ? wanted.highestFrequency() : estimate.frequencyOf(wanted.count()) * SPARE * SPARE;
        var merged = MergedFaces.of(cavity, wavenumber(highest), FOR_MERGING * settings.tolerance());
        Symmetry symmetry = settings.useSymmetry() ? Symmetry.of(merged.cavity()) : Symmetry.ignored(merged.cavity());
        return new SearchPlan(settings, symmetry, estimate, HEADROOM * highest, merged.error());
    }

    /** Returns a survey of the band up to a frequency, which has not been run. */
    Survey surveyUpTo(double top) {
        var family = new MeshFamily(
                symmetry,
                PhysicalConstants.SPEED_OF_LIGHT / top,
                settings.uniformCell(),
                FOR_THIN_LAYERS * settings.tolerance());
        double excited =
                estimate.countBelow(top / Pulse.USED_BAND) / symmetry.classes().size();
        return new Survey(
                settings.wanted(),
                top,
                family,
                symmetry.classes().stream()
                        .map(walls -> new SymmetryClass(symmetry, walls, excited))
                        .toList());
    }

    /** Returns the relative error in a frequency that no mesh of a survey removes. */
    double errorOfGeometry(Survey survey, double frequency) {
        return errorOfMerging.applyAsDouble(wavenumber(frequency))
                + survey.family().errorOfThinLayers(wavenumber(frequency));
    }

    /** Returns the wavenumber in vacuum, in 1/m. */
    static double wavenumber(double frequency) {
        return 2 * Math.PI * frequency / PhysicalConstants.SPEED_OF_LIGHT;
    }
}
