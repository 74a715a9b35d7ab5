package org.wavewright.ui.results.harness;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.plot.Axis;
import org.wavewright.core.plot.LinePlot;
import org.wavewright.core.plot.MapPlot;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.SmithPlot;
import org.wavewright.core.plot.Trace;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.WavePackage;
import org.wavewright.model.values.Values;

/** A solver of meander lines, installed for one test, that does what the test says and answers with the strip width. */
public final class ScriptedSolver implements Solver, AutoCloseable {
    public static final String DESIGN = """
            <wave:Design xmlns:wave="urn:wavewright:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="Test">
              <parameter name="w" value="1 mm"/>
              <parameter name="unused" value="1"/>
              <dielectric name="substrate" permittivity="6.5"/>
              <structure xsi:type="wave:MeanderLine" name="line" substrate="substrate" stripWidth="w" gap="1 mm"
                  stripLength="14 mm" substrateHeight="1.5 mm" topHeight="4 mm"/>
              <analysis name="scripted" structure="line" method="scripted"/>
            </wave:Design>
            """;

    /** Beyond this width it announces its cost. */
    private static final double WIDE = 5e-3;

    /** The widths for which it has been started. */
    public final List<Double> started = new CopyOnWriteArrayList<>();

    private final String method;
    private final boolean quick;
    private final Consumer<IProgressMonitor> work;
    private final ServiceRegistration<Solver> registration;

    public ScriptedSolver(boolean quick, Consumer<IProgressMonitor> work) {
        this("scripted", quick, work);
    }

    public ScriptedSolver(String method, boolean quick, Consumer<IProgressMonitor> work) {
        this.method = method;
        this.quick = quick;
        this.work = work;
        registration =
                FrameworkUtil.getBundle(Design.class).getBundleContext().registerService(Solver.class, this, null);
    }

    @Override
    public void close() {
        registration.unregister();
    }

    @Override
    public EClass structureType() {
        return WavePackage.Literals.MEANDER_LINE;
    }

    @Override
    public String method() {
        return method;
    }

    @Override
    public String title() {
        return "Scripted";
    }

    @Override
    public String source() {
        return "";
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        double width = values.get(analysis.getStructure(), WavePackage.Literals.MEANDER_LINE__STRIP_WIDTH);
        return new Computation() {
            @Override
            public Result run(IProgressMonitor monitor) {
                started.add(width);
                work.accept(monitor);
                return resultFor(width);
            }

            @Override
            public boolean isQuick() {
                return quick;
            }

            @Override
            public Optional<String> costNotice() {
                return width > WIDE ? Optional.of("an hour, since the strip is wide") : Optional.empty();
            }
        };
    }

    /** Two straight lines, a circle's quarter on a Smith chart, a map of x + y, and 2 A/m along x. */
    public static Result resultFor(double width) {
        Table table = Table.builder(
                        "lines",
                        "Lines",
                        Column.number("frequency_hz", "Frequency", "Hz").asKey(),
                        Column.number("rising_m", "Rising", "m"),
                        Column.number("falling_m", "Falling", "m"),
                        Column.text("note", "Note"))
                .row(1e9, width, 10 * width, "=1+1")
                .row(2e9, 2 * width, null, "b")
                .row(3e9, 3 * width, 9 * width, "a")
                .build();
        Table reflection = Table.builder(
                        "s",
                        "S",
                        Column.number("frequency_hz", "Frequency", "Hz").asKey(),
                        Column.number("re", "Re", ""),
                        Column.number("im", "Im", ""))
                .numbers(1e9, 0.5, 0)
                .numbers(2e9, 0, 0.5)
                .build();
        double[] grid = {0, 1};
        return Result.builder(ErrorEstimate.of(0.02, "as scripted"))
                .table(table)
                .figure("width_m", "Width", width, "m")
                .warning("mind the gap")
                .plot(LinePlot.of(
                        "lines",
                        "Lines",
                        Trace.of(table, "frequency_hz", "rising_m").labelled("rising"),
                        Trace.of(table, "frequency_hz", "falling_m").labelled("falling")))
                .plot(new SmithPlot("smith", "Smith", List.of(Trace.of(reflection, "re", "im"))))
                .plot(new MapPlot(
                        "map",
                        "Map",
                        Axis.of("x", ""),
                        Axis.of("y", ""),
                        Axis.of("Sum", ""),
                        grid,
                        grid,
                        new double[][] {{0, 1}, {1, 2}},
                        List.of(),
                        List.of()))
                .plot(PhasorPlot.ofCurrent(
                        "current",
                        "Current",
                        List.of(new PhasorPlot.Facet(new double[] {0, 0, 1, 0, 1, 1, 0, 1}, 2, 0, 0, 0))))
                .build();
    }
}
