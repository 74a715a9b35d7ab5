package org.wavewright.solver.cavity;

import static org.wavewright.solver.cavity.Tlm.region;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.guide.FinType;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.Trial.Known;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Filling;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.slab.CentredSlab;

/** Kinds of random cavity, over the solver's range, each with a second method or a far tighter run for its modes. */
public enum RandomCavity {
    /** Empty, between any walls, from flat to nearly cubic: closed forms. */
    BOX {
        @Override
        Trial draw(Random random) {
            var walls = new Walls(Stream.generate(() -> random.nextInt(2) == 0 ? Boundary.ELECTRIC : Boundary.MAGNETIC)
                    .limit(6)
                    .toList());
            double spread = logUniform(random, 1e-5, 10);
            double[] sides = random.doubles(3)
                    .map(share -> 0.01 * Math.pow(1 + spread, share))
                    .toArray();
            return new Trial(
                    "box " + describe(sides) + walls.sides(),
                    new Cavity(sides[0], sides[1], sides[2], List.of(), List.of(), walls),
                    logUniform(random, 5e-5, 1e-2),
                    EmptyBox.lowest(random.nextInt(1, 7), walls, sides).stream()
                            .map(frequency -> new Known(frequency, 0))
                            .toList());
        }
    },

    /** A centred slab from a film to the whole width: the exact modes. */
    SLAB {
        @Override
        Trial draw(Random random) {
            double[] sides = random.doubles(3, 0.005, 0.02).toArray();
            double s = sides[0] * logUniform(random, 1e-4, 1);
            var medium = new IsotropicDielectric(
                    logUniform(random, 1.05, Math.min(1e4, 20 * sides[0] / s)), logUniform(random, 1e-5, 1e-2));
            var slab = new CentredSlab(sides[0], sides[1], sides[2], s, medium);
            return new Trial(
                    "slab " + describe(sides) + describe(s, medium.permittivity()),
                    Cavity.of(new CentredSlab(sides[0], sides[1], sides[2], s, medium).shapes()),
                    logUniform(random, 3e-4, 1e-2),
                    slab.lowest(random.nextInt(1, 5)).stream()
                            .map(mode -> new Known(
                                    mode.frequency(), CentredSlab.ACCURACY, mode.qualityFactor(), mode.qualityError()))
                            .toList());
        }
    },

    /** Up to four layers across any axis, some very thin, on the walls or not: transverse resonance. */
    LAYERS {
        @Override
        Trial draw(Random random) {
            LayeredBox box = LayeredBox.random(random);
            return new Trial(
                    box.toString(),
                    box.cavity(random.nextInt(3)),
                    logUniform(random, 5e-4, 1e-2),
                    box.lowest(random.nextInt(1, 4)));
        }
    },

    /** Any fin line or ridged guide, with a substrate or ridge from a film to a quarter of the width: Galerkin's method. */
    FIN_LINE {
        @Override
        Trial draw(Random random) {
            FinType type = FinType.values()[random.nextInt(FinType.values().length)];
            double b = random.nextDouble(0.005, 0.012);
            // A film between bilateral fins is a gap, which must be resolved and takes minutes.
            double s = 0.016
                    * (random.nextBoolean() && type != FinType.BILATERAL
                            ? logUniform(random, 1e-4, 1e-3)
                            : logUniform(random, 0.04, 0.25));
            var section = new FinLineSection(
                    type,
                    0.016,
                    b,
                    b * random.nextDouble(0.15, 0.8),
                    s,
                    type == FinType.DOUBLE_RIDGED ? 1 : logUniform(random, 1.5, 12));
            double length = logUniform(random, 0.002, 0.02);
            List<Known> modes = galerkin(section, length, random.nextInt(1, 4));
            double tolerance = s < 1e-4
                    ? logUniform(random, 1, 4)
                            * Math.max(
                                    1e-3,
                                    1e3 * s * Math.sqrt(section.substrate().permittivity()))
                    : logUniform(random, 1e-3, 2e-2);
            return new Trial(
                    type + describe(b, section.slot(), s, section.substrate().permittivity(), length),
                    Cavity.of(section.shorted(length)),
                    tolerance,
                    modes);
        }
    },

    /** A post or a sheet, and a lossy brick with a face close to one of its own: a run that is five times tighter. */
    BRICKS {
        @Override
        Trial draw(Random random) {
            double offset = (random.nextBoolean() ? 1 : -1) * logUniform(random, 1e-4, 0.1);
            double x = random.nextDouble(3, 6);
            double y = random.nextDouble(2, 5);
            double z = random.nextDouble(3, 6);
            Brick metal = region(random.nextBoolean() ? x : 0, x, 0, y, 0, z);
            List<Brick> metals =
                    random.nextBoolean() ? List.of(metal) : List.of(metal, region(8, 12, 0, y + offset, 0, z));
            var brick = new Filling(
                    region(x + offset, 12, 0, 8, z, 10), new IsotropicDielectric(logUniform(random, 1.5, 10), 1e-3));
            var cavity = new Cavity(0.012, 0.008, 0.01, List.of(brick), metals, Walls.METAL);
            double tolerance = logUniform(random, 5e-3, 2e-2);
            return new Trial(
                    "bricks "
                            + describe(
                                    offset,
                                    x,
                                    y,
                                    z,
                                    metal.x().length(),
                                    metals.size(),
                                    brick.medium().permittivity()),
                    cavity,
                    tolerance,
                    Tlm.lowest(cavity, 1, tolerance / 5).resonances().stream()
                            .map(mode -> new Known(
                                    mode.frequency(), mode.error(), mode.qualityFactor(), mode.qualityError()))
                            .toList());
        }
    };

    abstract Trial draw(Random random);

    /** Returns the trial that has a given number. */
    public Trial trial(int seed) {
        // Neighbouring seeds give nearly equal first numbers.
        return draw(new Random(new Random(seed).nextLong()));
    }

    static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    static String describe(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.3g", value))
                .toList()
                .toString();
    }

    private static List<Known> galerkin(FinLineSection section, double length, int count) {
        for (double top = 20e9; ; top *= 1.3) {
            var found = Tlm.galerkin(section, length, top);
            if (found.resonances().size() >= count) {
                return found.resonances().stream()
                        .limit(count)
                        .map(mode -> new Known(
                                mode.frequency(), found.error().relative().orElseThrow()))
                        .toList();
            }
        }
    }
}
