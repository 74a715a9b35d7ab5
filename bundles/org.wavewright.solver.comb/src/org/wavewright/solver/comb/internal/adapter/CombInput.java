package org.wavewright.solver.comb.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.translation.Materials;
import org.wavewright.model.Comb;
import org.wavewright.model.CombResonance;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.solver.comb.internal.fingers.CombSection;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Tips;

/**
 * A comb of the model, checked and in SI.
 *
 * @param count of the fingers; empty for an endless comb
 * @param endGap from a free tip to the wall, in metres; present if a tip capacitance is not
 * @param toGround Cf in farads, if it is given
 * @param toNeighbour Cx in farads, if it is given
 */
record CombInput(
        CombSection section,
        OptionalInt count,
        boolean isHalfWave,
        double length,
        double tipLength,
        OptionalDouble endGap,
        OptionalDouble toGround,
        OptionalDouble toNeighbour) {
    private static final double ROUNDING = 1e-9;

    static CombInput of(Comb comb, Values values) {
        boolean halfWave = comb.getResonance() == CombResonance.HALF_WAVE;
        double tipLength = values.get(comb, Literals.COMB__TIP_LENGTH);
        if (halfWave && tipLength > 0) {
            throw DesignException.at(
                    comb, Literals.COMB__TIP_LENGTH, "only a quarter-wave comb has a tip section; leave tipLength out");
        }
        OptionalDouble endGap = values.find(comb, Literals.COMB__END_GAP);
        OptionalDouble toGround = values.find(comb, Literals.COMB__TIP_CAPACITANCE);
        OptionalDouble toNeighbour = values.find(comb, Literals.COMB__MUTUAL_TIP_CAPACITANCE);
        if (endGap.isEmpty() && (toGround.isEmpty() || toNeighbour.isEmpty())) {
            throw DesignException.at(
                    comb,
                    Literals.COMB__END_GAP,
                    "give both tipCapacitance and mutualTipCapacitance, or an endGap from which to estimate them");
        }
        if (toGround.isPresent() && !Tips.arePhysical(toGround.getAsDouble(), toNeighbour.orElse(0))) {
            throw DesignException.at(
                    comb,
                    Literals.COMB__MUTUAL_TIP_CAPACITANCE,
                    negativeTips(toGround.getAsDouble(), toNeighbour.orElse(0)));
        }
        return new CombInput(
                section(comb, values),
                values.has(comb, Literals.COMB__FINGERS)
                        ? OptionalInt.of(values.count(comb, Literals.COMB__FINGERS))
                        : OptionalInt.empty(),
                halfWave,
                values.get(comb, Literals.COMB__LENGTH),
                tipLength,
                endGap,
                toGround,
                toNeighbour);
    }

    /** What the model leaves out of this comb. */
    List<String> omissions() {
        List<String> omissions = new ArrayList<>();
        omissions.add("the fields at the tips and the feeds, beyond two capacitances");
        if (!section.isUniform()) {
            omissions.add("dispersion of the slab");
        }
        omissions.add("side walls and anisotropy");
        if (!section.metal().isLossy() || section.thickness() == 0) {
            omissions.add("conductor loss");
        } else {
            omissions.add(
                    isHalfWave
                            ? "the inductance inside the metal"
                            : "the short's loss and the inductance inside the metal");
        }
        omissions.add("whatever makes Shell's measured delays 28 and 43 % shorter");
        return omissions;
    }

    static String negativeTips(double toGround, double toNeighbour) {
        return "mutualTipCapacitance is " + Notation.format(toNeighbour, "F") + ", but must be at least "
                + Notation.format(-toGround / 4, "F") + ", a quarter of tipCapacitance: tips in antiphase would"
                + " otherwise store negative energy";
    }

    private static CombSection section(Comb comb, Values values) {
        double width = values.get(comb, Literals.COMB__FINGER_WIDTH);
        double pitch = values.get(comb, Literals.COMB__PITCH);
        double thickness = values.get(comb, Literals.COMB__THICKNESS);
        double height = values.get(comb, Literals.COMB__HEIGHT);
        double spacing = values.get(comb, Literals.COMB__PLANE_SPACING);
        requireAbove(comb, Literals.COMB__PITCH, pitch, width, "the width of a finger");
        requireAbove(comb, Literals.COMB__PLANE_SPACING, spacing, height + thickness, "the height of the fingers' top");
        if (spacing > FingerMatrices.MOST_PITCHES_BETWEEN_PLANES * pitch * (1 + ROUNDING)) {
            throw DesignException.at(
                    comb,
                    Literals.COMB__PLANE_SPACING,
                    "planeSpacing is " + Notation.format(spacing, "m") + ", but may be at most "
                            + FingerMatrices.MOST_PITCHES_BETWEEN_PLANES + " times the pitch, "
                            + Notation.format(pitch, "m") + ": too many fingers would couple");
        }
        double slabThickness = comb.getSlab() == null
                ? 0
                : values.find(comb, Literals.COMB__SLAB_THICKNESS).orElse(height);
        if (comb.getSlab() == null && values.has(comb, Literals.COMB__SLAB_THICKNESS)) {
            throw DesignException.at(
                    comb, Literals.COMB__SLAB_THICKNESS, "there is a slabThickness but no slab; name its dielectric");
        }
        if (slabThickness > spacing * (1 + ROUNDING)) {
            throw DesignException.at(
                    comb,
                    Literals.COMB__SLAB_THICKNESS,
                    "slabThickness is " + Notation.format(slabThickness, "m") + ", but must not exceed planeSpacing, "
                            + Notation.format(spacing, "m"));
        }
        return new CombSection(
                width,
                pitch,
                thickness,
                height,
                spacing,
                Materials.dielectric(comb.getFilling(), values),
                Materials.dielectric(comb.getSlab(), values),
                slabThickness,
                Materials.metal(comb.getMetal(), values));
    }

    private static void requireAbove(Comb comb, EAttribute attribute, double value, double least, String what) {
        if (value <= least * (1 + 1e-6)) {
            throw DesignException.at(
                    comb,
                    attribute,
                    attribute.getName() + " is " + Notation.format(value, "m") + ", but must exceed " + what + ", "
                            + Notation.format(least, "m"));
        }
    }
}
