package org.wavewright.solver.crosssection.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wavewright.core.translation.Boards;
import org.wavewright.core.translation.Materials;
import org.wavewright.core.translation.Stacks;
import org.wavewright.model.CrossSectionStrip;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.stack.LayerStack;

/**
 * A strip of a design as a row of equal conductors.
 *
 * @param bases from left to right, each as wide as its base and as high as it is thick
 * @param topWidth in metres
 * @param hanging whether it is upside down, with its base above, as on a board's copper layer that faces down
 */
public record StripRow(CrossSectionStrip strip, List<Rectangle> bases, double topWidth, Metal metal, boolean hanging) {
    /** Sides that lean by less than this share of the thickness are upright. */
    private static final double UPRIGHT = 1e-9;

    /** @throws DesignException if a value is wrong */
    static StripRow read(CrossSectionStrip strip, LayerStack stack, Values values) {
        int count = values.count(strip, Literals.CROSS_SECTION_STRIP__COUNT);
        double width = values.get(strip, Literals.CROSS_SECTION_STRIP__WIDTH);
        double pitch = width + (count > 1 ? values.get(strip, Literals.CROSS_SECTION_STRIP__GAP) : 0);
        double centre = values.get(strip, Literals.CROSS_SECTION_STRIP__CENTRE);
        Optional<Boards.Foil> foil = Boards.foilOf((Structure) strip.eContainer(), strip.getOn(), values);
        double thickness = foil.isEmpty() || strip.eIsSet(Literals.CROSS_SECTION_STRIP__THICKNESS)
                ? values.get(strip, Literals.CROSS_SECTION_STRIP__THICKNESS)
                : foil.get().thickness();
        boolean hanging = foil.isPresent() && !foil.get().facesUp();
        double bottom = stack.heightOf(Stacks.layersUnder(strip))
                + values.get(strip, Literals.CROSS_SECTION_STRIP__ELEVATION)
                + (hanging ? foil.get().thickness() - thickness : 0);
        List<Rectangle> bases = IntStream.range(0, count)
                .mapToObj(i ->
                        new Rectangle(centre + (i - (count - 1) / 2.0) * pitch - width / 2, bottom, width, thickness))
                .toList();
        return new StripRow(
                strip,
                bases,
                topWidth(strip, width, thickness, foil, values),
                strip.getMetal() == null
                        ? foil.map(Boards.Foil::metal).orElse(stack.metal())
                        : Materials.metal(strip.getMetal(), values),
                hanging);
    }

    public boolean isEtched() {
        Rectangle base = bases.get(0);
        return base.height() > 0 && Math.abs(topWidth - base.width()) > UPRIGHT * base.height();
    }

    public Profile profile(Rectangle base) {
        double inset = (base.width() - topWidth) / 2;
        double lower = hanging ? inset : 0;
        double upper = hanging ? 0 : inset;
        return isEtched()
                ? Outline.through(
                        base.left() + lower,
                        base.bottom(),
                        base.right() - lower,
                        base.bottom(),
                        base.right() - upper,
                        base.top(),
                        base.left() + upper,
                        base.top())
                : base;
    }

    private static double topWidth(
            CrossSectionStrip strip, double width, double thickness, Optional<Boards.Foil> foil, Values values) {
        OptionalDouble stated = values.find(strip, Literals.CROSS_SECTION_STRIP__TOP_WIDTH);
        OptionalDouble angle = values.find(strip, Literals.CROSS_SECTION_STRIP__ETCH_ANGLE);
        if (angle.isEmpty() && stated.isEmpty() && foil.isPresent()) {
            angle = OptionalDouble.of(foil.get().etchAngle());
        }
        if (angle.isEmpty()) {
            return stated.orElse(width);
        } else if (stated.isPresent()) {
            throw DesignException.at(
                    strip, Literals.CROSS_SECTION_STRIP__ETCH_ANGLE, "give the top width or the etch angle, not both");
        }
        double inset = thickness / Math.tan(angle.getAsDouble());
        if (2 * inset >= width) {
            throw DesignException.at(
                    strip,
                    Literals.CROSS_SECTION_STRIP__ETCH_ANGLE,
                    "at this etch angle nothing is left of its top; the base must be wider than "
                            + Notation.format(2 * inset, "m", 4));
        }
        return width - 2 * inset;
    }
}
