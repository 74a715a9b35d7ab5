package org.wavewright.solver.planar.internal.between;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.block.NetworkViews;
import org.wavewright.core.block.Sweeps;
import org.wavewright.core.block.Terminations;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Figure;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Analysis;
import org.wavewright.model.Structure;
import org.wavewright.model.Sweep;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.planar.PlanarPackage;
import org.wavewright.model.planar.PlanarSettings;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.References;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.basis.CurrentFacets;
import org.wavewright.solver.planar.internal.fill.Mirror;
import org.wavewright.solver.planar.internal.network.LayoutProblem;
import org.wavewright.solver.planar.internal.network.LayoutSweep;

/** The S-parameters of a finite structure, as an analysis asks for them. */
public final class PortsRun implements Computation {
    static final double USUAL_TOLERANCE = 0.02;
    static final double LOOSEST_TOLERANCE = 0.2;
    private static final double TIGHTEST_TOLERANCE = 2e-4;

    private final LayoutProblem problem;
    private final double[] frequencies;
    private final double tolerance;
    private final OptionalDouble currentFrequency;
    private final References references;
    private final NetworkViews views;
    private final List<String> notes;

    /**
     * @param notes warnings about the input
     * @throws DesignException if the input is wrong
     */
    public PortsRun(Analysis analysis, Values values, List<String> notes) {
        this.notes = notes;
        Structure structure = values.target(analysis, Literals.ANALYSIS__STRUCTURE, Structure.class);
        Sweep sweep = analysis.getSweep();
        if (sweep == null) {
            throw DesignException.at(analysis, null, "S-parameters need a sweep of frequencies; add one");
        }
        frequencies = Sweeps.frequencies(sweep, values);
        tolerance = tolerance(analysis, values);
        currentFrequency = analysis.getSettings() instanceof PlanarSettings settings
                ? values.find(settings, PlanarPackage.Literals.PLANAR_SETTINGS__CURRENT_FREQUENCY)
                : OptionalDouble.empty();
        double plotted = currentFrequency.orElse(frequencies[0]);
        PlanarShapes shapes = shapesOf(structure, values);
        try {
            problem = LayoutProblem.of(
                    shapes, Math.min(frequencies[0], plotted), Math.max(frequencies[frequencies.length - 1], plotted));
        } catch (IllegalArgumentException unfit) {
            throw DesignException.at(structure, null, String.valueOf(unfit.getMessage()));
        }
        references = Terminations.references(structure, shapes.ports().size(), values);
        views = NetworkViews.of(analysis, shapes.ports().size(), values);
    }

    static PlanarShapes shapesOf(Structure structure, Values values) {
        if (!(StructureShapes.of(structure, values) instanceof PlanarShapes shapes)) {
            throw DesignException.at(
                    structure, null, "the full-wave method needs layers that are the same across the whole line");
        }
        if (shapes.z().low() == Boundary.PERIODIC) {
            throw DesignException.at(structure, null, "it has no ends, and so no S-parameters");
        }
        return shapes;
    }

    private static double tolerance(Analysis analysis, Values values) {
        double tolerance = values.find(analysis, Literals.ANALYSIS__TOLERANCE).orElse(USUAL_TOLERANCE);
        if (tolerance < TIGHTEST_TOLERANCE * (1 - 1e-9)) {
            throw DesignException.at(
                    analysis,
                    Literals.ANALYSIS__TOLERANCE,
                    "between ports the tolerance must be at least " + Notation.number(100 * TIGHTEST_TOLERANCE, 2)
                            + " % of the incident wave, but is " + Notation.number(100 * tolerance, 3) + " %");
        }
        return Math.min(tolerance, LOOSEST_TOLERANCE);
    }

    @Override
    public boolean isQuick() {
        return problem.cost(frequencies.length, tolerance).isQuick();
    }

    @Override
    public Optional<String> costNotice() {
        return problem.cost(frequencies.length, tolerance).notice();
    }

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 20);
        var sweep = new LayoutSweep(problem, frequencies, tolerance, progress.split(18));
        Network network = sweep.network(frequencies, progress.split(1)).renormalized(references);
        Result.Builder result = Result.builder(sweep.error())
                .warnings(notes)
                .warnings(sweep.warnings())
                .omissions(problem.omissions());
        views.addSampledTo(result, network, references);
        addFeeds(result, sweep);
        result.figure(new Figure("unknowns", "Unknowns", sweep.basis().size(), ""))
                .figure(new Figure("solved_frequencies", "Frequencies solved", sweep.solutions(), ""));
        if (currentFrequency.isPresent()) {
            double frequency = currentFrequency.getAsDouble();
            CurrentFacets.plots(
                            sweep.basis(),
                            sweep.currents(frequency, progress.split(1)),
                            0,
                            copies(problem.layout().mirror()),
                            "Current at " + Notation.format(frequency, "Hz", 4) + ", for 1 V arriving at port 1")
                    .forEach(result::plot);
        }
        return result.build();
    }

    private static List<CurrentFacets.Copy> copies(Mirror mirror) {
        return mirror.copies() == 1
                ? List.of(CurrentFacets.Copy.ONLY)
                : List.of(CurrentFacets.Copy.ONLY, new CurrentFacets.Copy(-1, mirror.reflect(0), 0, Complex.ONE));
    }

    private void addFeeds(Result.Builder result, LayoutSweep sweep) {
        List<GeometricPort> ports = problem.layout().shapes().ports();
        if (ports.stream().noneMatch(GeometricPort.Edge.class::isInstance)) {
            return;
        }
        Table.Builder table = Table.builder(
                "feeds",
                "Feed lines",
                Column.number("port", "Port", "").asKey(),
                Column.number("frequency_hz", "Frequency", "Hz").asKey(),
                Column.number("z0_ohm", "Impedance", "ohm"),
                Column.number("eps_eff", "Effective permittivity", ""),
                Column.number("loss_db_per_m", "Loss", "dB/m"));
        for (int port = 0; port < ports.size(); port++) {
            if (ports.get(port) instanceof GeometricPort.Edge) {
                List<LayoutSweep.Line> lines = sweep.feed(port, frequencies, new NullProgressMonitor());
                for (int point = 0; point < frequencies.length; point++) {
                    Phasor index = Phasor.of(lines.get(point).permittivity()).sqrt();
                    double nepers = Math.max(0, -index.im()) * 2 * Math.PI * frequencies[point] / SPEED_OF_LIGHT;
                    table.numbers(
                            port + 1,
                            frequencies[point],
                            lines.get(point).impedance().getReal(),
                            index.re() * index.re(),
                            nepers * PhysicalConstants.DECIBELS_PER_NEPER);
                }
            }
        }
        result.table(table.build());
    }
}
