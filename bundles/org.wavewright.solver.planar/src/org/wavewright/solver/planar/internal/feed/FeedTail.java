package org.wavewright.solver.planar.internal.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.Phasor;
import org.wavewright.solver.planar.internal.fill.Points;
import org.wavewright.solver.planar.internal.integral.GaussLegendre;

/**
 * A feed from one plane on for ever, as points. Its waves are faded out smoothly over some wavelengths, which sums their
 * oscillating fields as the endless line would.
 */
public final class FeedTail {
    /** Its length, times the largest wavenumber in the band. */
    public static final double RADIANS = 50;

    private static final double[][] GAUSS = GaussLegendre.onUnitInterval(6);

    /** @param shares of each of the strip's functions, times the point's length */
    private record Place(int strip, double inward, double angle, double[] shares) {}

    private final FeedAxis axis;
    private final double start;
    private final double length;

    /** 1 if it runs towards higher s, and else −1. */
    private final int way;

    private final List<Place> places = new ArrayList<>();
    private final Points points;

    /**
     * @param start its first s
     * @param clearance the distance to the nearest point at which its field is wanted; negative if it runs towards lower s
     */
    public FeedTail(FeedAxis axis, List<Strip> strips, double start, double clearance, double densest) {
        this.axis = axis;
        this.start = start;
        way = clearance < 0 ? -1 : 1;
        length = RADIANS / densest;
        for (double from = 0, panel = 0; from < length; from += panel) {
            double distance = from + Math.abs(clearance);
            panel = Math.min(Math.min(3 * distance, 4.5 / densest), length - from + 1e-9 * length);
            for (int strip = 0; strip < strips.size(); strip++) {
                int count = pointsAcross(strips.get(strip).across().length(), distance, densest);
                for (int point = 0; point < count * GAUSS[0].length; point++) {
                    double angle = Math.PI * (point % count + 0.5) / count;
                    double weight = GAUSS[1][point / count] * panel / count;
                    places.add(new Place(
                            strip,
                            start + way * (from + GAUSS[0][point / count] * panel),
                            angle,
                            IntStream.range(0, count)
                                    .mapToDouble(n -> weight * Math.cos(n * angle))
                                    .toArray()));
                }
            }
        }
        points = new Points(places.size());
        for (int p = 0; p < places.size(); p++) {
            Place place = places.get(p);
            Strip strip = strips.get(place.strip);
            points.set(
                    p,
                    axis.point(place.inward, strip.centre() + strip.halfWidth() * Math.cos(place.angle)),
                    strip.level());
        }
    }

    private static int pointsAcross(double width, double distance, double densest) {
        boolean isWide = densest * width > 0.5 && densest * distance < 12;
        return distance < 3 * width ? 4 : isWide || distance < 12 * width ? 2 : 1;
    }

    public Points points() {
        return points;
    }

    /**
     * What a mode puts on the points.
     *
     * @param sense 1 for the wave that comes in, and −1 for the one that leaves
     */
    public double[] sources(FeedMode mode, int sense) {
        Phasor rate = mode.beta().timesJ(-sense);
        // A wave that is followed back to its source grows, so on a lossy line it fades sooner.
        double reach = length / Math.hypot(1, rate.re() * length / 3);
        // A fading current that leaves its charge does not radiate along itself, but that charge would grow as 1/ω.
        double conserved = -Math.expm1(-Math.pow(rate.abs() * reach, 2) / 4);
        Fade fade = sense == way ? Fade.PLAIN : Fade.slipping(mode.slip() * reach);
        double[] sources = new double[Points.PARTS * places.size()];
        int along = Points.partAlong(axis.axis());
        for (int p = 0; p < places.size(); p++) {
            Place place = places.get(p);
            double t = Math.abs(place.inward - start) / reach;
            if (t < 1) {
                Phasor whole = rate.times(place.inward).exp();
                Phasor wave = whole.times(fade.at(t));
                Phasor fading = whole.times(fade.slope(t)).times(conserved * way / reach);
                Phasor charge = sum(mode.charge()[place.strip], place.shares)
                        .times(wave.times(rate).plus(fading));
                Phasor current = sum(mode.current()[place.strip], place.shares)
                        .times(wave)
                        .times(axis.sense());
                sources[Points.PARTS * p] = charge.re();
                sources[Points.PARTS * p + 1] = charge.im();
                sources[Points.PARTS * p + along] = current.re();
                sources[Points.PARTS * p + along + 1] = current.im();
            }
        }
        return sources;
    }

    private static Phasor sum(Phasor[] amounts, double[] shares) {
        Phasor sum = Phasor.ZERO;
        for (int n = 0; n < shares.length; n++) {
            sum = sum.plus(amounts[n].times(shares[n]));
        }
        return sum;
    }
}
