package org.wavewright.solver.planar.internal.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.integral.Spectra;
import org.wavewright.solver.planar.internal.integral.Spectra.Wave;
import org.wavewright.solver.planar.internal.mesh.Element;

/**
 * The loss in the metal side walls of a sector, from the magnetic field that a current has on them. Any thread may use it.
 *
 * <p>The field is summed over the side modes, under a smooth window. Its square is summed over the space harmonics. Where
 * a strip stands on a wall, what that sum leaves out falls as one over its cut-off, and is extrapolated away.
 */
final class SideWalls {
    /** The cut-off, in radians over the least width of metal on a wall, or over its least distance from one. */
    private static final double RESOLUTION = 24;

    /** In radians across the sector and along a pitch: they bound the work for metal that all but touches a wall. */
    private static final double MOST_ACROSS = 240;

    private static final double MOST_ALONG = 100;

    /** So that the window leaves the lowest harmonics as they are. */
    private static final double LEAST_ALONG = 30;

    /** A harmonic that falls by so many nepers on its way to the wall is left out. */
    private static final double DECAY = 6;

    private final Sector sector;
    private final double[] walls;
    private final double clearance;
    private final double highestKx;
    private final double highestKz;
    private final Spectra spectra;
    private final WallField field;
    private final List<SideModes.Mode> sides;
    private final List<Wave> across;

    /** @param share of the usual cut-offs; a lower one shows their error */
    SideWalls(Cell cell, double share) {
        sector = cell.sector;
        walls = placesOf(sector);
        Basis basis = cell.basis;
        double nearest = Double.POSITIVE_INFINITY;
        double smallest = Double.POSITIVE_INFINITY;
        double farthest = 0;
        for (Element element : basis.mesh().elements()) {
            Envelope box = element.shape().box();
            for (double wall : walls) {
                double distance = Math.min(Math.abs(box.getMinX() - wall), Math.abs(box.getMaxX() - wall));
                nearest = Math.min(nearest, distance);
                farthest = Math.max(farthest, distance + box.getWidth());
                smallest = Math.min(smallest, distance > 4 * basis.mesh().tolerance() ? distance : box.getHeight());
            }
        }
        clearance = nearest;
        Span between = sector.shapes().x().span();
        double width = sector.isOpen() ? 2 * farthest : between.length();
        double least = 6 * cell.shortRange.kappa();
        highestKx = share * Math.max(least, Math.min(RESOLUTION / smallest, MOST_ACROSS / width));
        highestKz = share
                * Math.max(
                        Math.max(least, LEAST_ALONG / sector.pitch()),
                        Math.min(RESOLUTION / smallest, MOST_ALONG / sector.pitch()));
        spectra = new Spectra(basis, 0.8 * Math.max(highestKx, highestKz));
        field = new WallField(basis.mesh(), sector.shapes().stack(), Math.max(highestKx, highestKz));
        sides = new SideModes(sector, cell.width)
                .upTo(highestKx, Harmonics.finest(cell, PhaseSolution.INSET / sector.pitch()));
        across = sides.stream()
                .map(side -> spectra.alongX(side.kx(), side.offset()))
                .toList();
    }

    static boolean areLossy(Sector sector) {
        return placesOf(sector).length > 0 && sector.shapes().stack().metal().isLossy();
    }

    /** The low side of half a cell is a plane of symmetry, and no wall. */
    private static double[] placesOf(Sector sector) {
        Bounds x = sector.shapes().x();
        DoubleStream.Builder places = DoubleStream.builder();
        if (x.low() == Boundary.ELECTRIC && sector.copies() == 1) {
            places.add(x.span().low());
        }
        if (x.high() == Boundary.ELECTRIC) {
            places.add(x.span().high());
        }
        return places.build().toArray();
    }

    /** The integral of Rs |H|² over the walls of one pitch, in watts for amplitudes in amperes. */
    double resistance(double[][] amplitudes, PhasedCell phased, double frequency) {
        double[][][][] samples = spectra.sample(amplitudes, phased.phase);
        double pitch = sector.pitch();
        WallField.AtFrequency there = field.at(frequency);
        int most = (int) (highestKz * pitch / Math.PI) + 1;
        double sum = 0;
        for (int order = -most; order <= most; order++) {
            phased.checkpoint.run();
            double kz = (phased.phase + order * Math.PI) / pitch;
            boolean isOdd = order % 2 != 0;
            boolean arrives = (Math.abs(kz) - there.largestWavenumber()) * clearance < DECAY;
            if (Math.abs(kz) < highestKz && arrives && (!isOdd || sector.glides())) {
                double extrapolated = 2 * window(kz / highestKz) - window(2 * kz / highestKz);
                sum += extrapolated * squareOf(samples, kz, isOdd, there);
            }
        }
        double surface = sector.shapes()
                .stack()
                .metal()
                .surface(Face.SIDES)
                .impedance(frequency)
                .getReal();
        return surface * sum / pitch;
    }

    private double squareOf(double[][][][] samples, double kz, boolean isOdd, WallField.AtFrequency there) {
        int[] used = IntStream.range(0, sides.size())
                .filter(m -> !sector.glides() || sides.get(m).isOdd() == isOdd)
                .toArray();
        double[][][][] sources = spectra.transform(
                samples,
                Arrays.stream(used).mapToObj(across::get).toList(),
                spectra.alongZ(kz, 0),
                Spectra.SCALAR,
                Spectra.ACROSS,
                Spectra.ALONG);
        WallField.Harmonic harmonic = there.harmonic(kz, walls.length);
        for (int m = 0; m < used.length; m++) {
            SideModes.Mode side = sides.get(used[m]);
            double weight = side.weight() * window(side.kx() / highestKx);
            double[] onWalls = new double[walls.length];
            Arrays.setAll(onWalls, wall -> weight * Math.sin(side.kx() * walls[wall] - side.offset()));
            harmonic.add(side.kx(), sources[m], onWalls);
        }
        return harmonic.square();
    }

    /** Flat at 0, and next to nothing from 1. */
    private static double window(double share) {
        return Math.exp(-9 * Math.pow(share, 6));
    }
}
