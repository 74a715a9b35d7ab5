package org.wavewright.physics.line;

import org.wavewright.network.NetworkBuilder;
import org.wavewright.numerics.linear.ComplexMatrix;

/**
 * A length of coupled lossy lines, as the reflections of half of it against a reference of one.
 *
 * @param even with the middle open
 * @param odd with the middle shorted
 */
public record LineHalves(ComplexMatrix even, ComplexMatrix odd) {
    /** With half the short piece below this many radians, the terms of the series reach the rounding error. */
    private static final double SHORT = 0.25;

    private static final int TERMS = 6;

    /**
     * Solves the telegrapher's equations. A very short piece is summed as a power series and then joined to itself until it
     * has the length. Unlike admittance or chain matrices, that is stable at half a wavelength and under any loss.
     *
     * @param series impedance per metre, over the reference
     * @param shunt admittance per metre, times the reference
     * @param length in metres
     * @param checkpoint may throw to cancel
     */
    public static LineHalves of(ComplexMatrix series, ComplexMatrix shunt, double length, Runnable checkpoint) {
        double half = length / 2;
        int doublings = 0;
        for (double rate = Math.max(series.norm(), shunt.norm()); rate * half > SHORT; half /= 2) {
            doublings++;
        }
        ComplexMatrix identity = ComplexMatrix.identity(series.rows());
        LineHalves piece = shortPiece(series.times(half, 0), shunt.times(half, 0));
        for (int i = 0; i < doublings; i++) {
            checkpoint.run();
            ComplexMatrix back = piece.back();
            ComplexMatrix through = piece.through();
            piece = new LineHalves(
                    back.plus(over(through, identity.minus(back)).times(through)),
                    back.minus(over(through, identity.plus(back)).times(through)));
        }
        return piece;
    }

    /** The reflection of ports that have these voltages and currents, a column for each state. */
    public static ComplexMatrix reflection(ComplexMatrix voltage, ComplexMatrix current) {
        return over(voltage.minus(current), voltage.plus(current));
    }

    /** Sets the scattering matrix at one frequency, with the near ends first and then the far ends. */
    public void writeTo(NetworkBuilder network, int point) {
        ComplexMatrix back = back();
        ComplexMatrix through = through();
        int count = even.rows();
        for (int row = 0; row < 2 * count; row++) {
            for (int column = 0; column < 2 * count; column++) {
                ComplexMatrix part = row / count == column / count ? back : through;
                network.s(point, row, column, part.get(row % count, column % count));
            }
        }
    }

    private ComplexMatrix back() {
        return even.plus(odd).times(0.5, 0);
    }

    private ComplexMatrix through() {
        return even.minus(odd).times(0.5, 0);
    }

    private static LineHalves shortPiece(ComplexMatrix series, ComplexMatrix shunt) {
        ComplexMatrix angleSquared = series.times(shunt);
        ComplexMatrix term = ComplexMatrix.identity(series.rows());
        ComplexMatrix cosh = term;
        ComplexMatrix sinhOverAngle = term;
        for (int k = 1; k <= TERMS; k++) {
            term = term.times(angleSquared).times(1.0 / (2 * k * (2 * k - 1)), 0);
            cosh = cosh.plus(term);
            sinhOverAngle = sinhOverAngle.plus(term.times(1.0 / (2 * k + 1), 0));
        }
        return new LineHalves(
                reflection(cosh, shunt.times(sinhOverAngle)),
                reflection(sinhOverAngle.times(series), cosh.transposed()));
    }

    /** Returns the dividend times the inverse of the divisor. */
    private static ComplexMatrix over(ComplexMatrix dividend, ComplexMatrix divisor) {
        return divisor.transposed().lu().solve(dividend.transposed()).transposed();
    }
}
