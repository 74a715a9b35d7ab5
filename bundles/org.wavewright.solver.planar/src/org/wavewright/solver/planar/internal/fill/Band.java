package org.wavewright.solver.planar.internal.fill;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/**
 * The medium of a mesh over the frequencies that it serves.
 *
 * @param sheets the metal that covers most of each level
 * @param lowest in hertz
 * @param highest in hertz
 * @param densest the largest wavenumber of any layer at the highest, in rad/m
 */
public record Band(LayeredMedium medium, List<Sheet> sheets, double lowest, double highest, double densest) {
    public static Band of(LayerStack stack, Mesh mesh, double lowest, double highest) {
        var medium = new LayeredMedium(stack, mesh.levels(), mesh.vias());
        List<Sheet> sheets = IntStream.range(0, medium.levelCount())
                .mapToObj(level -> mesh.elements().stream()
                        .filter(element -> element.stratum() == level)
                        .max(Comparator.comparingDouble(element ->
                                element.shape().length(0) * element.shape().length(1)))
                        .orElseThrow())
                .map(largest -> Sheet.of(largest, mesh, highest))
                .toList();
        return new Band(medium, sheets, lowest, highest, medium.at(highest).largestWavenumber());
    }

    /** At a frequency in hertz. */
    public SpectralKernels kernels(double frequency) {
        return medium.at(
                frequency,
                sheets.stream()
                        .map(sheet -> sheet.imbalanceImpedance(frequency))
                        .toList());
    }
}
