package org.wavewright.solver.section.internal.adapter;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.result.Result;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.testing.Checkout;
import org.wavewright.testing.Computed;
import org.wavewright.testing.Solve;
import org.wavewright.testing.benchmark.Figures;
import org.wavewright.testing.benchmark.Stopwatch;
import org.wavewright.testing.benchmark.Timing;

/** How long the Section engine takes once the JVM is warm, beside finite differences at the same error. */
public final class SectionBenchmark {
    private static final int POINTS = 201;

    private SectionBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        var figures = new Figures("Section engine: a rough microstrip from DC to 110 GHz at 201 frequencies, to 0.1 %");
        Timing one = Stopwatch.STANDARD.time(() -> solve(1));
        figures.time("With R, L, G, C, the loss budget, the next mode and a field map", one.wall(), 1);
        figures.time("The same, processor time", one.cpu());
        double exact = perfectPermittivity(1e-5);
        figures.atMost(
                "Error of eps_eff at 110 GHz with perfect metal",
                100 * Math.abs(perfectPermittivity(1e-3) / exact - 1),
                0.1,
                "%");
        baseline(figures, exact, one.cpu().median());
        long start = System.nanoTime();
        solve(10);
        double ten = 1e-9 * (System.nanoTime() - start);
        figures.value("Ten such strips, a width apart, one run", ten, "s");
        figures.value("Cost at ten times the conductors", ten / one.seconds(), "times");
    }

    private static Result solve(int strips) {
        try (var fresh = new Computed()) {
            return Solve.first(Solve.design("""
                    <dielectric name="board" permittivity="2.91" lossTangent="0.0017" measuredAt="10 GHz"/>
                    <conductor name="cu" conductivity="58 MS/m" roughness="1 um"/>
                    <structure xsi:type="wave:CrossSection" name="x" metal="cu">
                      <layer name="l" thickness="0.127 mm" dielectric="board"/>
                      <strip name="s" width="0.284 mm" thickness="20 um" count="%s" gap="0.284 mm" on="l"/></structure>
                    <analysis name="a" structure="x" method="full-wave"><sweep from="0 Hz" to="110 GHz" points="%s"/></analysis>
                    """.formatted(strips, POINTS)));
        }
    }

    private static double perfectPermittivity(double tolerance) {
        var stack = new LayerStack(
                List.of(new Layer("l", 0.127e-3, new IsotropicDielectric(2.91, 0))), Boundary.OPEN, Metal.PERFECT);
        var strip = new SectionShapes.Region("s", new Rectangle(0, 0.127e-3, 0.284e-3, 20e-6), Metal.PERFECT, false);
        GuideModes found = Sections.modes(SectionShapes.in(stack, List.of(strip)), 1, tolerance, 110e9);
        return Sections.permittivity(found.modes().get(0).points().get(0));
    }

    private static void baseline(Figures figures, double exact, double ours) throws InterruptedException {
        String name = "Baseline: eps_eff alone by SciPy's finite differences, on half the line with perfect metal";
        Path script = Checkout.root().resolve("tests/org.wavewright.solver.section.tests/finite_differences.py");
        String output;
        try {
            Process process = new ProcessBuilder(
                            "python3",
                            script.toString(),
                            "0.284e-3",
                            "20e-6",
                            "0.127e-3",
                            "2.91",
                            "110e9",
                            Double.toString(exact))
                    .start();
            output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
        } catch (IOException missing) {
            output = "";
        }
        Matcher found = Pattern.compile("eps_eff (\\S+)\\s+unknowns \\S+\\s+seconds (\\S+)")
                .matcher(output);
        if (!found.find()) {
            figures.note(name, "not run; it needs python3 with SciPy");
            return;
        }
        double seconds = Double.parseDouble(found.group(2));
        figures.value(name + ", one frequency", seconds, "s");
        figures.value("Its error", 100 * Math.abs(Double.parseDouble(found.group(1)) / exact - 1), "%");
        figures.value("Its processor time at all 201 frequencies, over ours", POINTS * seconds / ours, "times");
        figures.value("The same if it solved 8 and interpolated, as we do", 8 * seconds / ours, "times");
    }
}
