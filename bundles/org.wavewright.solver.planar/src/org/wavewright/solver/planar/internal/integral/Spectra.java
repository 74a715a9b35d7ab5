package org.wavewright.solver.planar.internal.integral;

import java.util.List;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.basis.Basis.Term;
import org.wavewright.solver.planar.internal.basis.Polynomials;
import org.wavewright.solver.planar.internal.mesh.Element;

/** The Fourier transforms of the unknowns of a basis. Any thread may use it. */
public final class Spectra {
    /** The index of the scalar part in a transform. */
    public static final int SCALAR = 0;

    public static final int ACROSS = 1;
    public static final int ALONG = 2;

    /** The cosine and sine of k x − offset, or of k z − offset, at the points of each element. */
    public record Wave(double[][] cos, double[][] sin) {}

    private final Basis basis;
    private final Rule[][] rules;

    /** As [axis][element][point]. */
    private final double[][][] points;

    /** @param highestWavenumber in rad/m, up to which the transforms hold */
    public Spectra(Basis basis, double highestWavenumber) {
        this.basis = basis;
        List<Element> elements = basis.mesh().elements();
        rules = new Rule[elements.size()][2];
        points = new double[2][elements.size()][];
        double[] place = new double[6];
        for (int e = 0; e < rules.length; e++) {
            Element element = elements.get(e);
            for (int direction = 0; direction < 2; direction++) {
                var rule = new Rule(
                        element.course(direction).squeeze(),
                        basis.polynomials(e).along(direction));
                double turn =
                        highestWavenumber * element.shape().length(direction) * (rule.squeeze.ends() > 0 ? 1.4 : 1);
                rule.addEven(0, 1, (int) Math.ceil(rule.degree() / 2.0 + 0.27 * turn + 2));
                rules[e][direction] = rule;
            }
            int width = rules[e][1].count;
            points[0][e] = new double[rules[e][0].count * width];
            points[1][e] = new double[points[0][e].length];
            for (int p = 0; p < points[0][e].length; p++) {
                element.locate(rules[e][0].u[p / width], rules[e][1].u[p % width], place);
                points[0][e][p] = place[0];
                points[1][e][p] = place[1];
            }
        }
    }

    public Wave alongX(double wavenumber, double offset) {
        return wave(points[0], wavenumber, offset);
    }

    public Wave alongZ(double wavenumber, double offset) {
        return wave(points[1], wavenumber, offset);
    }

    private static Wave wave(double[][] positions, double wavenumber, double offset) {
        var wave = new Wave(new double[positions.length][], new double[positions.length][]);
        for (int e = 0; e < positions.length; e++) {
            wave.cos[e] = new double[positions[e].length];
            wave.sin[e] = new double[positions[e].length];
            for (int p = 0; p < positions[e].length; p++) {
                wave.cos[e][p] = Math.cos(wavenumber * positions[e][p] - offset);
                wave.sin[e][p] = Math.sin(wavenumber * positions[e][p] - offset);
            }
        }
        return wave;
    }

    /**
     * Integrates the scalar part and Jz with the cosine in x, Jx with the sine in x, and all with cos + j sin in z.
     *
     * @param phase in radians, by which the next periodic cell lags
     * @return as [stratum][{@link #SCALAR}, {@link #ACROSS} or {@link #ALONG}][real or imaginary part][unknown]
     */
    public double[][][][] transform(Wave x, Wave z, double phase) {
        double[][][][] result = new double[basis.mesh().strata().size()][3][2][basis.size()];
        double[] lag = {Math.cos(phase), Math.sin(phase)};
        for (int e = 0; e < rules.length; e++) {
            Element element = basis.mesh().elements().get(e);
            Rule u = rules[e][0];
            Rule v = rules[e][1];
            var moments = new Moments(element.shape(), basis.polynomials(e), 2, 2);
            double[] even = new double[v.count];
            double[] odd = new double[v.count];
            for (int i = 0; i < u.count; i++) {
                moments.startRow(u, i, v);
                for (int part = 0; part < 2; part++) {
                    double[] inZ = part == 0 ? z.cos[e] : z.sin[e];
                    for (int j = 0, p = i * v.count; j < v.count; j++, p++) {
                        even[j] = x.cos[e][p] * inZ[p];
                        odd[j] = x.sin[e][p] * inZ[p];
                    }
                    moments.addScalar(part, even, u, i, v);
                    moments.addVector(part, 0, odd, u, i, v);
                    moments.addVector(part, 1, even, u, i, v);
                }
            }
            double[][][] sums = result[element.stratum()];
            gather(basis.scalars(e), moments.scalar[0], moments.scalar[1], lag, sums[SCALAR]);
            gather(basis.vectors(e), moments.vector[0][0], moments.vector[1][0], lag, sums[ACROSS]);
            gather(basis.vectors(e), moments.vector[0][1], moments.vector[1][1], lag, sums[ALONG]);
        }
        return result;
    }

    /**
     * One current at the points of a {@link Wave}, times their weights, so that sums over them are its transforms.
     *
     * @param amplitudes as [real or imaginary part][unknown], of the basis' refinement or a lower one
     * @return as [element][part][real or imaginary part][point]
     */
    public double[][][][] sample(double[][] amplitudes, double phase) {
        double[][][][] result = new double[rules.length][3][2][];
        double[] place = new double[6];
        for (int e = 0; e < rules.length; e++) {
            Polynomials own = basis.polynomials(e);
            Rule u = rules[e][0];
            Rule v = rules[e][1];
            double[][] charges = scatter(basis.scalars(e), own.charges(), amplitudes, phase);
            double[][] currents = scatter(basis.vectors(e), own.currents(), amplitudes, phase);
            for (int part = 0; part < 2; part++) {
                result[e][SCALAR][part] = sum(charges[part], 0, u.legendre, u.count, v.legendre, v.count);
                result[e][ACROSS][part] = new double[u.count * v.count];
                result[e][ALONG][part] = new double[u.count * v.count];
                if (own.carriesCurrent()) {
                    double[] withU = sum(currents[part], 0, u.flux, u.count, v.legendre, v.count);
                    double[] withV = sum(currents[part], own.current(1, 0, 0), u.legendre, u.count, v.flux, v.count);
                    for (int p = 0; p < withU.length; p++) {
                        basis.mesh().elements().get(e).locate(u.u[p / v.count], v.u[p % v.count], place);
                        result[e][ACROSS][part][p] = withU[p] * place[2] + withV[p] * place[4];
                        result[e][ALONG][part][p] = withU[p] * place[3] + withV[p] * place[5];
                    }
                }
            }
        }
        return result;
    }

    /**
     * Some parts of the transforms of one current that {@link #sample} has given, for several waves in x.
     *
     * @return as [wave in x][stratum][part][real or imaginary part]
     */
    public double[][][][] transform(double[][][][] samples, List<Wave> inX, Wave z, int... parts) {
        double[][][][] sums = new double[inX.size()][basis.mesh().strata().size()][3][2];
        for (int e = 0; e < samples.length; e++) {
            int stratum = basis.mesh().elements().get(e).stratum();
            double[] re = new double[z.cos[e].length];
            double[] im = new double[re.length];
            for (int part : parts) {
                double[][] values = samples[e][part];
                for (int p = 0; p < re.length; p++) {
                    re[p] = values[0][p] * z.cos[e][p] - values[1][p] * z.sin[e][p];
                    im[p] = values[0][p] * z.sin[e][p] + values[1][p] * z.cos[e][p];
                }
                for (int m = 0; m < sums.length; m++) {
                    addProducts(re, im, part == ACROSS ? inX.get(m).sin[e] : inX.get(m).cos[e], sums[m][stratum][part]);
                }
            }
        }
        return sums;
    }

    private static void addProducts(double[] re, double[] im, double[] weights, double[] sum) {
        double sumRe = 0;
        double sumIm = 0;
        for (int p = 0; p < weights.length; p++) {
            sumRe += re[p] * weights[p];
            sumIm += im[p] * weights[p];
        }
        sum[0] += sumRe;
        sum[1] += sumIm;
    }

    private static double[][] scatter(List<Term> terms, int count, double[][] amplitudes, double phase) {
        double[][] sums = new double[2][count];
        for (Term term : terms) {
            if (term.unknown() < amplitudes[0].length) {
                double re = term.sign() * amplitudes[0][term.unknown()];
                double im = term.sign() * amplitudes[1][term.unknown()];
                sums[0][term.polynomial()] += term.cell() == 0 ? re : re * Math.cos(phase) - im * Math.sin(phase);
                sums[1][term.polynomial()] += term.cell() == 0 ? im : re * Math.sin(phase) + im * Math.cos(phase);
            }
        }
        return sums;
    }

    private static double[] sum(double[] weights, int first, double[][] inU, int rows, double[][] inV, int width) {
        double[] values = new double[rows * width];
        for (int row = 0; row < rows; row++) {
            for (int j = 0; j < inV.length; j++) {
                double factor = 0;
                for (int i = 0; i < inU.length; i++) {
                    factor += weights[first + i * inV.length + j] * inU[i][row];
                }
                for (int point = 0; point < width; point++) {
                    values[row * width + point] += factor * inV[j][point];
                }
            }
        }
        return values;
    }

    private static void gather(List<Term> terms, double[] real, double[] imaginary, double[] lag, double[][] sums) {
        for (Term term : terms) {
            double re = term.sign() * real[term.polynomial()];
            double im = term.sign() * imaginary[term.polynomial()];
            sums[0][term.unknown()] += term.cell() == 0 ? re : re * lag[0] - im * lag[1];
            sums[1][term.unknown()] += term.cell() == 0 ? im : re * lag[1] + im * lag[0];
        }
    }
}
