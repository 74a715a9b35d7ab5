package org.wavewright.solver.cavity.internal.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.product.Products;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.resonance.CostForecast;
import org.wavewright.solver.cavity.internal.resonance.ModeField;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmResult;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.resonance.TlmSolver;
import org.wavewright.solver.cavity.internal.resonance.Wanted;

/**
 * A box a by b by c with bare fins whose slot changes from d1 to d2 at z = c/2, all in metres: the sixth cavity of
 * Hoefer and Ros (1979).
 */
public record FinStep(double a, double b, double c, double d1, double d2) {
    /** The step lowers both resonances, so a little above TE102 of the wider line is high enough to look. */
    private static final double BAND_MARGIN = 1.02;

    /** The errors of the elements take the lines as exact. */
    private static final double LINE_TOLERANCE = 2e-5;

    /**
     * The step as its two resonances see it.
     *
     * @param uncertainty of each element, from the estimated errors of the two frequencies
     */
    public record Solution(
            AirLine first,
            AirLine second,
            Resonance te101,
            Resonance te102,
            StepCircuit circuit,
            StepCircuit uncertainty,
            List<String> warnings) {}

    public SolidShapes shapes() {
        var fins = new ArrayList<>(section(d1).bodies(new Span(0, c / 2), Metal.PERFECT, 0));
        fins.addAll(section(d2).bodies(new Span(c / 2, c), Metal.PERFECT, 0));
        return SolidShapes.inMetalBox(a, b, c, fins);
    }

    /** Finds the two resonances by TLM, with the settings that a function gives for a band, and fits the circuit. */
    public Solution solve(Function<Wanted, TlmSettings> settings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 50);
        AirLine first = line(d1, progress.split(1));
        AirLine second = line(d2, progress.split(1));
        double top = Math.hypot(Math.max(first.cutoff(), second.cutoff()), PhysicalConstants.SPEED_OF_LIGHT / c);
        TlmResult result =
                TlmSolver.solve(quarter(), settings.apply(Wanted.upTo(BAND_MARGIN * top)), progress.split(48));
        Resonance te101 = mostLike(result, 1);
        Resonance te102 = mostLike(result, 2);
        if (te102.frequency() <= te101.frequency()) {
            throw new NoSolutionException("TE101 and TE102 cannot be told apart in this cavity; shorten it");
        }
        double lower = te101.frequency();
        double upper = te102.frequency();
        var circuit = StepCircuit.fit(first, second, c / 2, lower, upper);
        var byLower = StepCircuit.fit(first, second, c / 2, lower * (1 + te101.error()), upper);
        var byUpper = StepCircuit.fit(first, second, c / 2, lower, upper * (1 + te102.error()));
        var uncertainty = new StepCircuit(
                Math.abs(byLower.capacitance() - circuit.capacitance())
                        + Math.abs(byUpper.capacitance() - circuit.capacitance()),
                Math.abs(byLower.inductance() - circuit.inductance())
                        + Math.abs(byUpper.inductance() - circuit.inductance()));
        return new Solution(first, second, te101, te102, circuit, uncertainty, result.warnings());
    }

    /** Says how long {@link #solve} will take and why, if that is long. */
    public Optional<String> costNotice(Function<Wanted, TlmSettings> settings) {
        // Fins only lower the cutoff from that of the empty guide.
        double top = PhysicalConstants.SPEED_OF_LIGHT * Math.hypot(1 / (2 * a), 1 / c);
        return CostForecast.notice(quarter(), settings.apply(Wanted.upTo(BAND_MARGIN * top)));
    }

    private AirLine line(double slot, IProgressMonitor monitor) {
        // Fins only lower the cutoff, so this is above it.
        double frequency = PhysicalConstants.SPEED_OF_LIGHT / a;
        GuideModes.Mode mode = Products.guideModes(section(slot).shapes(Metal.PERFECT, 0), "spectral-domain")
                .solve(new GuideModes.Request(new double[] {frequency}, 1), LINE_TOLERANCE, monitor)
                .modes()
                .get(0);
        double impedance = mode.points().get(0).impedance().orElseThrow();
        return new AirLine(mode.cutoff(), impedance * Math.sqrt(1 - Math.pow(mode.cutoff() / frequency, 2)));
    }

    private FinLineSection section(double slot) {
        return new FinLineSection(FinType.UNILATERAL, a, b, slot, 0, IsotropicDielectric.VACUUM);
    }

    /** Returns the part below x = a/2 and y = b/2, with the walls that the slot's mode has there. */
    private Cavity quarter() {
        List<Brick> lowerFins = Cavity.of(shapes()).metals().stream()
                .filter(fin -> fin.y().high() < b / 2)
                .toList();
        return new Cavity(a / 2, b / 2, c, List.of(), lowerFins, Walls.METAL.withHigh(0, Boundary.MAGNETIC));
    }

    private Resonance mostLike(TlmResult result, int halfWaves) {
        return result.resonances().stream()
                .max(Comparator.comparingDouble(mode -> likeness(mode.field(), halfWaves)))
                .orElseThrow(() -> new NoSolutionException("the cavity has no resonance of the slot's mode"));
    }

    /**
     * Measures how much a field is the slot's mode with some half-waves along z. The voltage across a narrow slot tells
     * that mode from TE30; with a wide slot, the overlap with TE10 of the empty box does.
     */
    private double likeness(ModeField field, int halfWaves) {
        double[] xs = field.lines(0);
        double[] ys = field.lines(1);
        double[] zs = field.lines(2);
        double overlap = 0;
        double voltage = 0;
        double energy = 0;
        for (int i = 1; i < xs.length; i++) {
            for (int j = 1; j < ys.length; j++) {
                for (int k = 1; k < zs.length; k++) {
                    double x = (xs[i - 1] + xs[i]) / 2;
                    double z = (zs[k - 1] + zs[k]) / 2;
                    double volume = (xs[i] - xs[i - 1]) * (ys[j] - ys[j - 1]) * (zs[k] - zs[k - 1]);
                    double[] e = field.at(x, (ys[j - 1] + ys[j]) / 2, z);
                    double standing = volume * e[1] * Math.sin(halfWaves * Math.PI * z / c);
                    overlap += standing * Math.sin(Math.PI * x / a);
                    voltage += i == xs.length - 1 ? standing / (xs[i] - xs[i - 1]) : 0;
                    energy += volume * (e[0] * e[0] + e[1] * e[1] + e[2] * e[2]);
                }
            }
        }
        return Math.abs(overlap * voltage) / energy;
    }
}
