package org.wavewright.solver.rod.internal.modes;

import static org.wavewright.numerics.PhysicalConstants.ELECTRON_MASS;
import static org.wavewright.numerics.PhysicalConstants.ELEMENTARY_CHARGE;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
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
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;

/** A rod from anywhere in the stated range: tiny or large, near a resonance or a cutoff, very lossy, thinly coated. */
public record ExtremeRod(Rod rod, int azimuthalIndex) {
    private static final double FREQUENCY = 30e9;
    private static final double WAVENUMBER = 2 * Math.PI * FREQUENCY / SPEED_OF_LIGHT;

    /** What shooting can resolve, and the largest k0 r n for which it is quick. */
    private static final double SHOOTING_ERROR = 1e-8;

    private static final double LARGEST_SHOT = 120;

    public static ExtremeRod of(long seed) {
        Random random = new Random(new Random(seed).nextLong());
        int kind = random.nextInt(6);
        double radius =
                (kind == 0 ? between(random, 1e-4, 0.3) : between(random, 0.2, kind == 1 ? 30 : 3)) / WAVENUMBER;
        List<Layer> layers = new ArrayList<>(List.of(new Layer(radius, material(random))));
        for (int n = random.nextInt(4); n > 0; n--) {
            layers.add(new Layer(radius * between(random, random.nextBoolean() ? 1e-9 : 0.01, 1), material(random)));
        }
        int m = kind == 1 && random.nextBoolean() ? random.nextInt(-60, 61) : random.nextInt(-2, 3);
        if (kind == 2) {
            // Just above the cutoff of TE01 and TM01, or of EH11 and HE12, at a zero of J0 or J1.
            m = random.nextInt(2);
            double permittivity = between(random, 1.001, 100);
            double size = (m == 0 ? 2.404825557695773 : 3.831705970207512) * (1 + between(random, 1e-11, 0.1));
            double loss = random.nextBoolean() ? 0 : between(random, 1e-12, 1e-3);
            layers = List.of(Rods.dielectric(size / WAVENUMBER / Math.sqrt(permittivity - 1), permittivity, loss));
        }
        return new ExtremeRod(new Rod(layers), m);
    }

    private static MaterialModel material(Random random) {
        double permittivity = between(random, 1.01, random.nextInt(5) == 0 ? 1000 : 20);
        double loss = random.nextInt(4) == 0 ? 0 : between(random, 1e-5, 10);
        double detuned =
                (random.nextBoolean() ? 1 : -1) * (1 + (random.nextBoolean() ? 1 : -1) * between(random, 1e-5, 1));
        double cyclotron = 2 * Math.PI * FREQUENCY * 0.067 * ELECTRON_MASS / ELEMENTARY_CHARGE;
        return switch (random.nextInt(6)) {
            case 0, 1 -> new IsotropicDielectric(permittivity, loss);
            case 2 -> new UniaxialCrystal(permittivity, loss, between(random, 1, 50), between(random, 1e-5, 30));
            case 3 ->
                new PolderFerrite(
                        permittivity,
                        loss / 100,
                        between(random, 1e-4, 0.6),
                        detuned * FREQUENCY / PolderFerrite.GYROMAGNETIC_RATIO,
                        loss == 0 ? 0 : between(random, 1e-4, 0.3));
            case 4 ->
                new GreenSandyFerrite(
                        permittivity, loss / 100, random.nextDouble(1.07), random.nextDouble(-1, 1), loss);
            default ->
                new DrudeSemiconductor(
                        permittivity,
                        0,
                        random.nextBoolean() ? detuned * cyclotron : random.nextDouble(-3, 3),
                        List.of(new Plasma(false, between(random, 1e16, 1e22), between(random, 0.05, 1000), 0.067)));
        };
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** Each way in which the search breaks its promises. */
    public List<String> brokenPromises() {
        ModeSet found = Rods.search(rod, azimuthalIndex, FREQUENCY);
        List<String> broken = new ArrayList<>();
        if (found.caveats().contains(Caveat.UNRESOLVED)) {
            return broken;
        }
        // The same rod with every layer cut in two has other matrices, other rounding and another contour.
        boolean bounded = Collections.disjoint(
                found.caveats(), Set.of(Caveat.ENDLESS_MODES, Caveat.SURFACE_WAVES, Caveat.DAMPED_MODES));
        double most = SearchLimits.DEFAULT.most(found.section()) * (bounded ? 3 : 1.01);
        ModeSet other = ModeSet.search(
                RodSection.of(split(), FREQUENCY),
                azimuthalIndex,
                new SearchLimits(1e-6, OptionalDouble.of(most)),
                new NullProgressMonitor());
        if (!other.caveats().contains(Caveat.UNRESOLVED)) {
            for (Mode mode : found.modes()) {
                Mode twin = Collections.min(
                        other.modes().isEmpty() ? List.of(mode) : other.modes(),
                        Comparator.comparingDouble(each -> distance(mode, each)));
                if (other.modes().isEmpty() || distance(mode, twin) > mode.relativeError() + twin.relativeError()) {
                    broken.add("n = " + mode.effectiveIndex() + " moves by " + distance(mode, twin) + ", not "
                            + mode.relativeError());
                }
            }
            if (bounded && other.modes().size() != found.modes().size()) {
                broken.add(found.modes().size() + " modes are listed of "
                        + other.modes().size());
            }
        }
        found.modes().stream().filter(ExtremeRod::canBeShot).limit(1).forEach(mode -> {
            double deviation = RadialShooting.deviation(mode);
            if (!(deviation < mode.relativeError() + SHOOTING_ERROR)) {
                broken.add("n = " + mode.effectiveIndex() + " is " + deviation + " from that of shooting");
            }
        });
        return broken;
    }

    private static boolean canBeShot(Mode mode) {
        RodSection section = mode.section();
        double slopes = section.shells().stream()
                .mapToDouble(shell -> TensorTraits.transverseSlopes(shell.medium()))
                .max()
                .orElseThrow();
        return mode.logDecay().getReal() > -3
                && slopes
                                * section.outerRadius()
                                * (section.largestIndex()
                                        + mode.effectiveIndex().abs())
                        < LARGEST_SHOT;
    }

    private static double distance(Mode one, Mode other) {
        return one.effectiveIndex().subtract(other.effectiveIndex()).abs()
                / one.effectiveIndex().abs();
    }

    private Rod split() {
        return new Rod(rod.layers().stream()
                .flatMap(layer -> Stream.of(
                        new Layer(0.625 * layer.thickness(), layer.material()),
                        new Layer(0.375 * layer.thickness(), layer.material())))
                .toList());
    }
}
