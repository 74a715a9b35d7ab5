package org.wavewright.solver.delayline.internal.wave;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wavewright.core.product.LineProvider;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/**
 * One period of a row of conductors.
 *
 * @param regions rectangles: one signal conductor and any grounds, together narrower than the pitch
 * @param pitch in metres
 */
public record RowCell(LayerStack stack, List<Region> regions, double pitch) {
    /** Signal and ground together; more would not leave room for the two shortest rows. */
    private static final int MOST_CONDUCTORS = LineProvider.MOST_CONDUCTORS / 5;

    /** @throws IllegalArgumentException if the cross-section cannot be repeated at the pitch */
    public static RowCell of(SectionShapes shapes, double pitch) {
        List<Region> regions = shapes.regions();
        if (shapes.signals().size() != 1) {
            throw new IllegalArgumentException("it is repeated at the pitch of the line, so it needs exactly one signal"
                    + " conductor, but has " + shapes.signals().size());
        }
        if (regions.size() > MOST_CONDUCTORS) {
            throw new IllegalArgumentException(
                    "it has " + regions.size() + " conductors; in a delay line the limit is " + MOST_CONDUCTORS);
        }
        if (shapes.stack().isEmpty()
                || !shapes.x().equals(Bounds.NONE)
                || !shapes.walls().hasFloor()
                || !shapes.coatings().isEmpty()
                || !regions.stream()
                        .allMatch(region ->
                                region.profile() instanceof Rectangle && region.substance() instanceof Metal)) {
            throw new IllegalArgumentException(
                    "a delay line needs metal rectangles in layers on a ground plane, without side walls or coatings");
        }
        var cell = new RowCell(shapes.stack().get(), regions, pitch);
        if (cell.extent().length() >= pitch * (1 - 1e-6)) {
            throw new IllegalArgumentException("its conductors would touch or overlap their neighbours; make them"
                    + " narrower than the pitch of the line");
        }
        return cell;
    }

    public Rectangle signal() {
        return (Rectangle) regions.stream()
                .filter(Region::isSignal)
                .findFirst()
                .orElseThrow()
                .profile();
    }

    /** The relative permittivities, that of the air above an open stack included. */
    public DoubleSummaryStatistics permittivities() {
        return DoubleStream.concat(
                        stack.layers().stream()
                                .mapToDouble(layer -> layer.dielectric().permittivity()),
                        stack.isCovered() ? DoubleStream.empty() : DoubleStream.of(1))
                .summaryStatistics();
    }

    public boolean isMixed() {
        return permittivities().getMax() > permittivities().getMin();
    }

    public boolean isLossy() {
        return hasMetalLoss()
                || stack.layers().stream().anyMatch(layer -> layer.dielectric().lossTangent() > 0);
    }

    /** Whether a lossy conductor has no thickness, which makes its skin resistance infinite. */
    public boolean isTooThinForLoss() {
        return metals().anyMatch(Metal::isLossy)
                && regions.stream().anyMatch(region -> region.profile().area() == 0);
    }

    /** Whether the loss of the metal is counted. */
    public boolean hasMetalLoss() {
        return metals().anyMatch(Metal::isLossy) && !isTooThinForLoss();
    }

    /** So many periods side by side, with smooth metal and the dielectrics' nominal values. */
    SectionShapes repeated(int count) {
        List<Region> row = new ArrayList<>();
        for (int copy = 0; copy < count; copy++) {
            for (Region each : regions) {
                Profile shifted = ((Rectangle) each.profile()).shifted(copy * pitch);
                row.add(new Region(
                        each.name(),
                        shifted,
                        each.substance() instanceof Metal metal ? used(metal) : each.substance(),
                        each.grounded()));
            }
        }
        List<Layer> nominal = stack.layers().stream()
                .map(layer -> new Layer(layer.name(), layer.thickness(), layer.dielectric()))
                .toList();
        return SectionShapes.in(new LayerStack(nominal, stack.top(), used(stack.metal())), row);
    }

    private Metal used(Metal metal) {
        return hasMetalLoss() ? metal.smooth() : Metal.PERFECT;
    }

    private Stream<Metal> metals() {
        return Stream.concat(
                Stream.of(stack.metal()),
                regions.stream()
                        .map(Region::substance)
                        .filter(Metal.class::isInstance)
                        .map(Metal.class::cast));
    }

    private Span extent() {
        return new Span(
                regions.stream()
                        .mapToDouble(each -> each.profile().u().low())
                        .min()
                        .orElseThrow(),
                regions.stream()
                        .mapToDouble(each -> each.profile().u().high())
                        .max()
                        .orElseThrow());
    }
}
