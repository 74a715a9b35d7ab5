package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.basis.CurrentFacets;
import org.wavewright.solver.planar.internal.basis.CurrentFacets.Copy;

/** The solved waves of a periodic layout. */
public final class PeriodicWaves {
    /** Of the phase velocity at one radian per pitch: a wave at the edge of the zone that is slower stands. */
    private static final double STANDING = 0.02;

    private static final int PITCHES_IN_A_PLOT = 6;

    private final Attempt attempt;
    private final PlanarShapes shapes;
    private final List<String> warnings;
    private final boolean isLossy;
    private final double pitch;

    PeriodicWaves(Attempt attempt, PlanarShapes shapes, List<String> warnings) {
        this.attempt = attempt;
        this.shapes = shapes;
        this.warnings = List.copyOf(warnings);
        pitch = attempt.cells.get(0).sector.pitch();
        isLossy = attempt.cells.get(0).isLossy();
    }

    /** The most in one matrix. */
    public int unknowns() {
        return attempt.cells.stream().mapToInt(cell -> cell.basis.size()).max().orElseThrow();
    }

    public Dispersion dispersion() {
        var branches = new ArrayList<Dispersion.Branch>();
        double[] phases = attempt.request.phases();
        for (Attempt.Identity branch : attempt.branches) {
            var points = new ArrayList<Dispersion.Point>();
            for (int i = 0; i < phases.length; i++) {
                double phase = phases[i];
                attempt.wave(branch, i).ifPresent(wave -> points.add(point(phase, wave.fine())));
            }
            branches.add(new Dispersion.Branch(branches.size() + 1, points));
        }
        return new Dispersion(
                pitch,
                shapes.z().span().length(),
                branches,
                ErrorEstimate.of(
                        Errors.ofFrequencies(attempt),
                        "frequencies, from their change with the order of the polynomials; " + unknowns()
                                + " unknowns"),
                OptionalDouble.of(Errors.ofImpedances(attempt)),
                Stream.concat(warnings.stream(), Caveats.warnings(attempt).stream())
                        .toList(),
                Caveats.omissions(shapes, isLossy));
    }

    private Dispersion.Point point(double phase, CellWave wave) {
        if (phase != wave.phase()) {
            return atEdge(phase, wave);
        }
        double speed = Math.abs(wave.groupVelocity());
        var harmonics = new ArrayList<Dispersion.Harmonic>();
        for (int k = 0; k < wave.fields().length; k++) {
            int order = attempt.request.harmonics().get(k);
            double beta = BeamField.kz(attempt.cells.get(0).sector, phase, order);
            double impedance = wave.fields()[k] / (2 * beta * beta * speed);
            if (Double.isFinite(impedance)) {
                harmonics.add(new Dispersion.Harmonic(order, impedance));
            }
        }
        OptionalDouble attenuation =
                isLossy && speed > 0 ? OptionalDouble.of(wave.damping() / speed) : OptionalDouble.empty();
        return new Dispersion.Point(phase, wave.frequency(), wave.groupVelocity(), attenuation, harmonics);
    }

    /** The wave was solved a little way in. From there it goes on along a line, or stands. */
    private Dispersion.Point atEdge(double phase, CellWave wave) {
        double velocity = wave.groupVelocity();
        double rise = velocity * (phase - wave.phase()) / (2 * Math.PI * pitch);
        double frequency = wave.frequency() + rise;
        if (Math.abs(velocity) < STANDING * 2 * Math.PI * wave.frequency() * pitch) {
            double fromEdge = Math.min(phase, Math.PI - phase);
            velocity = fromEdge < 1e-12 ? 0 : velocity * fromEdge / PhaseSolution.INSET;
        } else if (Math.abs(wave.frequency() - velocity * PhaseSolution.INSET / (2 * Math.PI * pitch))
                < STANDING * wave.frequency()) {
            frequency = wave.frequency() * phase / wave.phase();
        }
        return new Dispersion.Point(phase, frequency, velocity, OptionalDouble.empty(), List.of());
    }

    /**
     * The current of one wave over some cells, for a power of 1 W.
     *
     * @param frequency in hertz, to which it is to be the nearest; if none, it is that of the first branch nearest to 60°
     */
    public List<PhasorPlot> current(OptionalDouble frequency) {
        double least = Double.POSITIVE_INFINITY;
        Supplier<List<PhasorPlot>> plots = List::of;
        for (int number = 1; number <= attempt.branches.size(); number++) {
            Attempt.Identity branch = attempt.branches.get(number - 1);
            for (PhaseSolution.Refined refined : attempt.waves(branch)) {
                CellWave wave = refined.fine();
                double distance = frequency.isPresent()
                        ? Math.abs(wave.frequency() - frequency.getAsDouble())
                        : Math.PI * number + Math.abs(wave.phase() - Math.PI / 3);
                boolean travels = wave.phase() > PhaseSolution.INSET && wave.phase() < Math.PI - PhaseSolution.INSET;
                if (distance < least && travels && wave.groupVelocity() != 0) {
                    least = distance;
                    String title = "Current of branch " + number + " at " + Notation.format(wave.frequency(), "Hz", 4)
                            + " and " + Notation.number(Math.toDegrees(wave.phase()), 4) + "°, for 1 W";
                    plots = () -> current(attempt.cells.get(branch.sector()), wave, title);
                }
            }
        }
        return plots.get();
    }

    private List<PhasorPlot> current(Cell cell, CellWave wave, String title) {
        double[] amplitudes = new double[2 * wave.amplitudes()[0].length];
        Arrays.setAll(amplitudes, k -> wave.amplitudes()[k % 2][k / 2] / Math.sqrt(Math.abs(wave.groupVelocity())));
        Bounds x = cell.sector.shapes().x();
        double width = cell.width.length() * cell.sector.copies();
        var copies = new ArrayList<Copy>();
        for (int n = 0; n < PITCHES_IN_A_PLOT || n * pitch < 1.3 * width && n < 4 * PITCHES_IN_A_PLOT; n++) {
            var lag = new Complex(Math.cos(n * wave.phase()), -Math.sin(n * wave.phase()));
            boolean mirrored = cell.sector.glides() && n % 2 == 1;
            copies.add(new Copy(
                    mirrored ? -1 : 1,
                    mirrored ? 2 * cell.sector.seam().mirror().getAsDouble() : 0,
                    n * pitch,
                    lag));
            if (cell.sector.copies() == 2) {
                copies.add(
                        new Copy(-1, 2 * x.span().low(), n * pitch, x.low() == Boundary.ELECTRIC ? lag.negate() : lag));
            }
        }
        return CurrentFacets.plots(cell.basis, amplitudes, wave.phase(), copies, title);
    }
}
