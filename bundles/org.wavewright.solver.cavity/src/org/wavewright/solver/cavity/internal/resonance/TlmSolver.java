package org.wavewright.solver.cavity.internal.resonance;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.run.MemoryBudget;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Symmetry;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.resonance.TlmResult.Spectrum;

/**
 * The lowest resonances of a cavity by the transmission-line matrix method. A coarse mesh is surveyed for all modes in
 * a band that holds those wanted with room to spare; finer meshes follow them until their extrapolated frequencies
 * meet the tolerance.
 */
public final class TlmSolver {

    /** A band this much wider than needed makes the meshes so costly that a new survey pays. */
    private static final double WASTEFUL = 1.4;

    /** Meshes are refined to no less than this share of the tolerance, whatever thin layers take. */
    private static final double LEAST_FOR_MESHES = 0.2;

    private static final int MOST_SURVEYS = 12;

    private static final int SPECTRUM_POINTS = 301;

    private final TlmSettings settings;
    private final Symmetry symmetry;
    private final SearchPlan plan;
    private final Losses losses;
    private final Budget budget;
    private final Progress progress;

    private TlmSolver(Cavity cavity, TlmSettings settings, Progress progress) {
        this.settings = settings;
        this.progress = progress;

        budget = new Budget(settings);
        plan = SearchPlan.of(cavity, settings);
        symmetry = plan.symmetry();
        losses = Losses.of(symmetry.part());
    }

    /**
     * Solves a cavity. If memory or time runs out after three meshes, the result carries a warning.
     *
     * @throws NoSolutionException if three meshes cannot be run, or the modes cannot be separated
     */
    public static TlmResult solve(Cavity cavity, TlmSettings settings, IProgressMonitor monitor) {
        var solver = new TlmSolver(cavity, settings, new Progress(monitor));
        return solver.refine(solver.survey());
    }

    private Survey survey() {
        int count = settings.wanted().count();
        double top = plan.firstTop();

        boolean narrowed = false;
        for (int attempt = 0; attempt < MOST_SURVEYS; attempt++) {
            Survey survey = surveyUpTo(top);
            int found = survey.tracks().size();
            if (found < count) {
                top *= Math.min(2, SearchPlan.HEADROOM * SearchPlan.SPARE * Math.cbrt((count + 1.0) / (found + 1)));
                continue;
            }
            double needed = survey.boundary() * SearchPlan.HEADROOM;
            if (needed <= top && (narrowed || top < WASTEFUL * needed)) {
                return survey;
            }
            narrowed |= needed < top;
            top = needed * SearchPlan.SPARE;
        }
        throw new NoSolutionException(
                String.format(Locale.ROOT, "fewer than %d resonances were found below %.4g GHz", count, top / 1e9));
    }

    private Survey surveyUpTo(double top) {
        Survey survey = plan.surveyUpTo(top);
        for (int index = Track.FEWEST_MESHES - 1; index >= 0; index--) {
            Budget.require(obstacle(survey, index, survey.classes()));
        }
        Level level = level(survey, 0);
        run(level, 0, survey.classes(), each -> each.survey(level, survey.family()));
        return survey;
    }

    /** Takes each class through the meshes for as long as it needs them. One that has paused catches up first. */
    private TlmResult refine(Survey survey) {
        while (true) {
            survey.dropUnwanted();
            double left = settings.tolerance() - plan.errorOfGeometry(survey, survey.boundary());
            List<SymmetryClass> unsettled = survey.unsettled(Math.max(left, LEAST_FOR_MESHES * settings.tolerance()));
            if (unsettled.isEmpty()) {
                return result(
                        survey,
                        left < LEAST_FOR_MESHES * settings.tolerance()
                                ? "thin layers are not resolved; a smaller tolerance resolves them"
                                : "the loss shifts the frequencies, and that shift is left out");
            }
            int index = unsettled.stream().mapToInt(SymmetryClass::meshes).min().orElseThrow();
            List<SymmetryClass> classes =
                    unsettled.stream().filter(each -> each.meshes() == index).toList();
            Optional<String> obstacle =
                    index < Track.FEWEST_MESHES ? Optional.empty() : obstacle(survey, index, classes);
            if (obstacle.isPresent()) {
                return result(survey, obstacle.get());
            }
            Level level = level(survey, index);
            run(level, index, classes, each -> each.refine(level));
        }
    }

    private Optional<String> obstacle(Survey survey, int index, List<SymmetryClass> classes) {
        if (index == survey.family().divisions().size()) {
            return Optional.of("the finest mesh has been run");
        }
        return Budget.noted(budget.lackOfMemory(survey.family(), index, classes))
                .or(() -> {
                    Level level = level(survey, index);
                    return Budget.lackOfTime(level, Budget.updates(level, classes));
                });
    }

    private Level level(Survey survey, int index) {
        Mesh mesh = survey.family().mesh(survey.family().divisions().get(index));
        boolean alone =
                !Budget.runsSideBySide(mesh.cells()) || symmetry.classes().size() == 1;
        int threads = alone && mesh.cells() > 10_000 ? settings.threads() : 1;
        return new Level(mesh, survey.top(), losses.rate(survey.top()), index == 0, threads, progress);
    }

    private void run(Level level, int index, List<SymmetryClass> classes, Consumer<SymmetryClass> work) {
        long cells = level.mesh().cells();
        String name = String.format(Locale.ROOT, "Mesh %d: %,d cells", index + 1, cells);
        progress.begin(name, Budget.updates(level, classes), Math.min(60, 4 << 2 * Math.min(index, 2)));
        int atOnce = budget.atOnce(cells, index, classes);
        double bytes = atOnce * budget.bytes(cells, index, classes);
        var reserved = MemoryBudget.shared()
                .reserve(bytes, String.format(Locale.ROOT, "a mesh of %,d cells", cells), progress::isCancelled);
        try (reserved) {
            (atOnce > 1 ? classes.parallelStream() : classes.stream()).forEach(work);
        }
    }

    private TlmResult result(Survey survey, String excuse) {
        List<Resonance> resonances = settings.wanted()
                .among(
                        survey.classes().stream()
                                .flatMap(each -> each.tracks().stream()
                                        .map(track -> track.resonance(
                                                each.name(),
                                                losses,
                                                plan.errorOfGeometry(
                                                        survey, track.limit().value()))))
                                .sorted(Comparator.comparingDouble(Resonance::frequency))
                                .toList(),
                        Resonance::frequency);
        int finest = resonances.stream()
                .mapToInt(mode -> mode.onMeshes().size())
                .max()
                .orElse(1);
        List<Mesh> meshes = survey.family().divisions().stream()
                .limit(finest)
                .map(survey.family()::mesh)
                .toList();

        List<Spectrum> spectra = survey.classes().stream()
                .filter(each ->
                        resonances.stream().anyMatch(mode -> mode.symmetry().equals(each.name())))
                .map(each ->
                        new Spectrum(each.name(), survey.top(), each.latest().spectrum(survey.top(), SPECTRUM_POINTS)))
                .toList();
        double error = resonances.stream().mapToDouble(Resonance::error).max().orElse(0);
        List<String> warnings = error <= settings.tolerance()
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "the estimated error of %.1e is above the tolerance of %.1e: %s",
                        error,
                        settings.tolerance(),
                        excuse));
        return new TlmResult(resonances, meshes, symmetry.axes(), spectra, progress.updates(), warnings);
    }
}
