package org.wavewright.solver.planar.internal.periodic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavewright.core.product.BeamSection;
import org.wavewright.core.product.Dispersion;
import org.wavewright.solver.planar.internal.periodic.PhaseSolution.Refined;
import org.wavewright.solver.planar.internal.periodic.PhaseSolution.Wanted;

/**
 * The waves that a request asks for, at one refinement and below one ceiling. Within a symmetry they are ordered by
 * frequency, since they cannot cross. Between symmetries they are numbered by their order at 90°.
 */
final class Attempt {
    /** A branch: which wave of which sector it is, both from 0. */
    record Identity(int sector, int index) {}

    final List<Cell> cells;
    final Dispersion.Request request;

    /** The branches, in the order of their numbers. */
    final List<Identity> branches = new ArrayList<>();

    /** As [sector][phase]. */
    private final PhaseSolution[][] solutions;

    private final double ceiling;
    private final StackWaves stackWaves;
    private final Runnable checkpoint;
    private boolean isShort;
    private boolean grazes;

    /** @param ceiling in hertz, up to which the cells hold */
    Attempt(List<Cell> cells, Dispersion.Request request, double ceiling, Runnable checkpoint) {
        this.cells = cells;
        this.request = request;
        this.ceiling = ceiling;
        this.checkpoint = checkpoint;
        stackWaves = new StackWaves(cells.get(0).shortRange.medium(), ceiling);
        solutions = new PhaseSolution[cells.size()][];
        List<PhaseSolution> references = cells.size() == 1 ? List.of() : references();
        List<Identity> known = inOrderOfFrequency(references);
        for (int sector = 0; sector < cells.size(); sector++) {
            solutions[sector] = solve(cells.get(sector), wantedOf(sector, known));
        }
        branches.addAll(known);
        int most = Stream.of(solutions)
                .flatMap(Stream::of)
                .mapToInt(solution -> solution.waves().size())
                .max()
                .orElse(0);
        for (int k = 0; k < most * cells.size() && branches.size() < request.branches(); k++) {
            var late = new Identity(k % cells.size(), k / cells.size());
            if (!branches.contains(late) && isFound(late)) {
                // Its place at 90° is unknown. If it would leak there it has none, and comes last.
                isShort |= !references.isEmpty() && !references.get(late.sector).leaksAbove();
                branches.add(late);
            }
        }
    }

    private List<PhaseSolution> references() {
        var wanted = new Wanted(request.branches(), ceiling, Optional.empty(), List.of());
        return cells.parallelStream()
                .map(cell -> PhaseSolution.of(new PhasedCell(cell, Math.PI / 2, stackWaves, checkpoint), wanted))
                .toList();
    }

    private List<Identity> inOrderOfFrequency(List<PhaseSolution> references) {
        return IntStream.range(0, references.size())
                .boxed()
                .flatMap(sector -> IntStream.range(
                                0, references.get(sector).waves().size())
                        .mapToObj(index -> new Identity(sector, index)))
                .sorted(Comparator.comparingDouble(each -> references
                        .get(each.sector)
                        .waves()
                        .get(each.index)
                        .fine()
                        .frequency()))
                .limit(request.branches())
                .toList();
    }

    private int wantedOf(int sector, List<Identity> known) {
        int others = (int) known.stream().filter(each -> each.sector != sector).count();
        return request.branches() - others;
    }

    private PhaseSolution[] solve(Cell cell, int count) {
        double[] phases =
                DoubleStream.of(request.phases()).map(PhaseSolution::inside).toArray();
        Optional<BeamField> beam = request.beam()
                .filter(section -> count > 0 && !request.harmonics().isEmpty() && phases.length > 0)
                .map(section -> beamField(cell, section, phases));
        grazes |= beam.filter(BeamField::grazes).isPresent();
        double highest = Math.min(ceiling, request.highest());
        var wanted = new Wanted(count, highest, beam, request.harmonics());
        PhaseSolution[] found = DoubleStream.of(phases)
                .parallel()
                .mapToObj(phase -> count == 0
                        ? new PhaseSolution(List.of(), false)
                        : PhaseSolution.of(new PhasedCell(cell, phase, stackWaves, checkpoint), wanted))
                .toArray(PhaseSolution[]::new);
        isShort |= highest < request.highest()
                && Stream.of(found).anyMatch(solution -> solution.waves().size() < count && !solution.leaksAbove());
        return found;
    }

    private BeamField beamField(Cell cell, BeamSection section, double[] phases) {
        var wavenumbers = DoubleStream.of(phases)
                .flatMap(phase -> request.harmonics().stream()
                        .mapToDouble(order -> Math.abs(BeamField.kz(cell.sector, phase, order))))
                .summaryStatistics();
        return new BeamField(cell, section, wavenumbers.getMin(), wavenumbers.getMax());
    }

    private boolean isFound(Identity branch) {
        return Stream.of(solutions[branch.sector])
                .anyMatch(solution -> solution.waves().size() > branch.index);
    }

    /** Whether a wave that was asked for may lie above the ceiling. */
    boolean isShort() {
        return isShort;
    }

    /** The lowest frequency at which the empty box guides a wave, if that is below one of the waves that were found. */
    OptionalDouble boxResonance() {
        double highest = branches.stream()
                .flatMap(branch -> waves(branch).stream())
                .mapToDouble(wave -> wave.fine().frequency())
                .max()
                .orElse(0);
        return cells.stream()
                .filter(cell -> !cell.sector.isOpen() && highest > 0)
                .flatMapToDouble(
                        cell -> stackWaves.cutoffBelow(highest, new SideModes(cell.sector, cell.width)).stream())
                .min();
    }

    /** As {@link BeamField#grazes}. */
    boolean grazes() {
        return grazes;
    }

    /** @param phase its index in the request */
    PhaseSolution solution(int sector, int phase) {
        return solutions[sector][phase];
    }

    /** A branch at a phase of the request, if it is there and in the range. */
    Optional<Refined> wave(Identity branch, int phase) {
        List<Refined> waves = solutions[branch.sector][phase].waves();
        return waves.stream()
                .skip(branch.index)
                .findFirst()
                .filter(wave -> wave.fine().frequency() >= request.lowest());
    }

    /** All the waves of a branch. */
    List<Refined> waves(Identity branch) {
        return IntStream.range(0, request.phases().length)
                .mapToObj(phase -> wave(branch, phase))
                .flatMap(Optional::stream)
                .toList();
    }
}
