package org.wavewright.solver.planar.internal.feed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.fill.Sheet;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;

/**
 * The cross-section of the strips that leave a layout on one side, solved in the spectral domain (T. Itoh and R. Mittra,
 * IEEE Trans. MTT-21, 1973). Its unknowns are the strips' currents, then the other terms of those, then the other terms of
 * their charges. Threads may share it.
 */
public final class FeedSection {
    /** jωZ = β² electric − magnetic. Both depend only weakly on β. */
    record Pencil(ComplexMatrix electric, ComplexMatrix magnetic, Phasor betaSquared) {
        ComplexMatrix whole() {
            return electric.times(betaSquared.re(), betaSquared.im()).minus(magnetic);
        }
    }

    private static final double[][] GAUSS = GaussLegendre.onUnitInterval(40);

    private final List<Strip> strips;
    private final List<Sheet> sheets;
    private final boolean walled;
    private final int terms;
    private final FeedSpectrum spectrum;

    /** The integrals of the squares of the currents along and across, as [strip][0 or 1][m × terms + n]. */
    private final double[][][] squares;

    /**
     * @param sheets the metal of each strip
     * @param walls to the left and right, if there are any
     * @param highest the kernels at the top of the band
     */
    public FeedSection(List<Strip> strips, List<Sheet> sheets, Optional<Span> walls, SpectralKernels highest) {
        this.strips = List.copyOf(strips);
        this.sheets = List.copyOf(sheets);
        walled = walls.isPresent();
        terms = termsFor(strips, highest.medium());
        spectrum = new FeedSpectrum(strips, terms, walls, highest.medium(), highest.largestWavenumber());
        squares = new double[strips.size()][][];
        Arrays.setAll(squares, s -> squaresOf(strips.get(s), sheets.get(s).stop()));
    }

    private static int termsFor(List<Strip> strips, LayeredMedium medium) {
        double slender = 0;
        for (Strip strip : strips) {
            double nearest = 2 * medium.shortestDistance();
            for (Strip other : strips) {
                nearest = other == strip ? nearest : Math.min(nearest, strip.distanceTo(other));
            }
            slender = Math.max(slender, strip.halfWidth() / nearest);
        }
        return 5 + 2 * (int) Math.min(4, Math.sqrt(slender));
    }

    /** In τ with θ = 2 atan(exp τ), since dθ / sin θ = dτ. */
    private double[][] squaresOf(Strip strip, double stop) {
        double half = strip.halfWidth();
        double reach = -Math.log(Math.tan(Math.acos(1 - Math.min(stop / half, 0.02)) / 2));
        double[][] sums = new double[2][terms * terms];
        for (int point = 0; point < GAUSS[0].length && stop > 0; point++) {
            double angle = 2 * Math.atan(Math.exp(-reach * GAUSS[0][point]));
            double weight = 2 * reach * GAUSS[1][point] / (Math.PI * Math.PI);
            double sine = Math.sin(angle);
            for (int m = 0; m < terms; m++) {
                for (int n = m % 2; n < terms; n += 2) {
                    sums[0][m * terms + n] += weight / half * Math.cos(m * angle) * Math.cos(n * angle);
                    sums[1][m * terms + n] += m * n == 0
                            ? 0
                            : weight * half * sine * sine * Math.sin(m * angle) * Math.sin(n * angle) / (m * n);
                }
            }
        }
        return sums;
    }

    public List<Strip> strips() {
        return strips;
    }

    /** How many functions each strip has across it. */
    public int terms() {
        return terms;
    }

    boolean isWalled() {
        return walled;
    }

    int order() {
        return strips.size() * (2 * terms - 1);
    }

    int currentAt(int strip, int n) {
        return n == 0 ? strip : strips.size() + strip * (terms - 1) + n - 1;
    }

    int chargeAt(int strip, int n) {
        return n == 0 ? strip : currentAt(strip, n) + strips.size() * (terms - 1);
    }

    /** jωZs of each strip. */
    Phasor[] lossesAt(double frequency) {
        return sheets.stream()
                .map(sheet -> sheet.impedance(frequency).timesJ(2 * Math.PI * frequency))
                .toArray(Phasor[]::new);
    }

    /** @param leastSquare below which the real part of β² is not taken in the kernels */
    Pencil pencil(SpectralKernels kernels, Phasor[] losses, Phasor betaSquared, double leastSquare) {
        LayeredMedium medium = kernels.medium();
        double[][] values = new double[spectrum.wavenumbers.length][2 * medium.size()];
        for (int node = 0; node < values.length; node++) {
            double kx = spectrum.wavenumbers[node];
            kernels.evaluate(kx * kx + Math.max(leastSquare, betaSquared.re()), betaSquared.im(), values[node]);
        }
        double omegaSquared = Math.pow(2 * Math.PI * kernels.frequency(), 2);
        var pencil = new Pencil(new ComplexMatrix(order(), order()), new ComplexMatrix(order(), order()), betaSquared);
        int size = strips.size() * terms;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                int a = row / terms;
                int b = column / terms;
                int vector = medium.vector(strips.get(a).level(), strips.get(b).level());
                int scalar = medium.scalar(strips.get(a).level(), strips.get(b).level());
                int entry = row * size + column;
                Phasor along = sum(spectrum.along, entry, values, vector).times(omegaSquared);
                Phasor across = sum(spectrum.across, entry, values, vector).times(-omegaSquared);
                if (a == b) {
                    int own = row % terms * terms + column % terms;
                    along = along.minus(losses[a].times(squares[a][0][own]));
                    across = across.plus(losses[a].times(squares[a][1][own]));
                }
                Phasor potential = sum(spectrum.along, entry, values, scalar);
                add(pencil, row, column, along, across, potential);
                if (column < row) {
                    add(pencil, column, row, along, across, potential);
                }
            }
        }
        return pencil;
    }

    /** The current across is the integral of charge less current along. */
    private void add(Pencil pencil, int row, int column, Phasor along, Phasor across, Phasor potential) {
        int[] rows = {currentAt(row / terms, row % terms), chargeAt(row / terms, row % terms)};
        int[] columns = {currentAt(column / terms, column % terms), chargeAt(column / terms, column % terms)};
        pencil.magnetic.add(rows[0], columns[0], along.re(), along.im());
        pencil.electric.add(rows[1], columns[1], potential.re(), potential.im());
        for (int k = 0; k < 4; k++) {
            int sign = k / 2 == k % 2 ? 1 : -1;
            pencil.electric.add(rows[k / 2], columns[k % 2], sign * across.re(), sign * across.im());
        }
    }

    private static Phasor sum(double[][] weights, int entry, double[][] values, int kernel) {
        double re = 0;
        double im = 0;
        for (int node = 0; node < values.length; node++) {
            re += weights[node][entry] * values[node][2 * kernel];
            im += weights[node][entry] * values[node][2 * kernel + 1];
        }
        return new Phasor(re, im);
    }
}
