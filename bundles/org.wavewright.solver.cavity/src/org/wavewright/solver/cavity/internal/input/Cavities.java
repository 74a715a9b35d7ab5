package org.wavewright.solver.cavity.internal.input;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.ShapeProvider;
import org.wavewright.model.BrickCavity;
import org.wavewright.model.FinLineCavity;
import org.wavewright.model.FinStepCavity;
import org.wavewright.model.RectangularCavity;
import org.wavewright.model.SlabCavity;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Shapes;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.slab.CentredSlab;
import org.wavewright.solver.cavity.internal.step.FinStep;

/** Reads each kind of cavity, and states its shapes. */
public final class Cavities implements ShapeProvider {
    /** A slot or layer below this fraction of the box is surely a slip of the unit, and no method here could solve it. */
    private static final double THINNEST = FinLineSection.NARROWEST_SLOT;

    @Override
    public EClass structureType() {
        return Literals.RECTANGULAR_CAVITY;
    }

    @Override
    public Shapes shapes(Structure structure, Values values) {
        return shapesOf((RectangularCavity) structure, values);
    }

    /** Returns any cavity as bricks and sheets, the dielectrics first. */
    public static SolidShapes shapesOf(RectangularCavity model, Values values) {
        if (model instanceof BrickCavity bricks) {
            return Parts.of(bricks, values);
        } else if (model instanceof SlabCavity slab) {
            return slab(slab, values).shapes();
        } else if (model instanceof FinLineCavity line) {
            return section(line, values).shorted(length(line, values));
        } else if (model instanceof FinStepCavity step) {
            return step(step, values).shapes();
        }
        throw DesignException.at(
                model, null, "no cavity solver knows the parts of " + Labels.withArticle(model.eClass()));
    }

    public static CentredSlab slab(SlabCavity model, Values values) {
        double a = width(model, values);
        double s = size(model, Literals.SLAB_CAVITY__SLAB_THICKNESS, a, "the width", values);
        IsotropicDielectric medium = Materials.dielectric(model, Literals.SLAB_CAVITY__SLAB, values);
        return new CentredSlab(a, height(model, values), length(model, values), s, medium);
    }

    public static FinLineSection section(FinLineCavity model, Values values) {
        double a = width(model, values);
        double b = height(model, values);
        FinType type =
                switch (model.getArrangement()) {
                    case UNILATERAL -> FinType.UNILATERAL;
                    case INSULATED -> FinType.INSULATED;
                    case BILATERAL -> FinType.BILATERAL;
                };
        EAttribute thickness = Literals.FIN_LINE_CAVITY__SUBSTRATE_THICKNESS;
        double s = type == FinType.UNILATERAL
                ? size(model, thickness, a / 2, "half the width", values)
                : size(model, thickness, a, "the width", values);
        if (!FinLineSection.fits(type, a, s)) {
            throw DesignException.at(
                    model, thickness, "substrateThickness must be less than the width, or the fins lie on the walls");
        }
        if (s > 0 && model.getSubstrate() == null) {
            throw DesignException.at(
                    model,
                    thickness,
                    "substrateThickness needs a substrate; name a dielectric, or leave both out for bare fins");
        }
        double d = size(model, Literals.FIN_LINE_CAVITY__SLOT_WIDTH, b, "the height", values);
        return new FinLineSection(type, a, b, d, s, Materials.dielectric(model.getSubstrate(), values));
    }

    public static FinStep step(FinStepCavity model, Values values) {
        double b = height(model, values);
        return new FinStep(
                width(model, values),
                b,
                length(model, values),
                size(model, Literals.FIN_STEP_CAVITY__FIRST_SLOT_WIDTH, b, "the height", values),
                size(model, Literals.FIN_STEP_CAVITY__SECOND_SLOT_WIDTH, b, "the height", values));
    }

    public static double length(RectangularCavity model, Values values) {
        return values.get(model, Literals.RECTANGULAR_CAVITY__LENGTH);
    }

    static double width(RectangularCavity model, Values values) {
        return values.get(model, Literals.RECTANGULAR_CAVITY__WIDTH);
    }

    static double height(RectangularCavity model, Values values) {
        return values.get(model, Literals.RECTANGULAR_CAVITY__HEIGHT);
    }

    /** Reads the size of a slot or a layer. */
    private static double size(EObject owner, EAttribute attribute, double limit, String limitName, Values values) {
        double value = within(owner, attribute, limit, limitName, values);
        if (value > 0 && value < THINNEST * limit) {
            throw DesignException.at(
                    owner,
                    attribute,
                    attribute.getName() + " is " + Notation.format(value, "m")
                            + ", which is too small to solve; it must be at least "
                            + Notation.format(THINNEST * limit, "m"));
        }
        return value;
    }

    /** Reads a length that may reach a limit, but not pass it. */
    static double within(EObject owner, EAttribute attribute, double limit, String limitName, Values values) {
        double value = values.get(owner, attribute);

        if (value > limit * (1 + Cavity.ROUNDING)) {
            throw DesignException.at(
                    owner,
                    attribute,
                    attribute.getName() + " is " + Notation.format(value, "m") + "; it must not exceed " + limitName
                            + ", " + Notation.format(limit, "m"));
        }

        return Math.min(value, limit);
    }
}
