package org.wavewright.solver.cavity.internal.resonance;

import java.util.Arrays;
import org.wavewright.core.NoSolutionException;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.mesh.FilmModes;

/** First guesses at a cavity's spectrum, from the same box filled evenly with its mean permittivity, or from its films. */
final class BoxEstimate {
    private static final double FAR_TOO_MANY = 1e6;

    /** The frequency of one half-wave along each axis, in rising order. */
    private final double[] halfWave = new double[3];

    private final FilmModes films;

    BoxEstimate(Cavity cavity, Blocks blocks) {
        var sums = new double[2];
        blocks.forEach(block -> {
            double volume = blocks.length(0, block[0]) * blocks.length(1, block[1]) * blocks.length(2, block[2]);
            sums[0] += blocks.isMetal(block) ? 0 : volume;
            sums[1] += blocks.isMetal(block) ? 0 : volume * blocks.medium(block).permittivity();
        });
        if (sums[0] == 0) {
            throw new NoSolutionException("the cavity is all metal, so it has no resonances");
        }
        double speed = PhysicalConstants.SPEED_OF_LIGHT / Math.sqrt(sums[1] / sums[0]);
        Arrays.setAll(halfWave, axis -> speed / (2 * cavity.side(axis)));
        Arrays.sort(halfWave);
        films = new FilmModes(cavity, SearchPlan.wavenumber(lowest()));
    }

    /** Returns the frequency of the mode of a given rank, from 1. */
    double frequencyOf(int rank) {
        double bound = lowest();
        while (films.countBelow(SearchPlan.wavenumber(bound)) > rank) {
            bound /= 1.01;
        }
        while (countBelow(bound) < rank) {
            bound *= 1.01;
        }
        return bound;
    }

    /** Returns the number of modes below a frequency, or any large number if there are far too many. */
    double countBelow(double frequency) {
        double count = 0;
        for (int l = 0; l * halfWave[2] < frequency && count < FAR_TOO_MANY; l++) {
            for (int n = 0; Math.hypot(n * halfWave[1], l * halfWave[2]) < frequency && count < FAR_TOO_MANY; n++) {
                double rest = frequency * frequency - Math.pow(n * halfWave[1], 2) - Math.pow(l * halfWave[2], 2);
                double halfWaves = Math.floor(Math.sqrt(Math.max(0, rest)) / halfWave[0]);
                count += n > 0 && l > 0 ? 2 * halfWaves + 1 : n + l > 0 ? halfWaves : 0;
            }
        }
        return Math.max(count, films.countBelow(SearchPlan.wavenumber(frequency)));
    }

    private double lowest() {
        return Math.hypot(halfWave[0], halfWave[1]);
    }
}
