package org.wavewright.solver.crosssection.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavewright.core.product.LineMode;
import org.wavewright.core.product.LineParameters;
import org.wavewright.physics.line.SubstrateDispersion;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.stack.Layer;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/**
 * Finds the microstrip that stands for a cross-section when its dispersion is judged. Any run of neighbouring layers
 * may be the substrate, with their mean permittivity, and the run that disperses first is taken.
 */
final class EquivalentSubstrate {
    /** A run thinner than this share of the strips' width is a film, which draws the field in only with its neighbours. */
    private static final double FILM = 0.1;

    private EquivalentSubstrate() {}

    /** Returns that of the slowest mode; empty if the line has no dispersion beyond its estimate. */
    static Optional<SubstrateDispersion> of(SectionGeometry geometry, LineParameters line) {
        List<Layer> layers = geometry.stack().layers();
        double slowest = line.modes().stream()
                .mapToDouble(LineMode::effectivePermittivity)
                .max()
                .orElseThrow();
        double lightest = geometry.stack().isCovered()
                ? layers.stream()
                        .mapToDouble(layer -> layer.dielectric().permittivity())
                        .min()
                        .orElseThrow()
                : 1;
        double width = geometry.signals().stream().mapToDouble(Rectangle::width).sum();
        var heights = geometry.signals().stream().mapToDouble(Rectangle::bottom).summaryStatistics();
        double highestTop =
                geometry.signals().stream().mapToDouble(Rectangle::top).max().orElseThrow();
        double depth = width + 2 * distanceToGround(geometry);
        List<SubstrateDispersion> candidates = new ArrayList<>();
        double base = 0;
        for (int first = 0; first < layers.size(); base += layers.get(first++).thickness()) {
            double thickness = 0;
            double weighted = 0;
            for (int last = first; last < layers.size(); last++) {
                thickness += layers.get(last).thickness();
                weighted += layers.get(last).thickness()
                        * layers.get(last).dielectric().permittivity();
                double slack = FILM * thickness;
                boolean fromFloorToStrip = first == 0 && thickness + slack >= heights.getMin();
                boolean fromStripToCover =
                        geometry.stack().isCovered() && last == layers.size() - 1 && base - slack <= highestTop;
                if (thickness >= FILM * width || fromFloorToStrip || fromStripToCover) {
                    double mean = Math.max(lightest, weighted / thickness);
                    candidates.add(new SubstrateDispersion(Math.min(thickness, depth), width, mean, lightest, slowest));
                }
            }
        }
        return candidates.stream()
                .filter(each -> Double.isFinite(each.onset(line.errorEstimate())))
                .min(Comparator.comparingDouble(each -> each.onset(line.errorEstimate())));
    }

    /** Coplanar grounds keep the field from the depth of a thick substrate. Infinite if there are none. */
    private static double distanceToGround(SectionGeometry geometry) {
        return geometry.signals().stream()
                .mapToDouble(signal -> IntStream.range(0, geometry.conductors().size())
                        .filter(geometry::isGrounded)
                        .mapToDouble(
                                i -> signal.distanceTo(geometry.conductors().get(i)))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElseThrow();
    }
}
