package org.wavewright.solver.circuit.internal.nodal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.circuit.internal.wiring.Device;
import org.wavewright.solver.circuit.internal.wiring.FlatCircuit;
import org.wavewright.solver.circuit.internal.wiring.LineSection;
import org.wavewright.solver.circuit.internal.wiring.Wiring;

/**
 * A second method for circuits between 50 ohm ports: the plain admittance matrix, inverted densely in 120 digits. It shares
 * no stamp, unknown or factorisation with the solver. Zero values, transformers and blocks are beyond it.
 */
final class DenseReference {
    private static final MathContext DIGITS = new MathContext(120);
    private static final BigDecimal TWO_PI =
            new BigDecimal("6.283185307179586476925286766559005768394338798750211641949889184615632812572418");
    private static final Big ZERO = Big.of(0, 0);
    private static final Big ONE = Big.of(1, 0);

    private record Big(BigDecimal re, BigDecimal im) {
        static Big of(double re, double im) {
            return new Big(new BigDecimal(re, DIGITS), new BigDecimal(im, DIGITS));
        }

        Big plus(Big other) {
            return new Big(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
        }

        Big negated() {
            return new Big(re.negate(), im.negate());
        }

        Big times(Big other) {
            return new Big(
                    re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
                    re.multiply(other.im).add(im.multiply(other.re), DIGITS));
        }

        Big over(Big other) {
            BigDecimal norm = other.re.pow(2).add(other.im.pow(2), DIGITS);
            return times(
                    new Big(other.re.divide(norm, DIGITS), other.im.negate().divide(norm, DIGITS)));
        }

        double size() {
            return Math.hypot(re.doubleValue(), im.doubleValue());
        }

        /** The series of a small share of it, squared again and again. */
        Big exp() {
            int squarings = Math.max(0, Math.getExponent(size()) + 12);
            Big small = times(of(Math.scalb(1.0, -squarings), 0));
            Big sum = ONE;
            for (int order = 20; order > 0; order--) {
                sum = ONE.plus(sum.times(small).over(of(order, 0)));
            }
            for (int i = 0; i < squarings; i++) {
                sum = sum.times(sum);
            }
            return sum;
        }
    }

    private final Big[][] rows;
    private final double frequency;
    private final Big jOmega;

    private DenseReference(FlatCircuit circuit, double frequency) {
        this.frequency = frequency;
        jOmega = new Big(BigDecimal.ZERO, TWO_PI.multiply(new BigDecimal(frequency), DIGITS));
        rows = new Big[circuit.nodeCount()][circuit.nodeCount() + circuit.ports()];
        Stream.of(rows).forEach(row -> Arrays.fill(row, ZERO));
        circuit.devices().forEach(placed -> add(placed.device(), placed.nodes()));
        for (int port = 0; port < circuit.ports(); port++) {
            add(new Device.Resistor(50), new int[] {circuit.portNode(port), 0});
            rows[circuit.portNode(port)][rows.length + port] = ONE;
        }
    }

    /** S, row by row. */
    static Complex[] solve(Wiring wiring, double frequency) {
        var circuit = new FlatCircuit(wiring);
        Big[][] solved = new DenseReference(circuit, frequency).eliminated();
        int ports = circuit.ports();
        Complex[] entries = new Complex[ports * ports];
        Arrays.setAll(entries, i -> {
            Big voltage = solved[circuit.portNode(i / ports)][solved.length + i % ports];
            Big s = voltage.over(Big.of(25, 0)).plus(Big.of(i / ports == i % ports ? -1 : 0, 0));
            return new Complex(s.re.doubleValue(), s.im.doubleValue());
        });
        return entries;
    }

    private void add(Device device, int[] nodes) {
        if (device instanceof Device.Line line) {
            Big p = passage(line.section());
            Big divisor = ONE.plus(p.times(p).negated()).times(impedance(line.section()));
            for (int end = 0; end < 2; end++) {
                couple(
                        nodes[end],
                        nodes[end + 2],
                        nodes[end],
                        nodes[end + 2],
                        ONE.plus(p.times(p)).over(divisor));
                couple(
                        nodes[end],
                        nodes[end + 2],
                        nodes[1 - end],
                        nodes[3 - end],
                        p.plus(p).negated().over(divisor));
            }
        } else {
            couple(nodes[0], nodes[1], nodes[0], nodes[1], admittance(device));
        }
    }

    private Big admittance(Device device) {
        if (device instanceof Device.Resistor resistor) {
            return ONE.over(Big.of(resistor.ohms(), 0));
        } else if (device instanceof Device.Inductor inductor) {
            return ONE.over(jOmega.times(Big.of(inductor.henries(), 0)));
        } else if (device instanceof Device.Capacitor capacitor) {
            return jOmega.times(Big.of(capacitor.farads(), 0));
        }
        var stub = (Device.Stub) device;
        Big p = passage(stub.section());
        Big reflection = p.times(stub.open() ? p : p.negated());
        return ONE.plus(reflection.negated()).over(ONE.plus(reflection).times(impedance(stub.section())));
    }

    private Big passage(LineSection line) {
        Big nepers = Big.of(line.conductorLoss() * Math.sqrt(frequency), 0);
        return jOmega.times(Big.of(line.delay(), 0))
                .times(index(line))
                .plus(nepers)
                .negated()
                .exp();
    }

    private static Big impedance(LineSection line) {
        return Big.of(line.impedance(), 0).over(index(line));
    }

    /** √(1 − j tan δ), by Heron's iteration. */
    private static Big index(LineSection line) {
        Big root = ONE;
        for (int i = 0; i < 7; i++) {
            root = root.plus(Big.of(1, -line.lossTangent()).over(root)).times(Big.of(0.5, 0));
        }
        return root;
    }

    private void couple(int from, int to, int plus, int minus, Big admittance) {
        rows[from][plus] = rows[from][plus].plus(admittance);
        rows[from][minus] = rows[from][minus].plus(admittance.negated());
        rows[to][plus] = rows[to][plus].plus(admittance.negated());
        rows[to][minus] = rows[to][minus].plus(admittance);
    }

    /** Gauss and Jordan's elimination, without ground's row and column. */
    private Big[][] eliminated() {
        for (int k = 1; k < rows.length; k++) {
            int column = k;
            Arrays.sort(rows, k, rows.length, Comparator.comparingDouble(row -> -row[column].size()));
            Big inverse = ONE.over(rows[k][k]);
            Big[] pivot = Stream.of(rows[k]).map(inverse::times).toArray(Big[]::new);
            for (int i = 1; i < rows.length; i++) {
                Big[] row = rows[i];
                Big factor = row[k].negated();
                Arrays.setAll(row, j -> row[j].plus(factor.times(pivot[j])));
            }
            rows[k] = pivot;
        }
        return rows;
    }
}
