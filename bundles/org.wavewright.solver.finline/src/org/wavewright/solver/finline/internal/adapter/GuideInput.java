package org.wavewright.solver.finline.internal.adapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.wavewright.core.translation.Materials;
import org.wavewright.model.FinLine;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;

/**
 * A fin line or ridged guide of the model, checked and in SI.
 *
 * @param metal of housing and fins
 * @param finThickness in metres
 */
record GuideInput(FinLineSection section, Metal metal, double finThickness) {
    private static final double ROUNDING = 1e-9;

    /** A ridged guide needs a metal thickness only where its ridges have no width. */
    private static final double USUAL_FOIL = 17.5e-6;

    static GuideInput of(SlottedGuide guide, Values values) {
        Metal metal = Materials.metal(guide.getMetal(), values);
        if (guide instanceof FinLine line) {
            IsotropicDielectric substrate = Materials.dielectric(line, Literals.FIN_LINE__SUBSTRATE, values);
            FinType type =
                    switch (line.getArrangement()) {
                        case UNILATERAL -> FinType.UNILATERAL;
                        case INSULATED -> FinType.INSULATED;
                        case BILATERAL -> FinType.BILATERAL;
                    };
            return new GuideInput(
                    section(guide, type, Literals.FIN_LINE__SUBSTRATE_THICKNESS, substrate, values),
                    metal,
                    values.get(line, Literals.FIN_LINE__METAL_THICKNESS));
        }
        return new GuideInput(
                section(
                        guide,
                        FinType.DOUBLE_RIDGED,
                        Literals.RIDGED_GUIDE__RIDGE_WIDTH,
                        IsotropicDielectric.VACUUM,
                        values),
                metal,
                USUAL_FOIL);
    }

    boolean isLossy() {
        return section.substrate().lossTangent() > 0 || metal.isLossy();
    }

    /** What every method leaves out of this guide. */
    List<String> omissions() {
        List<String> omissions = new ArrayList<>();
        if (hasThinFins()) {
            omissions.add("the fins' thickness in the field");
        }
        omissions.add(metal.isLossy() ? "surface roughness" : "conductor loss");
        if (section.type() != FinType.DOUBLE_RIDGED && section.thickness() > 0) {
            omissions.add("the grooves that hold the substrate");
        }
        return omissions;
    }

    /** Whether there is metal whose field is that of a knife edge. */
    boolean hasThinFins() {
        return section.slot() < section.height() * (1 - ROUNDING)
                && (section.type() != FinType.DOUBLE_RIDGED || section.thickness() == 0);
    }

    private static FinLineSection section(
            SlottedGuide guide, FinType type, EAttribute thickness, IsotropicDielectric substrate, Values values) {
        Optional<Housing> standard = Housing.of(guide.getHousing());
        double a = side(guide, Literals.SLOTTED_GUIDE__WIDTH, standard.map(Housing::width), values);
        double b = side(guide, Literals.SLOTTED_GUIDE__HEIGHT, standard.map(Housing::height), values);
        double d = values.get(guide, Literals.SLOTTED_GUIDE__SLOT);
        double s = values.get(guide, thickness);
        if (d > b * (1 + ROUNDING)) {
            throw DesignException.at(
                    guide,
                    Literals.SLOTTED_GUIDE__SLOT,
                    "the slot is " + length(d) + ", but must not exceed the height of the housing, " + length(b));
        }
        if (d < FinLineSection.NARROWEST_SLOT * b * (1 - ROUNDING)) {
            throw DesignException.at(
                    guide,
                    Literals.SLOTTED_GUIDE__SLOT,
                    "the slot is " + length(d) + ", but the narrowest that can be solved in this housing is "
                            + length(FinLineSection.NARROWEST_SLOT * b));
        }
        if (!FinLineSection.fits(type, a, s)) {
            String room =
                    switch (type) {
                        case UNILATERAL -> "not exceed half the width of the housing, " + length(a / 2);
                        case INSULATED -> "not exceed the width of the housing, " + length(a);
                        case BILATERAL, DOUBLE_RIDGED -> "be less than the width of the housing, " + length(a);
                    };
            throw DesignException.at(guide, thickness, thickness.getName() + " is " + length(s) + ", but must " + room);
        }
        return new FinLineSection(type, a, b, d, s, substrate);
    }

    static double side(Structure guide, EAttribute attribute, Optional<Double> standard, Values values) {
        if (values.has(guide, attribute)) {
            return values.get(guide, attribute);
        }
        return standard.orElseThrow(() -> DesignException.at(
                guide, attribute, attribute.getName() + " is missing; give it, or a standard housing such as WR28"));
    }

    static String length(double metres) {
        return Notation.format(metres, "m");
    }
}
