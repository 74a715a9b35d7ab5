package org.wavewright.solver.cavity.internal.resonance;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.solver.cavity.internal.mesh.MeshFamily;
import org.wavewright.solver.cavity.internal.resonance.Extrapolation.Limit;

/** One mode, followed from mesh to mesh. */
final class Track {
    /** How far the first meshes may put a mode from its true frequency, relative to the other modes. */
    static final double COARSE_ERROR = 0.05;

    static final int FEWEST_MESHES = 3;

    /** The error of 1/Q is taken as these multiples of what a second order would add, and of what the first did. */
    private static final double DOUBT_OF_SECOND_ORDER = 3;

    private static final double DOUBT_OF_CORRECTION = 0.5;

    private final MeshFamily family;
    private final List<Integer> divisions;
    private final Extrapolation extrapolation;
    private final List<Line> lines = new ArrayList<>();
    private ModeField field;

    Track(MeshFamily family, Extrapolation extrapolation, Line first, ModeField field) {
        this.family = family;
        divisions = family.divisions();
        this.extrapolation = extrapolation;
        this.field = field;
        lines.add(first);
    }

    void add(Line line) {
        lines.add(line);
    }

    void show(ModeField finerField) {
        field = finerField;
    }

    Line latest() {
        return lines.get(lines.size() - 1);
    }

    /** Returns the best frequency so far, and its relative error. */
    Limit limit() {
        if (!canBeExtrapolated()) {
            return new Limit(latest().frequency(), COARSE_ERROR);
        }
        Limit limit = extrapolation.limit(divisions, frequencies());
        return new Limit(limit.value(), limit.error() + noise() + upsetByThinLayers());
    }

    int meshes() {
        return lines.size();
    }

    boolean canBeExtrapolated() {
        return lines.size() >= FEWEST_MESHES;
    }

    /**
     * Returns the result; there must have been three meshes.
     *
     * @param errorOfGeometry the relative error in frequency that no mesh removes
     */
    Resonance resonance(String symmetry, Losses losses, double errorOfGeometry) {
        List<Double> inverseQs = lines.stream().map(Line::inverseQ).toList();
        int last = lines.size() - 1;
        // Decay rates are noisier than frequencies, and would not bear a second order. It serves as a check.
        double inverseQ = extrapolation.withLeadingOrder(divisions, inverseQs, last - 2, last);
        double doubt = Math.abs(extrapolation.limit(divisions, inverseQs).value() - inverseQ) * DOUBT_OF_SECOND_ORDER
                + Math.abs(inverseQs.get(last) - inverseQ) * DOUBT_OF_CORRECTION;
        Limit limit = limit();
        double error = limit.error() + errorOfGeometry;
        return new Resonance(
                limit.value(),
                error + losses.frequencyShift(inverseQ),
                losses.qualityFactor(inverseQ),
                losses.qualityError(inverseQ, doubt, error, noise()),
                symmetry,
                frequencies(),
                field);
    }

    /** Returns twice what extrapolation makes of the irregular error of widened cells. */
    private double upsetByThinLayers() {
        double wavenumber = SearchPlan.wavenumber(latest().frequency());
        return 2
                * Math.abs(extrapolation.withBothOrders(
                        divisions,
                        divisions.stream()
                                .map(division -> family.irregularError(division, wavenumber))
                                .toList(),
                        lines.size() - 1));
    }

    /** Returns the relative error that imperfect fits leave in the extrapolated frequency. */
    private double noise() {
        return extrapolation.magnified(
                divisions, lines.stream().map(Line::error).toList());
    }

    private List<Double> frequencies() {
        return lines.stream().map(Line::frequency).toList();
    }
}
