package org.wavewright.solver.planar.internal.feed;

import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;

/**
 * Takes a wave from its full strength at t = 0 to nothing at t = 1, so that its field near t = 0 is that of the endless wave.
 * It falls as the integral of t³(1 − t)²(1 + skew (t − 4/7)).
 */
record Fade(Phasor skew) {
    /** Enough for a wave that runs away from the layout, whose field there oscillates quickly with the source's distance. */
    static final Fade PLAIN = new Fade(Phasor.ZERO);

    /** Along layers a field falls as a power of the distance between 1 and 2. */
    private static final double POWER = 1.25;

    /** The share of the fade's length by which the layout lies before it. */
    private static final double OFFSET = 0.2;

    private static final double[][] GAUSS = GaussLegendre.onUnitInterval(24);

    /**
     * For a wave that runs towards the layout, and so keeps nearly in step with what it radiates there. The skew cancels the
     * leading term of what is faded out.
     *
     * @param slip in radians over the fade, of the wave against its radiation
     */
    static Fade slipping(double slip) {
        Phasor plain = Phasor.ZERO;
        Phasor skewed = Phasor.ZERO;
        double size = 0;
        for (int point = 0; point < GAUSS[0].length; point++) {
            double t = GAUSS[0][point];
            Phasor rest = new Phasor(0, slip * t)
                    .exp()
                    .over(new Phasor(POWER / (t + OFFSET), -slip))
                    .times(GAUSS[1][point] * t * t * t * (1 - t) * (1 - t) / Math.pow(t + OFFSET, POWER));
            plain = plain.plus(rest);
            skewed = skewed.plus(rest.times(t - 4.0 / 7));
            size += rest.abs();
        }
        double damped = skewed.abs() * skewed.abs() + 1e-4 * size * size;
        return new Fade(plain.times(new Phasor(-skewed.re(), skewed.im())).times(1 / damped));
    }

    Phasor at(double t) {
        double fourth = t * t * t * t;
        return skew.times(60.0 / 7 * fourth * Math.pow(1 - t, 3))
                .plus(new Phasor(1 - fourth * (15 - 24 * t + 10 * t * t), 0));
    }

    Phasor slope(double t) {
        return Phasor.ONE.plus(skew.times(t - 4.0 / 7)).times(-60 * t * t * t * (1 - t) * (1 - t));
    }
}
