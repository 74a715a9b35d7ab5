package org.wavewright.solver.cavity.internal.resonance;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.RunTime;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.solver.cavity.internal.geometry.Blocks;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.mesh.MeshAxis;
import org.wavewright.solver.cavity.internal.mesh.Padding;

/** Says, before any mesh is run, whether a solution will take long, and why. */
public final class CostForecast {
    /** A typical speed on the small meshes that most runs have. */
    private static final double UPDATES_PER_CORE_SECOND = 1.1e8;

    /** Two cores are about 1.6 times as fast as one. */
    private static final double PARALLEL_EXPONENT = 0.7;

    /** A layer sets the cost if its cells are this much smaller than the wavelength alone would make them. */
    private static final double FINE_CELL_OF_WAVELENGTH = 1.0 / 200;

    private static final int MANY_MODES = 20;
    private static final int MANY_BLOCKS = 100;
    private static final double USUAL_TOLERANCE = 1e-3;

    private static final List<Double> LOOSER_TOLERANCES = List.of(1e-3, 2e-3, 5e-3, 1e-2, 2e-2);

    private final SearchPlan plan;
    private final Survey survey;

    private CostForecast(SearchPlan plan) {
        this.plan = plan;
        survey = plan.surveyUpTo(plan.firstTop());
    }

    /** Returns how long a solution will take and why, if that is long. One that will be refused at once is not. */
    public static Optional<String> notice(Cavity cavity, TlmSettings settings) {
        try {
            var forecast = new CostForecast(SearchPlan.of(cavity, settings));
            double seconds = forecast.seconds();
            return seconds < RunTime.LONG
                    ? Optional.empty()
                    : Optional.of(RunTime.inWords(seconds) + ", since " + forecast.cause()
                            + remedy(cavity, settings, seconds));
        } catch (NoSolutionException refusal) {
            return Optional.empty();
        }
    }

    /** Returns the cell updates that a solution is expected to take. */
    static double updates(Cavity cavity, TlmSettings settings) {
        return new CostForecast(SearchPlan.of(cavity, settings)).updates();
    }

    /** Offers the tightest tolerance that makes the work far shorter, if there is one. */
    private static String remedy(Cavity cavity, TlmSettings settings, double seconds) {
        return LOOSER_TOLERANCES.stream()
                .filter(tolerance -> tolerance > settings.tolerance())
                .filter(tolerance ->
                        new CostForecast(SearchPlan.of(cavity, settings.withTolerance(tolerance))).seconds()
                                < seconds / 10)
                .findFirst()
                .map(tolerance -> "; a tolerance of " + Notation.number(100 * tolerance, 2) + " % would be far quicker")
                .orElse("");
    }

    private double seconds() {
        return updates() / UPDATES_PER_CORE_SECOND / Math.pow(plan.settings().threads(), PARALLEL_EXPONENT);
    }

    private double updates() {
        TlmSettings settings = plan.settings();
        var budget = new Budget(settings);
        int classes = survey.classes().size();
        double sum = 0;
        for (int index = 0; index < survey.family().divisions().size() && isNeeded(index); index++) {
            Optional<String> obstacle = budget.lackOfMemory(survey.family(), index, survey.classes());
            double updates = 0;
            if (obstacle.isEmpty()) {
                var level =
                        new Level(mesh(index), survey.top(), 0, index == 0, 1, new Progress(new NullProgressMonitor()));
                updates = Budget.updates(level, survey.classes());
                obstacle = Budget.lackOfTime(level, updates);
            }
            if (obstacle.isPresent()) {
                return index < Track.FEWEST_MESHES ? 0 : sum;
            }
            // After the survey only the classes with a wanted mode or its rival go on, mostly in one run of two.
            sum += index == 0 ? updates : updates * Math.min(classes, modes() + 1) / classes / 2;
        }
        return sum;
    }

    /** Edges need a fourth mesh. Beyond that, the error falls about as the square of the cell size. */
    private boolean isNeeded(int index) {
        boolean edges = !survey.family().edgeKinds(plan.symmetry().mostOpen()).isEmpty();
        double tolerance = plan.settings().tolerance();
        if (index < Track.FEWEST_MESHES || edges && index == Track.FEWEST_MESHES) {
            return index < Track.FEWEST_MESHES || tolerance < 5 * USUAL_TOLERANCE;
        }
        double fineness = (double) survey.family().divisions().get(index - 1)
                / survey.family().divisions().get(Track.FEWEST_MESHES);
        return (edges ? 0.9 : 0.04) * USUAL_TOLERANCE / (fineness * fineness) > tolerance;
    }

    private String cause() {
        TlmSettings settings = plan.settings();
        Blocks blocks = plan.symmetry().part();
        Mesh mesh = mesh(0);
        if (settings.uniformCell().isPresent()
                && mesh.smallestCell() > settings.uniformCell().getAsDouble() / 2) {
            return "cellSize asks for cells of "
                    + Notation.format(settings.uniformCell().getAsDouble(), "m", 3) + " everywhere";
        }
        if (mesh.smallestCell() * survey.top() < FINE_CELL_OF_WAVELENGTH * PhysicalConstants.SPEED_OF_LIGHT) {
            return thinnestLayer(blocks) + " sets the time step";
        }
        if (modes() > MANY_MODES) {
            return String.format(Locale.ROOT, "the mesh must resolve some %.0f modes", modes());
        }
        if (settings.tolerance() < USUAL_TOLERANCE) {
            return "the tolerance of " + Notation.number(100 * settings.tolerance(), 2) + " % needs fine meshes";
        }
        int count = blocks.count(0) * blocks.count(1) * blocks.count(2);
        return count > MANY_BLOCKS
                ? String.format(Locale.ROOT, "the faces of the parts cut the box into %,d blocks", count)
                : String.format(
                        Locale.ROOT, "the edges and dielectrics need %,d cells even on the first mesh", mesh.cells());
    }

    /** Describes the thinnest layer that is resolved; a widened one is not to blame. */
    private String thinnestLayer(Blocks blocks) {
        Mesh mesh = mesh(0);
        double least = Double.MAX_VALUE;
        String description = "";
        for (int axis = 0; axis < 3; axis++) {
            MeshAxis cells = mesh.axis(axis);
            for (int cell = 0; cell < cells.cells(); cell++) {
                int layer = cells.block()[cell];
                double length = blocks.length(axis, layer);
                if (cells.padding()[cell].equals(Padding.NONE) && length < least) {
                    least = length;
                    boolean halved = layer == blocks.count(axis) - 1
                            && plan.symmetry().axes().contains(axis);
                    description = "the gap or layer of " + Notation.format(halved ? 2 * length : length, "m", 3)
                            + " at " + "xyz".charAt(axis) + " = " + Notation.format(blocks.plane(axis, layer), "m");
                }
            }
        }
        return description;
    }

    private double modes() {
        Wanted wanted = plan.settings().wanted();
        return wanted.count() > 0 ? wanted.count() : Math.max(1, plan.estimate().countBelow(wanted.highestFrequency()));
    }

    private Mesh mesh(int index) {
        return survey.family().mesh(survey.family().divisions().get(index));
    }
}
