package org.wavewright.numerics.linear;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.wavewright.numerics.dense.Interleaved;

/** What is done before and after an eigenproblem, so that both back ends take and give the same. */
final class Eigenproblems {
    private Eigenproblems() {}

    /**
     * Returns the power of four that brings a square matrix's largest entry near to one. Then no square of an entry overflows,
     * and scaling by it or by its root loses no digit.
     */
    static double scale(ComplexMatrix matrix) {
        int order = matrix.order();
        double largest = 0;
        for (int i = 0; i < matrix.entries.length; i++) {
            if (!Double.isFinite(matrix.entries[i])) {
                int row = i / 2 % order;
                int column = i / 2 / order;
                throw new ArithmeticException(
                        "entry (" + row + ", " + column + ") of a " + matrix + " is " + matrix.entries[i]);
            }
            largest = Math.max(largest, Math.abs(matrix.entries[i]));
        }
        return largest == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(largest) / 2 * 2);
    }

    static int[] sorted(int count, Comparator<Integer> comparator) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(comparator)
                .mapToInt(k -> k)
                .toArray();
    }

    /** Returns the vectors in a sequence, each turned so that its largest component is real and positive. */
    static ComplexMatrix arranged(double[] vectors, int[] sequence) {
        int order = sequence.length;
        var arranged = new ComplexMatrix(order, vectors.length == 0 ? 0 : order);
        double[] entries = arranged.entries;
        for (int column = 0; column < arranged.columns(); column++) {
            int start = 2 * column * order;
            System.arraycopy(vectors, 2 * sequence[column] * order, entries, start, 2 * order);
            int largest = start;
            for (int at = start; at < start + 2 * order; at += 2) {
                if (square(entries, at) > square(entries, largest)) {
                    largest = at;
                }
            }
            double modulus = Math.hypot(entries[largest], entries[largest + 1]);
            Interleaved.scale(entries, start, order, entries[largest] / modulus, -entries[largest + 1] / modulus);
            entries[largest + 1] = 0;
        }
        return arranged;
    }

    /** Scales each vector to a length of one. */
    static void normalise(int order, double[] vectors) {
        for (int start = 0; start < vectors.length; start += 2 * order) {
            double largest = 0;
            for (int at = start; at < start + 2 * order; at += 2) {
                largest = Math.max(largest, Interleaved.magnitude(vectors, at));
            }
            Interleaved.scale(vectors, start, order, 1 / largest, 0);
            double sum = 0;
            for (int at = start; at < start + 2 * order; at += 2) {
                sum += square(vectors, at);
            }
            Interleaved.scale(vectors, start, order, 1 / Math.sqrt(sum), 0);
        }
    }

    private static double square(double[] entries, int at) {
        return entries[at] * entries[at] + entries[at + 1] * entries[at + 1];
    }
}
