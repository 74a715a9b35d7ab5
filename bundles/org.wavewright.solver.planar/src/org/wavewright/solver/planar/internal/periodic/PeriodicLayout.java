package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.core.run.RunTime;
import org.wavewright.core.run.Steps;
import org.wavewright.core.store.Store;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.fill.ThinMetal;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.mesh.Artwork;
import org.wavewright.solver.planar.internal.mesh.Mesh;
import org.wavewright.solver.planar.internal.mesh.Mesher;

/** A periodic layout, ready to be solved in full wave. It finds its own symmetry, mesh and refinement. */
public final class PeriodicLayout {
    /** Relative, of frequencies. */
    public static final double USUAL_TOLERANCE = 2e-3;

    public static final double TIGHTEST_TOLERANCE = 2e-4;

    /** The least that gives an error estimate, which needs three. */
    private static final int FIRST_REFINEMENT = 2;

    private static final int LAST_REFINEMENT = 7;

    /** No finer basis is tried if it would take longer. */
    private static final double MOST_SECONDS = 1200;

    /** In units of κ: the highest wavenumber in the densest layer for which the short-range series holds. */
    private static final double HIGHEST_WAVENUMBER = 1.4;

    private static final int MOST_RAISES = 8;

    private final PlanarShapes shapes;
    private final List<Sector> sectors;
    private final Span width;
    private final List<String> warnings;

    /** In metres, for one pitch: half the metal's outline, which for a narrow strip is its length. */
    private final double path;

    /** @throws IllegalArgumentException if the shapes are not those of a cell, or cannot be meshed */
    public PeriodicLayout(PlanarShapes shapes) {
        if (shapes.z().low() != Boundary.PERIODIC || shapes.x().low() == Boundary.PERIODIC) {
            throw new IllegalArgumentException("a cell must be periodic along the wave, and not across it");
        }
        this.shapes = shapes;
        var artwork = new Artwork(shapes);
        sectors = Symmetry.sectorsOf(shapes, artwork);
        warnings = ThinMetal.contactWarning(artwork).stream().toList();
        Envelope extent = Symmetry.extentOf(artwork);
        width = new Span(extent.getMinX(), extent.getMaxX());
        double longest = 0;
        for (int stratum = 0; stratum < artwork.strata().size(); stratum++) {
            Geometry area = artwork.area(stratum);
            for (int piece = 0; piece < area.getNumGeometries(); piece++) {
                longest = Math.max(longest, area.getGeometryN(piece).getLength() / 2);
            }
        }
        double pitch = sectors.get(0).pitch();
        path = Math.max(pitch, longest * pitch / shapes.z().span().length());
        new LayeredMedium(shapes.stack(), new double[0], List.of()).losslessAt(frequencyOfHalfWaves(1));
    }

    /** Where there is metal, across the line. */
    public Span width() {
        return width;
    }

    /** About the frequency at which the metal of one pitch is so many half waves long. */
    private double frequencyOfHalfWaves(int count) {
        double inVacuum = count * PhysicalConstants.SPEED_OF_LIGHT / (2 * path);
        return 1.25 * inVacuum / index(inVacuum / 2);
    }

    /** That of the densest layer. */
    private double index(double frequency) {
        return Math.sqrt(shapes.stack().layers().stream()
                .map(layer -> layer.material().permittivityAt(frequency))
                .mapToDouble(value -> Math.max(value.x().getReal(), value.y().getReal()))
                .reduce(1, Math::max));
    }

    private double expectedTop(Dispersion.Request request) {
        return request.branches() == Dispersion.Request.ALL_BRANCHES
                ? request.highest()
                : Math.min(request.highest(), frequencyOfHalfWaves(request.branches()));
    }

    private double wavenumber(double frequency) {
        return 2 * Math.PI * frequency * index(frequency) / PhysicalConstants.SPEED_OF_LIGHT;
    }

    private Mesh mesh(Sector sector, double top) {
        return Mesher.cell(sector.shapes(), sector.seam(), 1.4 * 2 * Math.PI / wavenumber(top));
    }

    /**
     * About how long a request takes on two cores.
     *
     * @throws IllegalArgumentException if the metal cannot be meshed
     */
    public RunTime cost(Dispersion.Request request, double tolerance) {
        double top = expectedTop(request);
        List<Basis> bases = sectors.stream()
                .map(sector -> Basis.of(mesh(sector, top), firstRefinement(tolerance)))
                .toList();
        return new RunTime(
                seconds(bases, request),
                "a cell of " + bases.get(0).size() + " unknowns is solved at " + request.phases().length + " phases");
    }

    private double seconds(List<Basis> bases, Dispersion.Request request) {
        double branches = Math.min(request.branches(), 1 + request.highest() / frequencyOfHalfWaves(1));
        double waves = request.phases().length * branches / bases.size();
        // Each lossy material adds a set of kernels. A beam and lossy walls each take sums of their own for every wave.
        double sets =
                (double) shortRange(bases.get(0).mesh(), expectedTop(request)).termCount() / ShortRange.POWERS;
        double sums = (request.beam().isPresent() ? request.harmonics().size() : 0)
                + (SideWalls.areLossy(sectors.get(0)) ? 7 : 0);
        return bases.stream()
                .mapToDouble(Basis::size)
                .map(size -> 2e-5 * sums * waves * size
                        + 2e-6 * (1 + sets) * size * size * (1 + waves / 20)
                        + 4e-10 * waves * Math.pow(size, 3))
                .sum();
    }

    private static int firstRefinement(double tolerance) {
        return tolerance < USUAL_TOLERANCE / 3 ? FIRST_REFINEMENT + 1 : FIRST_REFINEMENT;
    }

    /**
     * @param tolerance the relative error of the frequencies to aim for
     * @throws NoSolutionException if the mesh would not fit in memory
     */
    public PeriodicWaves solve(Dispersion.Request request, double tolerance, IProgressMonitor monitor) {
        double wanted = Math.max(tolerance, TIGHTEST_TOLERANCE);
        double top = expectedTop(request);
        int refinement = firstRefinement(wanted);
        Attempt attempt = attempt(request, top, refinement, monitor);
        for (int raises = 0; attempt.isShort(); raises++) {
            if (raises == MOST_RAISES) {
                throw new NoSolutionException("fewer than " + request.branches() + " branches lie below "
                        + Notation.format(top, "Hz", 3) + "; ask for fewer, or for a range of frequency");
            }
            top *= 1.6;
            attempt = attempt(request, top, refinement, monitor);
        }
        while (Errors.ofFrequencies(attempt) > wanted) {
            refinement += Errors.ofFrequencies(attempt) > 10 * wanted ? 2 : 1;
            Optional<String> obstacle = obstacle(request, top, refinement);
            if (obstacle.isPresent()) {
                String warning = "the frequencies have not converged to " + Notation.number(100 * wanted, 2) + " %: "
                        + obstacle.get();
                return new PeriodicWaves(
                        attempt,
                        shapes,
                        Stream.concat(warnings.stream(), Stream.of(warning)).toList());
            }
            attempt = attempt(request, top, refinement, monitor);
        }
        return new PeriodicWaves(attempt, shapes, warnings);
    }

    private Optional<String> obstacle(Dispersion.Request request, double top, int refinement) {
        List<Basis> bases = bases(top, refinement);
        if (refinement > LAST_REFINEMENT) {
            return Optional.of("the polynomials have reached their highest order");
        } else if (seconds(bases, request) > MOST_SECONDS) {
            return Optional.of("the next refinement, of " + bases.get(0).size() + " unknowns, would take too long");
        } else if (bytes(bases, top) > MemoryBudget.shared().capacity()) {
            Store.doNotKeep();
            return Optional.of(
                    "the next refinement would need " + Math.round(bytes(bases, top) / 1e6) + " MB of memory");
        }
        return Optional.empty();
    }

    private List<Basis> bases(double top, int refinement) {
        try {
            return sectors.stream()
                    .map(sector -> Basis.of(mesh(sector, top), refinement))
                    .toList();
        } catch (IllegalArgumentException tooFine) {
            throw new NoSolutionException(String.valueOf(tooFine.getMessage()), tooFine);
        }
    }

    private double bytes(List<Basis> bases, double top) {
        return IntStream.range(0, bases.size())
                .mapToDouble(i -> Cell.bytes(
                        sectors.get(i), bases.get(i), shortRange(bases.get(i).mesh(), top)))
                .sum();
    }

    /** A larger κ means more harmonics, and a smaller one more cells and images in the walls. */
    private double kappa(double top) {
        double pitch = sectors.get(0).pitch();
        double forCells = Math.max(0.25, 0.9 * Math.min(1, Math.sqrt(6 * pitch / width.length()))) / pitch;
        return Math.max(
                wavenumber(top),
                Math.max(forCells, 3 / sectors.get(0).shapes().x().span().length()));
    }

    /** It depends on no request, so neither does the thickness that stands in for thin metal's. */
    private double referenceFrequency() {
        return 0.6 * frequencyOfHalfWaves(1);
    }

    private ShortRange shortRange(Mesh mesh, double top) {
        return new ShortRange(mesh, shapes.stack(), kappa(top), referenceFrequency());
    }

    private Attempt attempt(Dispersion.Request request, double top, int refinement, IProgressMonitor monitor) {
        Runnable checkpoint = Steps.checkpoint(monitor);
        List<Basis> bases = bases(top, refinement);
        String work = "a cell of " + bases.get(0).size() + " unknowns";
        try (var reserved = MemoryBudget.shared().reserve(bytes(bases, top), work, monitor::isCanceled)) {
            var cells = new ArrayList<Cell>();
            for (Basis basis : bases) {
                var loss = new SheetLoss(basis.mesh(), shapes.stack(), kappa(top), referenceFrequency());
                cells.add(new Cell(sectors.get(cells.size()), basis, shortRange(basis.mesh(), top), loss, checkpoint));
            }
            return new Attempt(cells, request, HIGHEST_WAVENUMBER * top, checkpoint);
        }
    }
}
