package org.wavewright.solver.planar.internal.feed;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexEigensystem;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/**
 * The quasi-TEM modes of a feed at one frequency, one for each strip. Their voltages are those that give the power with
 * the strips' currents, so an impedance here is the power-current one.
 */
public final class FeedWaves {
    private static final int MOST_STEPS = 40;
    private static final double SETTLED = 1e-10;

    /** Modes whose β² are nearer than this share are degenerate. */
    private static final double DEGENERATE = 1e-6;

    private static final double DIFFERENCE = 1e-4;

    /** The eigenvalues β² of a pencil that is condensed to the strips' currents, and all unknowns of each. */
    private record Condensed(List<Complex> squares, ComplexMatrix shapes) {}

    private final FeedSection section;
    private final SpectralKernels kernels;
    private final Phasor[] losses;
    private final double leastSquare;
    private final List<FeedMode> modes = new ArrayList<>();

    public FeedWaves(FeedSection section, SpectralKernels kernels) {
        this.section = section;
        this.kernels = kernels;
        losses = section.lossesAt(kernels.frequency());
        double[] guided = section.isWalled() ? new double[0] : kernels.surfaceWaves();
        leastSquare = guided.length > 0 ? guided[0] * guided[0] : Double.NEGATIVE_INFINITY;
        var square = new Phasor(Math.pow(kernels.largestWavenumber(), 2), 0);
        Condensed start = condense(square);
        while (modes.size() < section.strips().size()) {
            settle(square, Phasor.of(start.squares.get(modes.size())));
        }
    }

    public List<FeedMode> modes() {
        return modes;
    }

    /** Whether a mode is faster than a wave of the empty stack, to which it then loses power. That loss is left out. */
    public boolean leaks() {
        return modes.stream().anyMatch(mode -> mode.beta().times(mode.beta()).re() < 0.999 * leastSquare);
    }

    /** As [strip][mode]. */
    public ComplexMatrix currents() {
        var currents = new ComplexMatrix(modes.size(), modes.size());
        for (int m = 0; m < modes.size(); m++) {
            for (int strip = 0; strip < modes.size(); strip++) {
                Phasor current = modes.get(m).current()[strip][0];
                currents.set(strip, m, current.re(), current.im());
            }
        }
        return currents;
    }

    /** As [strip][mode]. */
    public ComplexMatrix voltages() {
        return currents().transposed().lu().solve(ComplexMatrix.identity(modes.size()));
    }

    /** A strip's entry on the diagonal of the matrix of characteristic impedances, in ohms. */
    public Phasor impedance(int strip) {
        return Phasor.of(voltages().times(voltages().transposed()).get(strip, strip));
    }

    /** A strip's β in rad/m: that of the modes, weighted by their share in it. */
    public Phasor beta(int strip) {
        ComplexMatrix voltages = voltages();
        Phasor sum = Phasor.ZERO;
        for (int m = 0; m < modes.size(); m++) {
            FeedMode mode = modes.get(m);
            sum = sum.plus(mode.beta().times(mode.current()[strip][0]).times(Phasor.of(voltages.get(strip, m))));
        }
        return sum;
    }

    /** The strips' currents for fields along them that go as exp(−jβs), per V/m. */
    ComplexMatrix admittance(Phasor beta) {
        int strips = section.strips().size();
        var drive = new ComplexMatrix(section.order(), strips);
        for (int strip = 0; strip < strips; strip++) {
            drive.set(strip, strip, 0, 2 * Math.PI * kernels.frequency());
        }
        return pencil(beta.times(beta)).whole().lu().solve(drive).block(0, 0, strips, strips);
    }

    /** Finds by the secant method the β² that gives itself back as the next mode's eigenvalue. */
    private void settle(Phasor tried, Phasor found) {
        int index = modes.size();
        Phasor last = tried;
        Phasor lastMiss = found.minus(tried);
        Phasor square = found;
        for (int step = 0; step < MOST_STEPS; step++) {
            Condensed condensed = condense(square);
            Phasor miss = Phasor.of(condensed.squares.get(index)).minus(square);
            if (miss.abs() <= SETTLED * square.abs() * (step < MOST_STEPS / 2 ? 1 : 1e4)) {
                accept(condensed, square);
                return;
            }
            Phasor next = square.minus(miss.times(square.minus(last)).over(miss.minus(lastMiss)));
            last = square;
            lastMiss = miss;
            square = next.minus(last).abs() < 4 * miss.abs() ? next : last.plus(miss);
        }
        throw new NoSolutionException("no mode of a feed was found at " + Notation.format(kernels.frequency(), "Hz", 4)
                + "; its layers may be too thick for this frequency");
    }

    /** Takes the next mode and all that are degenerate with it, orthonormal in their power. */
    private void accept(Condensed condensed, Phasor square) {
        Phasor beta = square.sqrt();
        Phasor scale = beta.times(1 / (2 * Math.PI * kernels.frequency()));
        ComplexMatrix power = slope(square).times(scale.re(), scale.im());
        var taken = new ArrayList<ComplexMatrix>();
        do {
            ComplexMatrix shape = condensed.shapes.block(0, modes.size(), section.order(), 1);
            for (ComplexMatrix other : taken) {
                shape = shape.minus(other.times(other.transposed().times(power).times(shape)));
            }
            Phasor unit = Phasor.of(shape.transposed().times(power).times(shape).get(0, 0))
                    .sqrt()
                    .inverse();
            taken.add(shape.times(unit.re(), unit.im()));
            modes.add(modeOf(beta, taken.get(taken.size() - 1)));
        } while (modes.size() < condensed.squares.size()
                && Phasor.of(condensed.squares.get(modes.size())).minus(square).abs() < DEGENERATE * square.abs());
    }

    /** ∂(jωZ)/∂β², from above, where there are no poles. */
    private ComplexMatrix slope(Phasor square) {
        double step = DIFFERENCE * square.abs();
        return pencil(square.plus(new Phasor(step, 0)))
                .whole()
                .times(4, 0)
                .minus(pencil(square.plus(new Phasor(2 * step, 0))).whole())
                .minus(pencil(square).whole().times(3, 0))
                .times(0.5 / step, 0);
    }

    private FeedMode modeOf(Phasor beta, ComplexMatrix shape) {
        var current = new Phasor[section.strips().size()][section.terms()];
        var charge = new Phasor[current.length][section.terms()];
        for (int strip = 0; strip < current.length; strip++) {
            for (int n = 0; n < section.terms(); n++) {
                current[strip][n] = Phasor.of(shape.get(section.currentAt(strip, n), 0));
                charge[strip][n] = Phasor.of(shape.get(section.chargeAt(strip, n), 0));
            }
        }
        return new FeedMode(
                beta,
                beta.re() - Math.max(kernels.vacuumWavenumber(), Math.sqrt(Math.max(0, leastSquare))),
                current,
                charge);
    }

    private Condensed condense(Phasor square) {
        FeedSection.Pencil pencil = pencil(square);
        ComplexMatrix whole = pencil.whole();
        int strips = section.strips().size();
        int rest = section.order() - strips;
        var shapes = new ComplexMatrix(section.order(), strips);
        shapes.set(0, 0, ComplexMatrix.identity(strips));
        shapes.set(
                strips,
                0,
                whole.block(strips, strips, rest, rest)
                        .lu()
                        .solve(whole.block(strips, 0, rest, strips).times(-1, 0)));
        ComplexMatrix rows = shapes.transposed();
        ComplexMatrix squares = rows.times(pencil.electric().times(shapes))
                .lu()
                .solve(rows.times(pencil.magnetic().times(shapes)));
        if (strips == 1) {
            return new Condensed(List.of(squares.get(0, 0)), shapes);
        }
        ComplexEigensystem system = ComplexEigensystem.of(squares, () -> {});
        return new Condensed(system.values(), shapes.times(system.vectors()));
    }

    private FeedSection.Pencil pencil(Phasor square) {
        return section.pencil(kernels, losses, square, leastSquare);
    }
}
