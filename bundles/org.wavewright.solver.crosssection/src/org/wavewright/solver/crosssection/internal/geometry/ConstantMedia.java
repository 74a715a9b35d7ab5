package org.wavewright.solver.crosssection.internal.geometry;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.UniaxialBoard;
import org.wavewright.physics.shape.Coating;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Layer;

/** Holds the dielectrics of a cross-section at their values at one frequency. */
final class ConstantMedia {
    private ConstantMedia() {}

    /** @param frequency in hertz; 0 for the values that are stated for each */
    static SectionShapes of(SectionShapes shapes, double frequency) {
        return new SectionShapes(
                shapes.x(),
                shapes.stack()
                        .map(stack -> stack.withLayers(stack.layers().stream()
                                .map(layer ->
                                        new Layer(layer.name(), layer.thickness(), of(layer.material(), frequency)))
                                .toList())),
                shapes.regions().stream()
                        .map(region -> region.substance() instanceof MaterialModel medium
                                ? new Region(region.name(), region.profile(), of(medium, frequency), false)
                                : region)
                        .toList(),
                shapes.coatings().stream()
                        .map(each ->
                                new Coating(each.name(), of(each.material(), frequency), each.profiles(), each.film()))
                        .toList(),
                shapes.walls());
    }

    private static MaterialModel of(MaterialModel medium, double frequency) {
        if (medium instanceof UniaxialBoard board) {
            return new UniaxialBoard(of(board.inPlane(), frequency), of(board.normal(), frequency));
        } else if (!medium.isDispersive()) {
            return medium;
        } else if (frequency == 0) {
            return medium.nominal();
        }
        Complex value = medium.permittivityAt(frequency).y();
        return new IsotropicDielectric(value.getReal(), Math.max(0, -value.getImaginary() / value.getReal()));
    }
}
