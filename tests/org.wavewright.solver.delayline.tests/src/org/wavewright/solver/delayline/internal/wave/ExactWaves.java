package org.wavewright.solver.delayline.internal.wave;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;

/**
 * A second method for a few sections in air: the characteristic function in its expanded form, multiplied out into a
 * polynomial in 70 digits, and all its roots by the iteration of Durand and Kerner.
 */
final class ExactWaves {
    private static final MathContext DIGITS = new MathContext(70);
    private static final Big ZERO = Big.of(0, 0);
    private static final Big ONE = Big.of(1, 0);

    /** @param theta decays, and has a real part within pi/2 of zero; without loss its sign is open */
    record Root(Complex theta, Complex impedance) {}

    private record Big(BigDecimal re, BigDecimal im) {
        static Big of(double re, double im) {
            return new Big(new BigDecimal(re), new BigDecimal(im));
        }

        Big plus(Big other) {
            return new Big(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
        }

        Big minus(Big other) {
            return plus(new Big(other.re.negate(), other.im.negate()));
        }

        Big times(Big other) {
            return new Big(
                    re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
                    re.multiply(other.im).add(im.multiply(other.re), DIGITS));
        }

        Big over(Big other) {
            BigDecimal norm = other.re.multiply(other.re).add(other.im.multiply(other.im), DIGITS);
            return times(
                    new Big(other.re.divide(norm, DIGITS), other.im.negate().divide(norm, DIGITS)));
        }

        Complex rounded() {
            return new Complex(re.doubleValue(), im.doubleValue());
        }
    }

    /** In x = cos theta, from the constant term up. */
    private record Polynomial(Big... terms) {
        Polynomial plus(Polynomial other) {
            return new Polynomial(IntStream.range(0, Math.max(terms.length, other.terms.length))
                    .mapToObj(i -> term(i).plus(other.term(i)))
                    .toArray(Big[]::new));
        }

        Polynomial times(Polynomial other) {
            Big[] product = new Big[terms.length + other.terms.length - 1];
            Arrays.fill(product, ZERO);
            for (int i = 0; i < terms.length; i++) {
                for (int j = 0; j < other.terms.length; j++) {
                    product[i + j] = product[i + j].plus(terms[i].times(other.terms[j]));
                }
            }
            return new Polynomial(product);
        }

        /** For theta + pi. */
        Polynomial shifted() {
            return new Polynomial(IntStream.range(0, terms.length)
                    .mapToObj(i -> i % 2 == 0 ? terms[i] : ZERO.minus(terms[i]))
                    .toArray(Big[]::new));
        }

        Big term(int power) {
            return power < terms.length ? terms[power] : ZERO;
        }

        Big at(Big x) {
            Big sum = ZERO;
            for (int i = terms.length - 1; i >= 0; i--) {
                sum = sum.times(x).plus(terms[i]);
            }
            return sum;
        }
    }

    private ExactWaves() {}

    /** Returns all roots by rising attenuation. Every section must couple, and none as much as its neighbour. */
    static List<Root> of(SectionedLine line, double frequency) {
        var one = new Polynomial(ONE);
        Polynomial[] link = {one, new Polynomial(Big.of(line.linkResistance() / 2, 0)), new Polynomial(ZERO), one};
        var s = new Polynomial(Big.of(0.5, 0), Big.of(-0.5, 0));
        Polynomial k = s.shifted();
        Polynomial[] chain = link;
        Polynomial scale = one;
        for (LineSection section : line.sections()) {
            Polynomial y = k.times(new Polynomial(Big.of(1 / section.inPhase().impedance(), 0)))
                    .plus(s.times(new Polynomial(Big.of(1 / section.antiphase().impedance(), 0))));
            // From the tangent of half the angle, the squares of cosine and sine add to one in all digits.
            Big tan = Big.of(Math.tan(Math.PI * frequency * section.length() / PhysicalConstants.SPEED_OF_LIGHT), 0);
            Big norm = ONE.plus(tan.times(tan));
            Polynomial cos = y.times(new Polynomial(ONE.minus(tan.times(tan)).over(norm)));
            var sin = new Polynomial(Big.of(0, 2).times(tan).over(norm));
            chain = product(chain, new Polynomial[] {cos, sin, sin.times(y).times(y), cos});
            scale = scale.times(y);
        }
        chain = product(chain, link);
        Polynomial half = s.times(k)
                .times(chain[0].times(chain[3].shifted()))
                .plus(s.times(s).times(chain[1]).times(chain[2].shifted()));
        Polynomial whole = half.plus(half.shifted())
                .plus(s.times(k).times(scale).times(scale.shifted()).times(new Polynomial(Big.of(2, 0))));
        List<Root> roots = new ArrayList<>();
        for (Big square :
                zeros(new Polynomial(IntStream.rangeClosed(0, line.sections().size() + 1)
                        .mapToObj(i -> whole.term(2 * i))
                        .toArray(Big[]::new)))) {
            roots.add(root(square, chain[1], chain[3], scale));
        }
        roots.sort(Comparator.comparingDouble(root -> -root.theta.getImaginary()));
        return roots;
    }

    /** Z = j (B tan - B' / tan) / (D + D'), with the tangent of theta / 2. */
    private static Root root(Big square, Polynomial b, Polynomial d, Polynomial scale) {
        Big cos = sqrt(square);
        Big sin = sqrt(ONE.minus(square));
        Big turn = cos.plus(Big.of(0, 1).times(sin));
        BigDecimal excess = turn.re.pow(2).add(turn.im.pow(2)).subtract(BigDecimal.ONE);
        if (excess.signum() < 0) {
            sin = ZERO.minus(sin);
            turn = ONE.over(turn);
            excess = turn.re.pow(2).add(turn.im.pow(2)).subtract(BigDecimal.ONE);
        }
        Big tan = sin.over(ONE.plus(cos));
        Big own = scale.at(cos);
        Big shifted = scale.shifted().at(cos);
        Big voltage = b.at(cos).over(own).times(tan).minus(b.shifted().at(cos).over(shifted.times(tan)));
        Big current = d.at(cos).over(own).plus(d.shifted().at(cos).over(shifted));
        return new Root(
                new Complex(turn.rounded().getArgument(), -Math.log1p(excess.doubleValue()) / 2),
                voltage.over(current).rounded().multiply(Complex.I));
    }

    private static Big sqrt(Big square) {
        Complex start = square.rounded().sqrt();
        Big root = Big.of(start.getReal(), start.getImaginary());
        for (int i = 0; i < 3; i++) {
            root = root.plus(square.over(root)).times(Big.of(0.5, 0));
        }
        return root;
    }

    private static Big[] zeros(Polynomial polynomial) {
        Big[] zeros = IntStream.range(0, polynomial.terms.length - 1)
                .mapToObj(i -> Big.of(2 * Math.cos(2.4 * i + 1), (2 + i) * Math.sin(2.4 * i + 1)))
                .toArray(Big[]::new);
        for (int sweep = 0; sweep < 1000; sweep++) {
            double largest = 0;
            for (int i = 0; i < zeros.length; i++) {
                Big others = polynomial.term(zeros.length);
                for (int j = 0; j < zeros.length; j++) {
                    others = i == j ? others : others.times(zeros[i].minus(zeros[j]));
                }
                Big change = polynomial.at(zeros[i]).over(others);
                zeros[i] = zeros[i].minus(change);
                largest = Math.max(
                        largest,
                        change.rounded().abs() / (1 + zeros[i].rounded().abs()));
            }
            if (largest < 1e-30) {
                return zeros;
            }
        }
        throw new IllegalStateException("the roots do not settle");
    }

    private static Polynomial[] product(Polynomial[] left, Polynomial[] right) {
        return IntStream.range(0, 4)
                .mapToObj(i -> left[i & 2].times(right[i & 1]).plus(left[(i & 2) + 1].times(right[(i & 1) + 2])))
                .toArray(Polynomial[]::new);
    }
}
