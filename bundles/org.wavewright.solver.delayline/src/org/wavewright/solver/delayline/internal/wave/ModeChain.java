package org.wavewright.solver.delayline.internal.wave;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.line.Chain;

/**
 * The chain matrices of the row's modes at one frequency, from the middle of one link to the middle of the next.
 *
 * <p>All the time goes here, so a matrix is a bare array: A, B, C and D, each as its real and its imaginary part.
 */
final class ModeChain {
    /** Below this size of a squared angle, series replace the functions whose derivatives would cancel. */
    private static final double SMALL_SQUARED_ANGLE = 0.01;

    private static final double[] SINC_SLOPE = {1 / -6.0, 1 / 60.0, 1 / -1680.0, 1 / 90720.0, 1 / -7983360.0};

    /** A surface impedance of (1 + j)R, over j. */
    private static final Complex SKIN = new Complex(1, -1);

    private final double halfLink;
    private final List<Stretch> stretches;

    /** What a derivative is taken by. */
    enum Variable {
        /** sin²(theta / 2). */
        WEIGHT,
        /** The logarithm of the frequency. */
        FREQUENCY
    }

    /** A matrix and its derivative. */
    record Sloped(Chain value, Chain slope) {}

    /**
     * A section at this frequency. The admittances are those of {@link RowMode}, at the phase steps 0 and pi.
     *
     * @param angle its electrical length in vacuum
     * @param cos of its electrical length, if all modes have one speed
     * @param sinOverIndex likewise
     * @param recession that of {@link RowMode}, times the length and the root of the frequency
     */
    private record Stretch(
            boolean isHomogeneous,
            double angle,
            double cos,
            double sinOverIndex,
            double[] loaded,
            double[] empty,
            double[] leakage,
            double[] recession) {
        static Stretch of(LineSection section, double frequency) {
            double angle = 2 * Math.PI * frequency / PhysicalConstants.SPEED_OF_LIGHT * section.length();
            double skin = Math.sqrt(frequency) * section.length();
            double index = Math.sqrt(section.inPhase().permittivity());
            return new Stretch(
                    section.isHomogeneous(),
                    angle,
                    Math.cos(angle * index),
                    Math.sin(angle * index) / index,
                    new double[] {
                        section.inPhase().loaded(), section.antiphase().loaded()
                    },
                    new double[] {section.inPhase().empty(), section.antiphase().empty()},
                    new double[] {
                        section.inPhase().leakage(), section.antiphase().leakage()
                    },
                    new double[] {
                        skin * section.inPhase().recession(),
                        skin * section.antiphase().recession()
                    });
        }
    }

    ModeChain(SectionedLine line, double frequency) {
        halfLink = line.linkResistance() / 2;
        stretches = line.sections().stream()
                .map(section -> Stretch.of(section, frequency))
                .toList();
    }

    /**
     * Returns the matrix of the mode theta, or of theta + pi if it is shifted.
     *
     * @param weight sin²(theta / 2)
     */
    Sloped at(Complex weight, boolean shifted, Variable variable) {
        double[] link = {1, 0, halfLink, 0, 0, 0, 1, 0};
        double[] value = link.clone();
        double[] slope = new double[8];
        double[] next = new double[8];
        double[] nextSlope = new double[8];
        for (Stretch stretch : stretches) {
            if (stretch.isHomogeneous) {
                homogeneous(stretch, weight, shifted ? 1 : 0, variable, next, nextSlope);
            } else {
                mixed(stretch, weight, shifted ? 1 : 0, variable, next, nextSlope);
            }
            multiply(slope, next, slope, 0);
            multiply(value, nextSlope, slope, 1);
            multiply(value, next, value, 0);
        }
        multiply(value, link, value, 0);
        multiply(slope, link, slope, 0);
        return new Sloped(chain(value), chain(slope));
    }

    /** @param from which of the two modes the weight is counted */
    private static void homogeneous(
            Stretch stretch, Complex weight, int from, Variable variable, double[] value, double[] slope) {
        double rise = stretch.empty[1 - from] - stretch.empty[from];
        double re = stretch.empty[from] + rise * weight.getReal();
        double im = rise * weight.getImaginary();
        double norm = 1 / (re * re + im * im);
        double permittivity = stretch.loaded[0] / stretch.empty[0];
        double sin = stretch.sinOverIndex;
        fill(value, stretch.cos, sin * norm, re, -im, sin * permittivity, re, im);
        if (variable == Variable.WEIGHT) {
            fill(slope, 0, -sin * rise * norm * norm, re * re - im * im, -2 * re * im, sin * permittivity, rise, 0);
        } else {
            double turn = stretch.angle * stretch.cos;
            fill(slope, -stretch.angle * permittivity * sin, turn * norm, re, -im, turn * permittivity, re, im);
        }
    }

    /** Sets A = D = diagonal, B = j b (bRe + j bIm) and C = j c (cRe + j cIm). */
    private static void fill(
            double[] matrix, double diagonal, double b, double bRe, double bIm, double c, double cRe, double cIm) {
        matrix[0] = diagonal;
        matrix[1] = 0;
        matrix[2] = -b * bIm;
        matrix[3] = b * bRe;
        matrix[4] = -c * cIm;
        matrix[5] = c * cRe;
        matrix[6] = diagonal;
        matrix[7] = 0;
    }

    /** Written in the square z of the electrical length, so that the branch of its root does not matter. */
    private static void mixed(
            Stretch stretch, Complex weight, int from, Variable variable, double[] value, double[] slope) {
        var loaded = new Complex(stretch.loaded[from], -stretch.leakage[from]);
        Complex loadedRise = new Complex(stretch.loaded[1 - from], -stretch.leakage[1 - from]).subtract(loaded);
        double emptyRise = stretch.empty[1 - from] - stretch.empty[from];
        Complex inverse = weight.multiply(emptyRise).add(stretch.empty[from]).reciprocal();
        Complex series = inverse.multiply(stretch.angle);
        Complex shunt = weight.multiply(loadedRise).add(loaded).multiply(stretch.angle);
        boolean byWeight = variable == Variable.WEIGHT;
        Complex seriesSlope = byWeight ? series.multiply(inverse).multiply(-emptyRise) : series;
        Complex shuntSlope = byWeight ? loadedRise.multiply(stretch.angle) : shunt;
        if (stretch.recession[0] + stretch.recession[1] > 0) {
            double rise = stretch.recession[1 - from] - stretch.recession[from];
            Complex factor = inverse.multiply(inverse).multiply(SKIN);
            Complex metal = weight.multiply(rise).add(stretch.recession[from]).multiply(factor);
            series = series.add(metal);
            seriesSlope = seriesSlope.add(
                    byWeight
                            ? factor.multiply(rise)
                                    .subtract(metal.multiply(inverse).multiply(2 * emptyRise))
                            : metal.divide(2));
        }
        Complex z = series.multiply(shunt);
        Complex zSlope = seriesSlope.multiply(shunt).add(series.multiply(shuntSlope));
        Complex cos;
        Complex sinc;
        Complex sincSlope;
        if (Math.abs(z.getReal()) + Math.abs(z.getImaginary()) < SMALL_SQUARED_ANGLE) {
            sinc = Complex.ZERO;
            sincSlope = Complex.ZERO;
            for (int power = SINC_SLOPE.length - 1; power >= 0; power--) {
                sinc = sinc.add(SINC_SLOPE[power] / (power + 1)).multiply(z);
                sincSlope = sincSlope.multiply(z).add(SINC_SLOPE[power]);
            }
            sinc = sinc.add(1);
            cos = sinc.add(sincSlope.multiply(z).multiply(2));
        } else {
            Complex angle = z.sqrt();
            cos = angle.cos();
            sinc = angle.sin().divide(angle);
            sincSlope = cos.subtract(sinc).divide(z.multiply(2));
        }
        sincSlope = sincSlope.multiply(zSlope);
        fill(value, cos, series.multiply(sinc), shunt.multiply(sinc));
        fill(
                slope,
                sinc.multiply(zSlope).multiply(-0.5),
                seriesSlope.multiply(sinc).add(series.multiply(sincSlope)),
                shuntSlope.multiply(sinc).add(shunt.multiply(sincSlope)));
    }

    /** Sets A = D = diagonal, B = j b and C = j c. */
    private static void fill(double[] matrix, Complex diagonal, Complex b, Complex c) {
        fill(matrix, diagonal.getReal(), 1, b.getReal(), b.getImaginary(), 1, c.getReal(), c.getImaginary());
        matrix[1] = diagonal.getImaginary();
        matrix[7] = diagonal.getImaginary();
    }

    /** Sets target = left right + kept target. The target may be the left factor. */
    private static void multiply(double[] left, double[] right, double[] target, double kept) {
        for (int row = 0; row < 8; row += 4) {
            double aRe = left[row];
            double aIm = left[row + 1];
            double bRe = left[row + 2];
            double bIm = left[row + 3];
            for (int column = 0; column < 4; column += 2) {
                double cRe = right[column];
                double cIm = right[column + 1];
                double dRe = right[column + 4];
                double dIm = right[column + 5];
                int at = row + column;
                target[at] = kept * target[at] + (aRe * cRe - aIm * cIm) + (bRe * dRe - bIm * dIm);
                target[at + 1] = kept * target[at + 1] + (aRe * cIm + aIm * cRe) + (bRe * dIm + bIm * dRe);
            }
        }
    }

    private static Chain chain(double[] matrix) {
        return new Chain(
                new Complex(matrix[0], matrix[1]),
                new Complex(matrix[2], matrix[3]),
                new Complex(matrix[4], matrix[5]),
                new Complex(matrix[6], matrix[7]));
    }
}
