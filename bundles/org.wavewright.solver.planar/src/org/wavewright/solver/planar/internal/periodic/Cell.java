package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.integral.Reactions;
import org.wavewright.solver.planar.internal.integral.Spectra;

/** All of a sector's matrices that depend on neither phase nor frequency. */
final class Cell {
    /** In units of κ: the harmonics beyond it are left to the short-range part. */
    static final double HIGHEST_HARMONIC = 4.3;

    /** Those of {@link SheetLoss}: its overlaps with and without the resistance, and the short-range part of D. */
    record LossMatrices(LatticeSum resistance, LatticeSum overlap, LatticeSum imbalance) {}

    final Sector sector;
    final Basis basis;
    final ShortRange shortRange;
    final SheetLoss sheetLoss;
    final Spectra spectra;
    final List<LatticeSum> terms = new ArrayList<>();
    final Optional<LossMatrices> lossMatrices;

    /** Where there is metal. */
    final Span width;

    /** For the finest refinement and for a coarser one, if the walls have loss. */
    private final List<SideWalls> walls;

    Cell(Sector sector, Basis basis, ShortRange shortRange, SheetLoss sheetLoss, Runnable checkpoint) {
        this.sector = sector;
        this.basis = basis;
        this.shortRange = shortRange;
        this.sheetLoss = sheetLoss;
        spectra = new Spectra(basis, 0.8 * HIGHEST_HARMONIC * shortRange.kappa());
        var kernels = new CellKernels(basis.mesh(), shortRange, sheetLoss);
        double[][][][] byCell = Reactions.byCell(basis, kernels, sector.images(kernels.range()), checkpoint);
        for (int term = 0; term < shortRange.termCount(); term++) {
            terms.add(sumOf(byCell, term, kernels.vectorOf(term)));
        }
        lossMatrices = sheetLoss.isPresent()
                ? Optional.of(new LossMatrices(
                        new LatticeSum(basis.size(), List.<double[][][]>of(sheetLoss.overlaps(basis, true))),
                        new LatticeSum(basis.size(), List.<double[][][]>of(sheetLoss.overlaps(basis, false))),
                        sumOf(byCell, byCell[0].length - 1)))
                : Optional.empty();
        var extent = new Envelope();
        basis.mesh()
                .elements()
                .forEach(element -> extent.expandToInclude(element.shape().box()));
        width = new Span(extent.getMinX(), extent.getMaxX());
        walls = SideWalls.areLossy(sector) ? List.of(new SideWalls(this, 1), new SideWalls(this, 0.6)) : List.of();
    }

    /** For a current of so many unknowns. A coarser one gets a coarser sum, so that the error estimate sees both. */
    Optional<SideWalls> lossyWalls(int unknowns) {
        return walls.stream().skip(unknowns == basis.size() ? 0 : 1).findFirst();
    }

    boolean isLossy() {
        return lossMatrices.isPresent() || shortRange.isLossy() || !walls.isEmpty();
    }

    private LatticeSum sumOf(double[][][][] byCell, int... kernels) {
        return new LatticeSum(
                basis.size(),
                IntStream.of(kernels)
                        .filter(kernel -> kernel >= 0)
                        .mapToObj(kernel ->
                                Stream.of(byCell).map(all -> all[kernel]).toArray(double[][][]::new))
                        .toList());
    }

    /** The most memory in bytes that such a cell and its solution on every core take. */
    static double bytes(Sector sector, Basis basis, ShortRange shortRange) {
        double cells = 2 + Math.ceil(shortRange.range() / sector.pitch());
        double terms = shortRange.termCount() + 1;
        double square = Math.pow(basis.size(), 2);
        double filling = cells * 2.7 * terms;
        int cores = Runtime.getRuntime().availableProcessors();
        double solving = cells * terms + cores * (2 * terms + 4);
        double[] across = basis.mesh().elements().stream()
                .mapToDouble(element -> element.shape().coefficient(0, 0))
                .sorted()
                .toArray();
        double width = sector.isOpen()
                ? 3 * (across[across.length - 1] - across[0])
                : sector.shapes().x().span().length();
        double highest = HIGHEST_HARMONIC * shortRange.kappa();
        double harmonics = (20 + highest * width / Math.PI) * (1 + highest * sector.pitch() / 4);
        double transforms = 12 * harmonics * basis.mesh().strata().size() * basis.size();
        return Double.BYTES * Math.max(square * filling, square * solving + cores * transforms);
    }
}
