package org.wavewright.solver.finline.internal.adapter;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.Dielectric;
import org.wavewright.model.Structure;
import org.wavewright.model.finline.AntipodalFinLine;
import org.wavewright.model.finline.FinlinePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.HousedFins;
import org.wavewright.physics.guide.UprightBoard;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.shape.Shapes;

/** States the cross-section of an antipodal fin line. */
public final class AntipodalShapes implements ShapeProvider {
    private static final double ROUNDING = 1e-9;

    @Override
    public EClass structureType() {
        return Literals.ANTIPODAL_FIN_LINE;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        return read((AntipodalFinLine) structure, values).shapes();
    }

    static HousedFins read(AntipodalFinLine line, Values values) {
        Optional<Housing> standard = Housing.of(line.getHousing());
        double a = GuideInput.side(line, Literals.ANTIPODAL_FIN_LINE__WIDTH, standard.map(Housing::width), values);
        double b = GuideInput.side(line, Literals.ANTIPODAL_FIN_LINE__HEIGHT, standard.map(Housing::height), values);
        double d = values.get(line, Literals.ANTIPODAL_FIN_LINE__SLOT);
        double s = values.get(line, Literals.ANTIPODAL_FIN_LINE__SUBSTRATE_THICKNESS);
        double t = values.get(line, Literals.ANTIPODAL_FIN_LINE__METAL_THICKNESS);
        if (d > b * (1 + ROUNDING) || d <= -b * (1 - ROUNDING)) {
            throw DesignException.at(
                    line,
                    Literals.ANTIPODAL_FIN_LINE__SLOT,
                    "the " + (d > 0 ? "slot" : "overlap") + " is " + GuideInput.length(Math.abs(d)) + ", but must "
                            + (d > 0 ? "not exceed" : "be less than") + " the height of the housing, "
                            + GuideInput.length(b));
        }
        if (s + 2 * t >= a * (1 - ROUNDING)) {
            throw DesignException.at(
                    line,
                    Literals.ANTIPODAL_FIN_LINE__SUBSTRATE_THICKNESS,
                    "substrate and fins are " + GuideInput.length(s + 2 * t)
                            + " thick, but must be less than the width of the housing, " + GuideInput.length(a));
        }
        MaterialModel board = UprightBoard.of(Materials.model(substrate(line, values), values));
        return HousedFins.antipodal(
                        a, b, d > b * (1 - ROUNDING) ? b : d, s, t, board, Materials.metal(line.getMetal(), values))
                .withGrooves(values.find(line, Literals.ANTIPODAL_FIN_LINE__GROOVE_DEPTH)
                        .orElse(0));
    }

    static Dielectric substrate(AntipodalFinLine line, Values values) {
        return values.target(line, Literals.ANTIPODAL_FIN_LINE__SUBSTRATE, Dielectric.class);
    }
}
