package org.wavewright.solver.finline.internal.layers;

import java.util.Arrays;
import java.util.List;

/**
 * The equivalent transmission line in x of the layers between a wall and the plane of the fins.
 * Throughout, {@code k2} is k0² and {@code kt2} is the squared
 * wavenumber parallel to the layers, both in 1/m².
 *
 * @param wall where the line begins
 * @param layers from the wall onwards
 */
public record TransverseLine(LineEnd wall, List<TransverseSegment> layers) {
    /** A line of those layers that have a thickness. */
    public static TransverseLine of(LineEnd wall, TransverseSegment... layers) {
        return new TransverseLine(
                wall,
                Arrays.stream(layers).filter(layer -> layer.thickness() > 0).toList());
    }

    /** From the wall to the plane of the fins, in metres. */
    public double depth() {
        return layers.stream().mapToDouble(TransverseSegment::thickness).sum();
    }

    /** The relative permittivity at a distance from the wall. */
    public double permittivityAt(double distance) {
        double remaining = distance;
        double permittivity = 1;
        for (TransverseSegment layer : layers) {
            permittivity = layer.permittivity();
            remaining -= layer.thickness();
            if (remaining <= 0) {
                break;
            }
        }
        return permittivity;
    }

    /** The wave in the plane of the fins. */
    public Wave atFins(double k2, double kt2) {
        return at(Double.POSITIVE_INFINITY, k2, kt2);
    }

    /** The wave at a distance from the wall, in metres. */
    public Wave at(double distance, double k2, double kt2) {
        Wave wave = Wave.at(wall);
        double remaining = distance;
        for (int i = 0; i < layers.size() && remaining > 0; i++) {
            TransverseSegment layer = layers.get(i);
            double gamma2 = kt2 - layer.permittivity() * k2;
            wave = wave.through(Math.min(remaining, layer.thickness()), layer.permittivity(), gamma2);
            remaining -= layer.thickness();
        }
        return wave;
    }

    /**
     * Counts the resonances below k0 with metal over the whole plane of the fins, which are the poles of the
     * susceptance. By Sturm's oscillation theorem they follow from the nodes of u.
     */
    public int resonances(Polarisation polarisation, double k2, double kt2) {
        boolean te = polarisation == Polarisation.LSE;
        Wave wave = Wave.at(wall);
        int nodes = 0;
        for (TransverseSegment layer : layers) {
            double gamma2 = kt2 - layer.permittivity() * k2;
            wave = wave.through(layer.thickness(), layer.permittivity(), gamma2);
            // Each whole half-wave holds one node, and the sign of u tells whether the remainder holds another.
            nodes += gamma2 < 0 ? (int) (Math.sqrt(-gamma2) * layer.thickness() / Math.PI) : 0;
            double u = te ? wave.teU() : wave.tmU();
            if (nodes % 2 == 0 ? u < 0 : u > 0) {
                nodes++;
            }
        }
        return !te && wave.tmU() * wave.tmV() < 0 ? nodes + 1 : nodes;
    }
}
