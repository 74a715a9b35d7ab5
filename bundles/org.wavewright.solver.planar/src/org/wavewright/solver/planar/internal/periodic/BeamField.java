package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wavewright.core.product.BeamSection;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.integral.Spectra;
import org.wavewright.solver.planar.internal.integral.Spectra.Wave;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.SpectralKernels;
import org.wavewright.solver.planar.internal.mesh.Mesh;
import org.wavewright.solver.planar.internal.mesh.Stratum;

/** The field Ez of one space harmonic of a current, over the section of a beam. Any thread may use it. */
final class BeamField {
    /** The sum over kx ends where the field has fallen by so many nepers on its way to the beam. */
    private static final double DECAY = 9;

    /** Radians across the metal, which bounds the work for a beam that grazes it. */
    private static final double MOST_TURN = 500;

    private final Cell cell;
    private final Spectra spectra;
    private final List<SideModes.Mode> sides;
    private final List<Wave> across;
    private final double distance;
    private final boolean grazes;

    /** For each height of the beam, the medium that has it as its last level. */
    private final List<LayeredMedium> media = new ArrayList<>();

    private final List<List<BeamSection.Sample>> rows = new ArrayList<>();

    /** As [row][sample][side mode]. */
    private final List<double[][]> shapes = new ArrayList<>();

    /** @param lowestKz and {@code highestKz} bound the harmonics that will be asked for, in rad/m */
    BeamField(Cell cell, BeamSection beam, double lowestKz, double highestKz) {
        this.cell = cell;
        Mesh mesh = cell.basis.mesh();
        var byHeight = new TreeMap<Long, List<BeamSection.Sample>>();
        double nearest = Double.POSITIVE_INFINITY;
        for (BeamSection.Sample sample : beam.samples()) {
            byHeight.computeIfAbsent(Math.round(sample.y() / mesh.tolerance()), key -> new ArrayList<>())
                    .add(sample);
            for (Stratum stratum : mesh.strata()) {
                nearest = Math.min(
                        nearest, Math.max(0, Math.max(stratum.low() - sample.y(), sample.y() - stratum.high())));
            }
        }
        var reach = new Span(
                Math.min(cell.width.low(), beam.x() - beam.width() / 2),
                Math.max(cell.width.high(), beam.x() + beam.width() / 2));
        distance = nearest;
        double most = MOST_TURN / reach.length();
        grazes = distance * most < DECAY / 2;
        double highest = Math.min(most, Math.max(reachOf(highestKz), 4 * cell.shortRange.kappa()));
        spectra = new Spectra(cell.basis, Math.hypot(highest, highestKz) * 0.8);
        sides = new SideModes(cell.sector, reach).upTo(highest, Harmonics.finest(cell, lowestKz));
        across = sides.stream()
                .map(side -> spectra.alongX(side.kx(), side.offset()))
                .toList();
        for (List<BeamSection.Sample> row : byHeight.values()) {
            double[] levels = Arrays.copyOf(mesh.levels(), mesh.levels().length + 1);
            levels[levels.length - 1] = row.get(0).y();
            media.add(new LayeredMedium(cell.shortRange.medium().stack(), levels, mesh.vias()));
            rows.add(row);
            shapes.add(row.stream()
                    .map(sample -> sides.stream()
                            .mapToDouble(side -> side.weight() * Math.cos(side.kx() * sample.x() - side.offset()))
                            .toArray())
                    .toArray(double[][]::new));
        }
    }

    private double reachOf(double kz) {
        double rise = DECAY / distance;
        return Math.sqrt(rise * (rise + 2 * Math.abs(kz)));
    }

    /** Whether the beam is so near to the metal that the sum is cut short. */
    boolean grazes() {
        return grazes;
    }

    /** The wavenumber of a harmonic, in rad/m. */
    static double kz(Sector sector, double phase, int order) {
        return (phase + (sector.glides() ? 1 : 2) * Math.PI * order) / sector.pitch();
    }

    /** The mean of |Ez|² for each order, in V²/m² for amplitudes in amperes. */
    double[] meanSquares(double[][] amplitudes, double phase, double frequency, List<Integer> orders) {
        double[][][][] samples = spectra.sample(amplitudes, phase);
        return orders.stream()
                .mapToDouble(order -> meanSquare(samples, kz(cell.sector, phase, order), order, frequency))
                .toArray();
    }

    private double meanSquare(double[][][][] samples, double kz, int order, double frequency) {
        double highest = Math.max(reachOf(kz), 4 * cell.shortRange.kappa());
        int[] used = IntStream.range(0, sides.size())
                .filter(m -> sides.get(m).kx() <= highest)
                .filter(m -> !cell.sector.glides() || sides.get(m).isOdd() == (order % 2 != 0))
                .toArray();
        double[][][][] sources = spectra.transform(
                samples,
                Arrays.stream(used).mapToObj(across::get).toList(),
                spectra.alongZ(kz, 0),
                Spectra.SCALAR,
                Spectra.ALONG);
        double sum = 0;
        for (int row = 0; row < rows.size(); row++) {
            double[][] field = fields(media.get(row).losslessAt(frequency), sources, kz, used);
            for (int i = 0; i < rows.get(row).size(); i++) {
                double[] shape = shapes.get(row)[i];
                double square =
                        Math.pow(Hermitian.dot(field[0], shape), 2) + Math.pow(Hermitian.dot(field[1], shape), 2);
                sum += rows.get(row).get(i).weight() * square;
            }
        }
        return sum / Math.pow(cell.sector.pitch(), 2);
    }

    /** Ez = −jω gA Jz − (kz/ω) (gφ q − ω² gM w), as [real or imaginary part][side mode]. */
    private double[][] fields(SpectralKernels kernels, double[][][][] sources, double kz, int[] used) {
        LayeredMedium medium = kernels.medium();
        int beam = medium.levelCount() - 1;
        double omega = 2 * Math.PI * kernels.frequency();
        double[] values = new double[2 * medium.size()];
        double[][] field = new double[2][sides.size()];
        for (int m = 0; m < used.length; m++) {
            kernels.evaluate(Math.pow(sides.get(used[m]).kx(), 2) + kz * kz, values);
            for (int stratum = 0; stratum < sources[m].length; stratum++) {
                boolean isLevel = stratum < beam;
                double scalar = isLevel
                        ? -kz / omega * values[2 * medium.scalar(beam, stratum)]
                        : kz * omega * values[2 * medium.mixed(beam, stratum - beam)];
                double vector = isLevel ? omega * values[2 * medium.vector(beam, stratum)] : 0;
                double[][] source = sources[m][stratum];
                field[0][used[m]] += scalar * source[Spectra.SCALAR][0] + vector * source[Spectra.ALONG][1];
                field[1][used[m]] += scalar * source[Spectra.SCALAR][1] - vector * source[Spectra.ALONG][0];
            }
        }
        return field;
    }
}
