package org.wavewright.solver.rod.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.Computation;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.run.RunTime;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.DrudeSemiconductor;
import org.wavewright.physics.material.GreenSandyFerrite;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.PolderFerrite;
import org.wavewright.solver.rod.internal.dispersion.Rod;
import org.wavewright.solver.rod.internal.dispersion.RodSection;
import org.wavewright.solver.rod.internal.dispersion.TensorTraits;
import org.wavewright.solver.rod.internal.input.RodProblem;
import org.wavewright.solver.rod.internal.modes.Mode;
import org.wavewright.solver.rod.internal.modes.ModeSweep;
import org.wavewright.solver.rod.internal.modes.RodSweep;

/** Solves a rod and assembles the result. */
public record RodComputation(RodProblem problem) implements Computation {
    /** Searches, weighted by the layers and by the modes that each must separate, in about a second; fitted. */
    private static final double QUICK_WORK = 5000;

    private static final int RESONANCE_WEIGHT = 10;

    /** Beyond this electrical size, the searches stop at their limit of evaluations. */
    private static final double LARGEST_SIZE = 1000;

    @Override
    public Result run(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 4 * problem.indices().size() + 2);
        List<ModeSweep> sweeps = new ArrayList<>();
        for (int index : problem.indices()) {
            sweeps.add(ModeSweep.solve(problem.plan().sweep(), index, problem.limits(), progress.split(4)));
        }
        SearchReport search = new SearchReport(problem, sweeps);
        if (search.hasFailedEverywhere()) {
            throw new NoSolutionException(String.join(" ", search.warnings()));
        }
        Result.Builder result = Result.builder(errorEstimate(sweeps)).omissions(omissions());
        new ModeTable(problem, sweeps).addTo(result);
        new ModePlots(problem.plan().variable(), sweeps).addTo(result);
        result.warnings(search.warnings());
        double error = errorEstimate(sweeps).relative().orElse(0);
        if (error > problem.tolerance()) {
            result.warning("Some modes lie so close together that they are known only to " + Notation.number(error, 2)
                    + " of their propagation constant.");
        }
        new ChosenMode(problem, sweeps).addTo(result, progress.split(1));
        CutoffReport.addTo(result, problem, progress.split(1));
        return result.table(search.table()).build();
    }

    private static ErrorEstimate errorEstimate(List<ModeSweep> sweeps) {
        return sweeps.stream()
                .flatMap(sweep -> sweep.points().stream())
                .flatMap(point -> point.found().modes().stream())
                .map(Mode::relativeError)
                .reduce(Math::max)
                .map(error -> ErrorEstimate.of(
                        error, "complex propagation constants: last step of the root search, and rounding"))
                .orElse(ErrorEstimate.unknown("no mode was found"));
    }

    private List<String> omissions() {
        List<String> omissions = new ArrayList<>(List.of("the rod's ends and supports", "leaky modes and radiation"));
        List<MaterialModel> materials = problem.plan().nominal().layers().stream()
                .filter(layer -> layer.thickness() > 0)
                .map(Rod.Layer::material)
                .toList();
        if (materials.stream().anyMatch(PolderFerrite.class::isInstance)) {
            omissions.add("demagnetisation, anisotropy and spin waves in the ferrite");
        }
        if (materials.stream().anyMatch(GreenSandyFerrite.class::isInstance)) {
            omissions.add("the domains of the ferrite, beyond their average");
        }
        if (materials.stream().anyMatch(DrudeSemiconductor.class::isInstance)) {
            omissions.add("diffusion and depletion of the carriers");
        }
        return omissions;
    }

    @Override
    public boolean isQuick() {
        return seconds() < 1;
    }

    @Override
    public Optional<String> costNotice() {
        double seconds = seconds();
        if (seconds < RunTime.LONG) {
            return Optional.empty();
        }
        List<RodSection> sections = sampledSections();
        double size =
                sections.stream().mapToDouble(RodSection::electricalSize).max().orElse(0);
        String modes = sections.stream().allMatch(section -> section.all(TensorTraits::hasPositiveDiagonal))
                ? "up to about " + (1 + Math.round(2 * size / Math.PI)) + " modes"
                : "the crowded modes at a resonance";
        return Optional.of(RunTime.inWords(seconds) + ", since " + searches() + " searches must each separate " + modes
                + " in " + sections.get(0).shells().size() + " layers");
    }

    private long searches() {
        return (long) problem.plan().sweep().values().size() * problem.indices().size();
    }

    private double seconds() {
        double work = 0;
        List<RodSection> sections = sampledSections();
        for (RodSection section : sections) {
            int weight = section.all(TensorTraits::hasPositiveDiagonal) ? 1 : RESONANCE_WEIGHT;
            double size = section.any(TensorTraits::isSingular) ? 0 : section.electricalSize();
            work += section.shells().size() * Math.min(LARGEST_SIZE, weight * (1 + size));
        }
        return work / sections.size() * searches() / QUICK_WORK;
    }

    /** At most some hundred points of the sweep, so that the cost is known at once. */
    private List<RodSection> sampledSections() {
        RodSweep sweep = problem.plan().sweep();
        int count = sweep.values().size();
        return IntStream.iterate(0, n -> n < count, n -> n + 1 + count / 200)
                .mapToObj(n -> sweep.section(sweep.values().get(n)))
                .toList();
    }
}
