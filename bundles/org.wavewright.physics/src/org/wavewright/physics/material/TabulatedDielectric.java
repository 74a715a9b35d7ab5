package org.wavewright.physics.material;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A causal, passive dielectric that is fitted to a table. Beyond the table it goes on as a {@link WidebandDielectric}.
 *
 * @param optical the permittivity above all relaxations
 * @param nominal the values of the first row
 */
public record TabulatedDielectric(double optical, List<Term> terms, IsotropicDielectric nominal)
        implements DispersiveDielectric {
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
     * The nearest causal dielectric. It misses a table that is not itself causal.
     *
     * @throws IllegalArgumentException if there is no point
     */
    public static TabulatedDielectric fit(List<Point> points) {
        return RelaxationFit.of(points);
    }

    @Override
    public Complex valueAt(double frequency) {
        Complex sum = new Complex(optical);
        for (Term term : terms) {
            sum = sum.add(term.band.response(frequency).multiply(term.strength));
        }
        return sum;
    }
}
