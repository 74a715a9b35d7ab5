package org.wavewright.solver.rod.internal.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.physics.material.DrudeSemiconductor;
import org.wavewright.physics.material.DrudeSemiconductor.Plasma;
import org.wavewright.physics.material.GreenSandyFerrite;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.physics.material.UniaxialCrystal;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.Rod.Layer;
import org.wavewright.solver.rod.internal.dispersion.RodSection;

/** The rods of the reference values, and random ones. */
final class Rods {
    static final Layer COATING = dielectric(0.3e-3, 9.6, 1e-4);
    static final Rod BARE = of(dielectric(1e-3, 13.5, 0));
    static final Rod COATED = of(dielectric(1e-3, 13.5, 0), dielectric(0.3e-3, 9.6, 0));
    static final Rod PAPER = of(new Layer(1e-3, new GreenSandyFerrite(13.5, 5e-4, 0, 0, 0.005)), COATING);
    static final Rod FERRITE = ferrite(0.1, 0.01);
    static final Rod SEMICONDUCTOR = semiconductor(1, 1e19);

    private Rods() {}

    static Rod of(Layer... layers) {
        return new Rod(List.of(layers));
    }

    static Layer dielectric(double thickness, double permittivity, double lossTangent) {
        return new Layer(thickness, new IsotropicDielectric(permittivity, lossTangent));
    }

    static Rod ferrite(double bias, double linewidth) {
        return of(new Layer(1e-3, new PolderFerrite(13.5, 5e-4, 0.4, bias, linewidth)), COATING);
    }

    static Rod semiconductor(double bias, double density) {
        DrudeSemiconductor core = new DrudeSemiconductor(12.9, 0, bias, List.of(new Plasma(false, density, 2, 0.067)));
        return of(new Layer(1e-3, core), COATING, dielectric(0.2e-3, 4, 1e-3));
    }

    static Rod galliumArsenide(double density, double temperature) {
        Plasma electrons = new Plasma(false, density, 0.85 * 300 / temperature, 0.067);
        return of(new Layer(1e-3, new DrudeSemiconductor(12.9, 0, 1, List.of(electrons))), COATING);
    }

    /** Returns one to four layers of every kind. One seed gives the same rod but for the two factors. */
    static Rod random(long seed, double biasFactor, double lossFactor) {
        Random random = new Random(new Random(seed).nextLong());
        List<Layer> layers = new ArrayList<>();
        for (int n = random.nextInt(4); n >= 0; n--) {
            double thickness = layers.isEmpty() ? random.nextDouble(0.7e-3, 2e-3) : random.nextDouble(0.05e-3, 0.6e-3);
            layers.add(new Layer(thickness, material(random, biasFactor, lossFactor)));
        }
        return new Rod(layers);
    }

    private static MaterialModel material(Random random, double biasFactor, double lossFactor) {
        double permittivity = random.nextDouble(2, 16);
        double loss = lossFactor * random.nextDouble(0, 0.02);
        double bias = biasFactor * random.nextDouble(-1, 1);
        double saturation = random.nextDouble(0.1, 0.5);
        // Collisions this rare absorb far less than the rounding of the results.
        double mobility = lossFactor == 0 ? 1e15 : 2;
        List<Plasma> plasmas = List.of(
                new Plasma(false, random.nextDouble(1e17, 1e18), mobility, 0.067),
                new Plasma(true, random.nextDouble(1e17, 1e18), mobility / 20, 0.5));
        return switch (random.nextInt(6)) {
            case 0 -> new IsotropicDielectric(permittivity, loss);
            case 1 -> new IsotropicDielectric(1, 0);
            case 2 -> new UniaxialCrystal(permittivity, loss, random.nextDouble(2, 16), 2 * loss);
            case 3 -> new PolderFerrite(permittivity, loss, saturation, 0.4 * bias, loss);
            case 4 -> new GreenSandyFerrite(permittivity, loss, saturation, bias, loss);
            default -> new DrudeSemiconductor(permittivity, loss, Math.signum(bias) * 0.9 + bias, plasmas);
        };
    }

    static ModeSet search(Rod rod, int azimuthalIndex, double frequency) {
        return ModeSet.search(
                RodSection.of(rod, frequency), azimuthalIndex, SearchLimits.DEFAULT, new NullProgressMonitor());
    }

    /** Checks all the modes against pairs of phase constant (to 1e-8) and attenuation (to 1e-6). */
    static void assertModes(List<Mode> modes, double... pairs) {
        assertEquals(pairs.length / 2, modes.size(), "number of modes");
        for (int n = 0; n < modes.size(); n++) {
            assertEquals(pairs[2 * n], modes.get(n).phaseConstant(), 1e-8 * pairs[2 * n]);
            assertEquals(pairs[2 * n + 1], modes.get(n).attenuation(), 1e-6 * pairs[2 * n + 1]);
        }
    }
}
