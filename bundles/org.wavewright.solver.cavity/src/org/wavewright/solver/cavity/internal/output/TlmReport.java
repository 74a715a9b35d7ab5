package org.wavewright.solver.cavity.internal.output;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmResult;
import org.wavewright.solver.cavity.internal.resonance.Wanted;
import org.wavewright.solver.cavity.internal.tlm.TimeStep;

/** The tables and plots of a TLM solution. */
public final class TlmReport {
    /** A component with less than this share of the squared field is not listed. */
    private static final double MINOR_COMPONENT = 0.02;

    private static final double SPECTRUM_FLOOR_DB = -60;

    private static final List<Direction> NORMALS = List.of(Direction.Z, Direction.Y, Direction.X);

    private TlmReport() {}

    public static Result of(SolidShapes shapes, Wanted wanted, TlmResult solution) {
        var estimate = ErrorEstimate.of(
                solution.error(),
                "in frequency, by extrapolation over " + solution.meshes().size() + " meshes");
        Table convergence = convergence(solution);
        Result.Builder result = ModeTables.result(resonances(solution), wanted, estimate, "TLM")
                .table(meshes(solution))
                .table(convergence)
                .omissions(ModeTables.omissions(Cavity.of(shapes)))
                .warnings(solution.warnings());
        if (!solution.resonances().isEmpty()) {
            Trace trace = Trace.of(convergence, "smallest_cell_m", "offset_percent")
                    .groupedBy("mode")
                    .styled(Trace.Style.LINE_AND_MARKERS);
            result.plot(spectrum(solution))
                    .plot(LinePlot.of("convergence", "Convergence of each mode", trace)
                            .withX(Axis.of("Smallest cell", "m").from(0)));
        }
        for (Direction normal : NORMALS) {
            result.plot(Slices.mesh(shapes, solution, normal));
        }
        for (int n = 0; n < solution.resonances().size(); n++) {
            for (Direction normal : NORMALS) {
                result.plot(Slices.field(shapes, n + 1, solution.resonances().get(n), normal));
            }
        }
        return result.build();
    }

    private static Table resonances(TlmResult solution) {
        Table.Builder table = ModeTables.start(
                Column.number("error_hz", "Estimated error", "Hz"),
                ModeTables.QUALITY,
                Column.text("symmetry", "Mirror walls"),
                Column.text("polarisation", "Electric field"),
                ModeTables.QUALITY_ERROR);
        int rank = 1;
        for (Resonance mode : solution.resonances()) {
            table.row(
                    rank++,
                    mode.frequency(),
                    mode.error() * mode.frequency(),
                    mode.qualityFactor(),
                    mode.symmetry(),
                    polarisation(mode),
                    ModeTables.errorOf(mode.qualityFactor(), mode.qualityError()));
        }
        return table.build();
    }

    /** Lists the components of the field, strongest first. */
    private static String polarisation(Resonance mode) {
        double[] shares = mode.field().componentShares();
        return Stream.of(0, 1, 2)
                .filter(axis -> shares[axis] > MINOR_COMPONENT)
                .sorted(Comparator.comparingDouble(axis -> -shares[axis]))
                .map(axis -> "E" + "xyz".charAt(axis))
                .collect(Collectors.joining(" "));
    }

    private static Table meshes(TlmResult solution) {
        Table.Builder table = Table.builder(
                "meshes",
                "Meshes of the part below the mirror planes",
                Column.integer("mesh", "Mesh").asKey(),
                Column.integer("cells_x", "Along x"),
                Column.integer("cells_y", "Along y"),
                Column.integer("cells_z", "Along z"),
                Column.integer("cells", "Cells"),
                Column.number("smallest_cell_m", "Smallest cell", "m"),
                Column.number("time_step_s", "Time step", "s"));
        int number = 1;
        for (Mesh mesh : solution.meshes()) {
            table.numbers(
                    number++,
                    mesh.axis(0).cells(),
                    mesh.axis(1).cells(),
                    mesh.axis(2).cells(),
                    mesh.cells(),
                    mesh.smallestCell(),
                    TimeStep.of(mesh).seconds());
        }
        return table.build();
    }

    private static Table convergence(TlmResult solution) {
        Table.Builder table = Table.builder(
                "convergence",
                "Frequencies before extrapolation",
                ModeTables.MODE,
                Column.integer("mesh", "Mesh").asKey(),
                Column.number("smallest_cell_m", "Smallest cell", "m"),
                ModeTables.FREQUENCY,
                Column.number("offset_percent", "Offset from the limit", "%"));
        for (int n = 0; n < solution.resonances().size(); n++) {
            Resonance mode = solution.resonances().get(n);
            for (int mesh = 0; mesh < mode.onMeshes().size(); mesh++) {
                double frequency = mode.onMeshes().get(mesh);
                table.numbers(
                        n + 1,
                        mesh + 1,
                        solution.meshes().get(mesh).smallestCell(),
                        frequency,
                        100 * (frequency / mode.frequency() - 1));
            }
        }
        return table.build();
    }

    private static LinePlot spectrum(TlmResult solution) {
        Column level = Column.number("level_db", "Level", "dB");
        Table.Builder curves = Table.builder(
                "spectrum", "Spectrum", Column.text("symmetry", "Mirror walls"), ModeTables.FREQUENCY, level);
        for (TlmResult.Spectrum spectrum : solution.spectra()) {
            double[] power = spectrum.power();
            double peak = Arrays.stream(power).max().orElseThrow();
            String label = solution.mirrorAxes().isEmpty() ? "Fourier transform" : "Fourier, " + spectrum.symmetry();
            for (int n = 0; n < power.length; n++) {
                double decibels = 10 * Math.log10(Math.max(power[n] / peak, Double.MIN_NORMAL));
                curves.row(label, spectrum.top() * n / (power.length - 1), Math.max(SPECTRUM_FLOOR_DB, decibels));
            }
        }
        Table.Builder lines = Table.builder("lines", "Resonances", ModeTables.FREQUENCY, level);
        solution.resonances().forEach(mode -> lines.numbers(mode.frequency(), 0));
        return LinePlot.of(
                "spectrum",
                "Spectrum of the probes, and the resonances found in it",
                Trace.of(curves.build(), "frequency_hz", "level_db").groupedBy("symmetry"),
                Trace.of(lines.build(), "frequency_hz", "level_db")
                        .labelled("Harmonic inversion")
                        .styled(Trace.Style.MARKERS));
    }
}
