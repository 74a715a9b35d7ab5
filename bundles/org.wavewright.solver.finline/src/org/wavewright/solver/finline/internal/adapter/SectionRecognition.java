package org.wavewright.solver.finline.internal.adapter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.material.Substance;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.LayerStack;

/** Tells whether some shapes are a cross-section that the spectral-domain method covers, and which. */
final class SectionRecognition {
    private static final double ROUNDING = 1e-12;

    private SectionRecognition() {}

    /** The guide that has these shapes, whatever their names and metals, if one has. Its fins have no thickness. */
    static Optional<FinLineSection> of(SectionShapes shapes) {
        return shapes.stack().filter(housing -> isEmptyHousing(shapes.x(), housing)).stream()
                .flatMap(housing -> candidates(shapes.x().span().high(), housing.height(), shapes.regions()))
                .filter(candidate -> areAlike(candidate, shapes.regions()))
                .findFirst();
    }

    private static boolean isEmptyHousing(Bounds x, LayerStack stack) {
        return x.span().low() == 0
                && x.low() == Boundary.ELECTRIC
                && x.high() == Boundary.ELECTRIC
                && stack.isCovered()
                && !stack.layers().isEmpty()
                && stack.layers().stream().allMatch(layer -> layer.material().equals(IsotropicDielectric.VACUUM));
    }

    /** Every type with the dimensions that the regions suggest. */
    private static Stream<FinLineSection> candidates(double a, double b, List<SectionShapes.Region> regions) {
        double slot = regions.stream()
                .filter(region -> region.substance() instanceof Metal)
                .mapToDouble(fin -> b - 2 * fin.profile().v().length())
                .findFirst()
                .orElse(b);
        double thickness = regions.isEmpty() ? 0 : regions.get(0).profile().u().length();
        Substance first =
                regions.isEmpty() ? IsotropicDielectric.VACUUM : regions.get(0).substance();
        IsotropicDielectric substrate =
                first instanceof IsotropicDielectric dielectric ? dielectric : IsotropicDielectric.VACUUM;
        if (slot < FinLineSection.NARROWEST_SLOT * b - ROUNDING * b / 100) {
            return Stream.empty();
        }
        return Stream.of(FinType.values())
                .filter(type -> FinLineSection.fits(type, a, thickness)
                        && (type != FinType.DOUBLE_RIDGED || first instanceof Metal))
                .map(type -> new FinLineSection(type, a, b, slot, thickness, substrate));
    }

    /** A substrate must be the first region, since it would otherwise displace metal; the rest may be in any order. */
    private static boolean areAlike(FinLineSection candidate, List<SectionShapes.Region> regions) {
        List<SectionShapes.Region> own = candidate.shapes(Metal.PERFECT, 0).regions();
        return own.size() == regions.size()
                && own.stream().allMatch(one -> regions.stream().anyMatch(other -> areAlike(one, other, candidate)));
    }

    private static boolean areAlike(SectionShapes.Region own, SectionShapes.Region other, FinLineSection section) {
        return other.profile() instanceof Rectangle
                && (other.substance() instanceof Metal
                        ? own.substance() instanceof Metal && other.grounded()
                        : other.substance().equals(own.substance()))
                && areAlike(own.profile().u(), other.profile().u(), section.width())
                && areAlike(own.profile().v(), other.profile().v(), section.height());
    }

    private static boolean areAlike(Span one, Span other, double size) {
        return Math.abs(one.low() - other.low()) + Math.abs(one.high() - other.high()) <= ROUNDING * size;
    }
}
