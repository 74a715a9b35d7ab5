package org.wavewright.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * A made-up measurement: a line of 58 Ω between two unlike connectors, each a series inductance and a shunt capacitance.
 *
 * @param propagation γ in 1/m, against frequency in hertz
 * @param noise the standard deviation of each part of each scattering parameter
 */
public record LaunchedLine(DoubleFunction<Complex> propagation, double[] frequencies, double noise) {
    private static final double IMPEDANCE = 58.0 / 50;

    /** Writes the Touchstone file of a length in metres. */
    public Path write(Path file, double length, Random random) throws IOException {
        var text = new StringBuilder("# Hz S RI R 50\n");
        for (double frequency : frequencies) {
            Complex angle = propagation.apply(frequency).multiply(length);
            Complex[] line = {
                angle.cosh(), angle.sinh().multiply(IMPEDANCE), angle.sinh().divide(IMPEDANCE), angle.cosh()
            };
            double size = frequency / frequencies[frequencies.length - 1];
            Complex[] chain = times(times(connector(0.6 * size, 0.2 * size), line), connector(0.1 * size, 0.5 * size));
            Complex sum = chain[0].add(chain[1]).add(chain[2]).add(chain[3]);
            Complex mismatch = chain[1].subtract(chain[2]);
            Complex asymmetry = chain[0].subtract(chain[3]);
            text.append(frequency);
            for (Complex wave :
                    new Complex[] {mismatch.add(asymmetry), new Complex(2), new Complex(2), mismatch.subtract(asymmetry)
                    }) {
                Complex value = wave.divide(sum);
                text.append(' ').append(value.getReal() + noise * random.nextGaussian());
                text.append(' ').append(value.getImaginary() + noise * random.nextGaussian());
            }
            text.append('\n');
        }
        return Files.writeString(file, text);
    }

    private static Complex[] connector(double reactance, double susceptance) {
        return new Complex[] {
            new Complex(1 - reactance * susceptance),
            new Complex(0, reactance),
            new Complex(0, susceptance),
            Complex.ONE
        };
    }

    private static Complex[] times(Complex[] a, Complex[] b) {
        var product = new Complex[4];
        for (int i = 0; i < 4; i++) {
            product[i] = a[i & 2].multiply(b[i & 1]).add(a[i | 1].multiply(b[i | 2]));
        }
        return product;
    }
}
