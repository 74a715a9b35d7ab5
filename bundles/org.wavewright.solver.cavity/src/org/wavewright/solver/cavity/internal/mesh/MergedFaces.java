package org.wavewright.solver.cavity.internal.mesh;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Filling;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;

/**
 * A cavity whose faces have been moved to one plane where they very nearly share one. It then costs what it would if
 * they did, and may gain a mirror plane. No gap is closed and no film removed.
 *
 * @param error the relative error in frequency that this may cause, given the wavenumber in vacuum in 1/m
 */
public record MergedFaces(Cavity cavity, DoubleUnaryOperator error) {
    /** Merges faces as far as a relative error in frequency allows, at a wavenumber in vacuum in 1/m. */
    public static MergedFaces of(Cavity cavity, double wavenumber, double allowedError) {
        var thin = new ThinLayers(Symmetry.ignored(cavity), wavenumber);
        List<ThinLayer> merged = thin.affordable(layer -> thin.errorOfMerging(layer, wavenumber), allowedError);
        // A part that loses its thickness only lengthened another, which takes its place.
        List<Filling> fillings = cavity.fillings().stream()
                .map(filling -> new Filling(moved(filling.region(), merged, cavity), filling.medium()))
                .filter(filling -> cavity.flatAxes(filling.region()) == 0)
                .toList();
        List<Brick> metals = cavity.metals().stream()
                .filter(metal -> cavity.flatAxes(moved(metal, merged, cavity)) == cavity.flatAxes(metal))
                .map(metal -> moved(metal, merged, cavity))
                .toList();
        return new MergedFaces(
                new Cavity(cavity.a(), cavity.b(), cavity.c(), fillings, metals, cavity.walls()), k -> merged.stream()
                        .mapToDouble(layer -> thin.errorOfMerging(layer, k))
                        .sum());
    }

    private static Brick moved(Brick region, List<ThinLayer> merged, Cavity cavity) {
        Span[] spans = {region.x(), region.y(), region.z()};
        for (ThinLayer layer : merged) {
            Span span = spans[layer.axis()];
            double side = cavity.side(layer.axis());
            spans[layer.axis()] = new Span(moved(span.low(), layer, side), moved(span.high(), layer, side));
        }
        return new Brick(spans[0], spans[1], spans[2]);
    }

    private static double moved(double position, ThinLayer layer, double side) {
        double middle = layer.blocks().plane(layer.axis(), layer.low()) + layer.thickness() / 2;
        double reach = layer.thickness() / 2 + 2 * Cavity.ROUNDING * side;
        return Math.abs(position - middle) > reach
                ? position
                : Math.abs(side / 2 - middle) <= reach ? side / 2 : middle;
    }
}
