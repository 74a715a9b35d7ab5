package org.wavewright.solver.cavity.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.product.Cut;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.FieldMaps;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.resonance.ModeField;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmResult;

/** Pictures of the mesh and of the modes. */
final class Slices {
    /** Colours are sampled this far to each side of a face, as a fraction of the box, to keep the face sharp. */
    private static final double BESIDE = 1e-6;

    private Slices() {}

    /** Draws the finest mesh over the permittivity, in the middle of the cavity. */
    static MapPlot mesh(SolidShapes shapes, TlmResult solution, Direction normal) {
        Cavity cavity = Cavity.of(shapes);
        Mesh mesh = solution.meshes().get(solution.meshes().size() - 1);
        var cut = new Cut(shapes, normal, cavity.side(normal.ordinal()) * (0.5 - BESIDE));
        int across = cut.across().ordinal();
        int up = cut.up().ordinal();
        double[] columns = mesh.axis(across).unfolded(solution.mirrorAxes().contains(across));
        double[] rows = mesh.axis(up).unfolded(solution.mirrorAxes().contains(up));
        var lines = new ArrayList<double[]>();
        Arrays.stream(columns).forEach(at -> lines.add(new double[] {at, 0, at, cavity.side(up)}));
        Arrays.stream(rows).forEach(at -> lines.add(new double[] {0, at, cavity.side(across), at}));
        double[] xs = besideFaces(cavity, across).toArray();
        double[] ys = besideFaces(cavity, up).toArray();
        FieldGrid grid = cut.grid(xs, ys);
        return cut.map(
                "mesh_" + cut.name(),
                "Finest mesh at " + cut.place() + ": " + (columns.length - 1) + " × " + (rows.length - 1) + " cells",
                Axis.of("Permittivity", "").from(1),
                xs,
                ys,
                point -> permittivity(shapes, grid.point(point)),
                lines,
                List.of());
    }

    /** Draws the electric field of a mode in the slice where it is strongest. */
    static MapPlot field(SolidShapes shapes, int rank, Resonance mode, Direction normal) {
        Cavity cavity = Cavity.of(shapes);
        ModeField field = mode.field();
        var cut = new Cut(shapes, normal, field.strongestSlice(normal.ordinal()));
        return FieldMaps.of(
                "field_" + rank + "_" + cut.name(),
                "Mode " + rank + ", " + Notation.format(mode.frequency(), "Hz", 5) + ", at " + cut.place(),
                cut,
                positions(cavity, field, cut.across().ordinal()),
                positions(cavity, field, cut.up().ordinal()),
                grid -> field.sample(mode.frequency(), grid));
    }

    private static double[] positions(Cavity cavity, ModeField field, int axis) {
        double[] lines = field.lines(axis);
        DoubleStream centres = IntStream.range(1, lines.length).mapToDouble(n -> (lines[n - 1] + lines[n]) / 2);
        return DoubleStream.concat(centres, besideFaces(cavity, axis))
                .sorted()
                .distinct()
                .toArray();
    }

    private static DoubleStream besideFaces(Cavity cavity, int axis) {
        double side = cavity.side(axis);
        return Arrays.stream(Blocks.planesOf(cavity, axis))
                .flatMap(plane -> DoubleStream.of(plane - BESIDE * side, plane + BESIDE * side))
                .filter(at -> at > 0 && at < side)
                .sorted()
                .distinct();
    }

    private static double permittivity(SolidShapes shapes, double[] point) {
        return shapes.at(point[0], point[1], point[2]) instanceof IsotropicDielectric medium
                ? medium.permittivity()
                : 1;
    }
}
