package org.wavewright.solver.section.internal.modes;

import java.util.List;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.stack.Layer;

/** The waves that endless layers carry by themselves. A mode is bound while it is slower than all of them. */
final class SurfaceWaves {
    private SurfaceWaves() {}

    /** The effective permittivity of the slowest, without loss, at a frequency in hertz; 0 if there are no layers. */
    static double slowest(List<Layer> layers, double frequency) {
        List<Permittivity> materials = layers.stream()
                .map(layer -> layer.material().permittivityAt(frequency))
                .toList();
        double high = materials.stream()
                .mapToDouble(own -> Math.max(own.x().getReal(), own.y().getReal()))
                .max()
                .orElse(0);
        double low = 0;
        double wavenumber = Math.max(Model.wavenumber(frequency), 1e-9);
        for (int step = 0; step < 32; step++) {
            double middle = (low + high) / 2;
            if (exceeds(layers, materials, wavenumber, middle, true)
                    || exceeds(layers, materials, wavenumber, middle, false)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** By Sturm's theorem a wave exceeds the value if the solution from the floor turns before it reaches the top. */
    private static boolean exceeds(
            List<Layer> layers, List<Permittivity> materials, double wavenumber, double value, boolean magnetic) {
        double field = magnetic ? 1 : 0;
        double flux = magnetic ? 0 : 1;
        for (int i = 0; i < layers.size(); i++) {
            Permittivity own = materials.get(i);
            double weight = magnetic ? 1 / own.z().getReal() : 1;
            double squared = magnetic
                    ? (value / own.y().getReal() - 1) / weight
                    : value - own.x().getReal();
            double rate = wavenumber * Math.sqrt(Math.abs(squared)) + Double.MIN_NORMAL;
            double phase = rate * layers.get(i).thickness();
            double even = squared < 0 ? Math.cos(phase) : 1;
            double odd = squared < 0 ? Math.sin(phase) : Math.tanh(phase);
            double next = even * field + odd / rate * flux / weight;
            flux = even * flux + Math.signum(squared) * odd * rate * weight * field;
            field = next;
            if (field <= 0 || squared < 0 && phase >= Math.PI) {
                return true;
            }
        }
        return magnetic && flux < 0;
    }
}
