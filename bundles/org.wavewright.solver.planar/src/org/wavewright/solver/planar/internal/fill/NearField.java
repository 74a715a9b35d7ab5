package org.wavewright.solver.planar.internal.fill;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.integral.Image;
import org.wavewright.solver.planar.internal.integral.Overlaps;
import org.wavewright.solver.planar.internal.integral.Reactions;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/** What a layout's matrix owes to the short part of the kernels and to its metal. It is integrated once for a band. */
final class NearField {
    private final ShortKernels kernels;
    private final int copies;
    private final double[][][] reactions;
    private final Map<Sheet, double[][]> squares = new LinkedHashMap<>();

    NearField(
            Basis basis, Mirror mirror, ShortKernels kernels, List<Image> images, double highest, Runnable checkpoint) {
        this.kernels = kernels;
        reactions = Reactions.of(basis, kernels, mirror.withReflections(images), checkpoint);
        copies = mirror.copies();
        for (Element element : basis.mesh().elements()) {
            Sheet sheet = Sheet.of(element, basis.mesh(), highest);
            if (element.metal().isLossy() && !squares.containsKey(sheet)) {
                checkpoint.run();
                ToDoubleFunction<Element> isOwn = other -> sheet.equals(Sheet.of(other, basis.mesh(), highest)) ? 1 : 0;
                squares.put(sheet, Overlaps.of(basis, isOwn, other -> sheet.thickness())[0]);
            }
        }
    }

    ShortKernels kernels() {
        return kernels;
    }

    void addTo(SplitMatrix matrix, Phasor[] amounts, double frequency) {
        for (int k = 0; k < amounts.length; k++) {
            matrix.add(amounts[k].times(copies), reactions[k]);
        }
        squares.forEach(
                (sheet, real) -> matrix.add(sheet.impedance(frequency).timesJ(2 * Math.PI * frequency * copies), real));
    }

    /** The shortest length of any element, in metres. */
    static double smallest(Mesh mesh) {
        return mesh.elements().stream()
                .mapToDouble(element ->
                        Math.min(element.shape().length(0), element.shape().length(1)))
                .min()
                .orElseThrow();
    }
}
