package org.wavewright.solver.crosssection.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.solver.crosssection.internal.green.Green;
import org.wavewright.solver.crosssection.internal.green.Segment;
import org.wavewright.solver.crosssection.internal.layered.LayeredPotentials;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.Mesh;
import org.wavewright.solver.crosssection.internal.mesh.Panel;

/** What a unit of charge on each panel, with its mirror image, does to every other in vacuum, in the units of {@link Green}. */
final class VacuumPotentials {
    private static final int LEAST_PARALLEL_PANELS = 100;
    private static final int TASKS = 32;
    /** Across a narrower gap potentials nearly cancel, which magnifies the error of Gauss's rule in {@link Green}. */
    private static final double MOST_SIZE_OVER_GAP = 300;
    /** Below this contrast, only one rule for C and C0 keeps their ratio between the permittivities. */
    private static final double FAINT_CONTRAST = 1.01;

    private VacuumPotentials() {}

    /** Returns a matrix for each parity of the layout. */
    static List<double[][]> of(Mesh mesh, Runnable checkpoint) {
        Layout layout = mesh.layout();
        if (hasClosedForm(layout)) {
            return inClosedForm(mesh, checkpoint);
        }
        var potentials = new LayeredPotentials(mesh, layout.stack().emptied(), checkpoint);
        return IntStream.range(0, Parity.of(layout).size())
                .mapToObj(potentials::real)
                .toList();
    }

    /** Returns whether the closed form serves, which is several times quicker than the sum over wavenumbers. */
    static boolean hasClosedForm(Layout layout) {
        return layout.sizeOverGap() <= MOST_SIZE_OVER_GAP
                && (!layout.stack().isLayered() || layout.stack().contrast() > FAINT_CONTRAST);
    }

    static List<double[][]> inClosedForm(Mesh mesh, Runnable checkpoint) {
        int count = mesh.panels().size();
        boolean mirrored = mesh.layout().isMirrored();
        List<Segment> segments = mesh.panels().stream().map(Panel::segment).toList();
        List<Segment> sources = new ArrayList<>(segments);
        if (mirrored) {
            segments.forEach(segment -> sources.add(segment.mirrored()));
        }
        Green green = Green.of(mesh.layout().stack().ceiling(), segments, sources);
        double[][] even = new double[count][count];
        double[][] odd = new double[mirrored ? count : 0][count];
        IntStream tasks = IntStream.range(0, TASKS);
        (count < LEAST_PARALLEL_PANELS ? tasks : tasks.parallel()).forEach(task -> {
            for (int row = task; row < count; row += TASKS) {
                checkpoint.run();
                for (int column = row; column < count; column++) {
                    double direct = green.potential(row, column);
                    double image = mirrored ? green.potential(row, count + column) : 0;
                    even[row][column] = direct + image;
                    if (mirrored) {
                        odd[row][column] = direct - image;
                    }
                }
            }
        });
        List<double[][]> matrices = mirrored ? List.of(even, odd) : List.<double[][]>of(even);
        matrices.forEach(VacuumPotentials::completeByReciprocity);
        return matrices;
    }

    private static void completeByReciprocity(double[][] matrix) {
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < row; column++) {
                matrix[row][column] = matrix[column][row];
            }
        }
    }
}
