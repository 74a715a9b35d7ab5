package org.wavewright.solver.meander.internal;

import java.util.Random;
import java.util.stream.Stream;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.wave.Meander;

/** Seeded lines whose proportions each span two decades or more. */
public final class RandomLines {
    private RandomLines() {}

    public static Stream<Meander> lines() {
        var random = new Random(2017);
        return Stream.generate(() -> line(random)).limit(16);
    }

    private static Meander line(Random random) {
        double substrate = between(random, 5e-5, 5e-3);
        var array = new StripArray(
                between(random, 3e-5, 3e-3),
                between(random, 3e-5, 3e-3),
                substrate,
                substrate + between(random, 1e-4, 1e-1),
                new IsotropicDielectric(between(random, 1, 100), 0),
                random.nextBoolean() ? Boundary.MAGNETIC : Boundary.ELECTRIC);
        return new Meander(array, between(random, 1e-3, 1e-1), 0);
    }

    private static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
