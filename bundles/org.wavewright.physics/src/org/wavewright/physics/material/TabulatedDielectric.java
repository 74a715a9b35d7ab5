package org.wavewright.physics.material;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A causal, passive dielectric that is fitted to a table. Beyond the table it goes on as a {@link WidebandDielectric}.
 *
 * @param optical the permittivity above all relaxations
 * @param statedAt in hertz: where {@link #nominal} is taken
 */
public record TabulatedDielectric(double optical, List<Term> terms, double statedAt) implements DispersiveDielectric {
    /**
     * A row of the table.
     *
     * @param frequency in hertz
     */
    public record Point(double frequency, double permittivity, double lossTangent) {
        public Point {
            Require.positive("frequency (Hz)", frequency);
            Require.atLeast("relative permittivity", permittivity, 1);
            Require.atLeast("loss tangent", lossTangent, 0);
        }
    }

    /** A band's response times a strength, which is not negative. */
    public record Term(RelaxationBand band, double strength) {}

    public TabulatedDielectric {
        terms = List.copyOf(terms);
    }

    /**
     * The nearest causal dielectric, stated at the table's middle row. It misses a table that is not itself causal.
     *
     * @throws IllegalArgumentException if there is no point
     */
    public static TabulatedDielectric fit(List<Point> points) {
        return RelaxationFit.of(points);
    }

    public TabulatedDielectric withStatedAt(double frequency) {
        return new TabulatedDielectric(optical, terms, frequency);
    }

    @Override
    public Complex valueAt(double frequency) {
        Complex sum = new Complex(optical);
        for (Term term : terms) {
            sum = sum.add(term.band.response(frequency).multiply(term.strength));
        }
        return sum;
    }

    @Override
    public IsotropicDielectric nominal() {
        Complex value = valueAt(statedAt);
        return new IsotropicDielectric(value.getReal(), Math.abs(value.getImaginary()) / value.getReal());
    }
}
