package org.wavewright.solver.circuit.internal.nodal;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.LineSection;

/**
 * Stamps of lines and stubs, written for waves: V − Z I at one end is p (V + Z I) at the other, with p = exp(−γl).
 * Unlike admittances, these terms stay finite at every length and loss. The extra unknowns are the currents times
 * the impedance without loss, so both sides are multiplied by the line's {@linkplain LineSection#index index}.
 */
final class WaveStamps {
    /** The factor p and its slope. */
    private record Passage(double re, double im, double slopeRe, double slopeIm) {
        static Passage of(LineSection line, Complex index, int passes, double omega) {
            double delay = passes * line.delay() * index.getReal();
            double size = 1;
            double lossSlope = 0;
            if (!line.isLossless()) {
                double conductor = passes * line.conductorLoss() * Math.sqrt(omega / (2 * Math.PI));
                double dielectric = -Math.abs(passes * line.delay()) * omega * index.getImaginary();
                size = Math.exp(-conductor - dielectric);
                lossSlope = (conductor / 2 + dielectric) / omega;
            }
            double re = size * Math.cos(omega * delay);
            double im = -size * Math.sin(omega * delay);
            return new Passage(re, im, delay * im - lossSlope * re, -delay * re - lossSlope * im);
        }

        /** Returns (sign p + offset) times a constant. */
        Passage times(double sign, double offset, Complex factor) {
            double a = factor.getReal();
            double b = factor.getImaginary();
            return new Passage(
                    a * (sign * re + offset) - b * sign * im,
                    b * (sign * re + offset) + a * sign * im,
                    sign * (a * slopeRe - b * slopeIm),
                    sign * (b * slopeRe + a * slopeIm));
        }
    }

    private WaveStamps() {}

    static Stamp line(int[] nodes, int firstCurrent, LineSection line) {
        Complex index = line.index();
        return (terms, omega) -> {
            Passage p = Passage.of(line, index, 1, omega);
            Passage v = p.times(1, 0, index);
            for (int end = 0; end < 2; end++) {
                int other = 1 - end;
                int row = firstCurrent + end;
                terms.addCurrent(nodes[end], nodes[end + 2], row, 1 / line.impedance());
                terms.addAcross(row, nodes[end], nodes[end + 2], -index.getReal(), -index.getImaginary(), 0, 0);
                terms.add(row, row, 1, 0, 0, 0);
                terms.addAcross(row, nodes[other], nodes[other + 2], v.re, v.im, v.slopeRe, v.slopeIm);
                terms.add(row, firstCurrent + other, p.re, p.im, p.slopeRe, p.slopeIm);
            }
        };
    }

    /** The wave returns after two passes, inverted by a short. */
    static Stamp stub(int a, int b, int current, Device.Stub stub) {
        double sign = stub.open() ? 1 : -1;
        Complex index = stub.section().index();
        return (terms, omega) -> {
            Passage p = Passage.of(stub.section(), index, 2, omega);
            Passage v = p.times(sign, -1, index);
            terms.addCurrent(a, b, current, 1 / stub.section().impedance());
            terms.addAcross(current, a, b, v.re, v.im, v.slopeRe, v.slopeIm);
            terms.add(current, current, sign * p.re + 1, sign * p.im, sign * p.slopeRe, sign * p.slopeIm);
        };
    }
}
