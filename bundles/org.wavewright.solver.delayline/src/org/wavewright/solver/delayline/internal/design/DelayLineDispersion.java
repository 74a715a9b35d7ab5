package org.wavewright.solver.delayline.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.DispersionProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.translation.LineAnalyses;
import org.wavewright.model.DelayLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.solver.delayline.internal.wave.ForwardWave;
import org.wavewright.solver.delayline.internal.wave.PassBands;
import org.wavewright.solver.delayline.internal.wave.SectionedLine;
import org.wavewright.solver.delayline.internal.wave.StopBands;
import org.wavewright.solver.delayline.internal.wave.Wave;

/**
 * Gives the waves of a delay line. Frequencies and velocities are those without loss. Each branch is half a turn of the
 * phase per conductor, folded into 0 to π, so every second one is backward.
 */
public final class DelayLineDispersion implements DispersionProvider {
    private static final int MOST_BRANCHES = 100;
    private static final int WAVES_PER_POINT = 10;

    @Override
    public EClass structureType() {
        return Literals.DELAY_LINE;
    }

    @Override
    public String method() {
        return DelayLineSolver.METHOD;
    }

    @Override
    public ProductSource<Dispersion.Request, Dispersion> prepare(Structure structure, Values values) {
        return new Source(LineInput.read((DelayLine) structure, values));
    }

    private record Source(LineInput input) implements ProductSource<Dispersion.Request, Dispersion> {
        @Override
        public Dispersion solve(Dispersion.Request request, double tolerance, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 2);
            ResolvedLine resolved = ResolvedLine.of(input, LineAnalyses.attainable(tolerance), progress.split(1));
            var search = new Search(resolved.line(), progress.split(1));
            List<Dispersion.Branch> branches = new ArrayList<>();
            for (int halfTurn = 0; halfTurn < Math.min(MOST_BRANCHES, request.branches()); halfTurn++) {
                List<Dispersion.Point> points = search.branch(halfTurn, request.phases());
                if (!points.isEmpty() && points.stream().allMatch(point -> point.frequency() > request.highest())) {
                    break;
                }
                branches.add(new Dispersion.Branch(
                        halfTurn + 1,
                        points.stream()
                                .filter(point -> request.covers(point.frequency()))
                                .toList()));
            }
            double highest = branches.stream()
                    .flatMap(branch -> branch.points().stream())
                    .mapToDouble(Dispersion.Point::frequency)
                    .reduce(0, Math::max);
            double lowest = search.waves.stream().mapToDouble(Wave::frequency).reduce(highest, Math::min);
            List<String> warnings = new ArrayList<>(resolved.warnings(lowest, highest));
            warnings.addAll(search.warnings(highest, tolerance));
            return new Dispersion(
                    input.pitch(),
                    2 * input.pitch(),
                    branches,
                    resolved.error(LineResult.rounding(search.waves)),
                    OptionalDouble.empty(),
                    warnings,
                    input.omissions());
        }

        @Override
        public boolean isQuick(Dispersion.Request request, double tolerance) {
            double points = (double) request.phases().length * Math.min(MOST_BRANCHES, request.branches());
            return LineCost.ofWaves(input, tolerance, (int) (WAVES_PER_POINT * points))
                    .isQuick();
        }
    }

    /** Finds points, and notes what must be said of them. */
    private static final class Search {
        private final SectionedLine line;
        private final SubMonitor progress;
        private final PassBands bands;

        /** With loss, at the points where they travel. */
        private final List<Wave> waves = new ArrayList<>();

        private double shiftByLoss;
        private int skipped;

        Search(SectionedLine line, SubMonitor progress) {
            this.line = line;
            this.progress = progress;
            bands = new PassBands(line, progress);
        }

        List<Dispersion.Point> branch(int halfTurn, double[] phases) {
            List<Dispersion.Point> points = new ArrayList<>();
            boolean forward = halfTurn % 2 == 0;
            for (double phase : phases) {
                progress.checkCanceled();
                double advance = forward ? phase : Math.PI - phase;
                bands.at(halfTurn, advance)
                        .ifPresent(crossing -> points.add(new Dispersion.Point(
                                phase,
                                crossing.frequency(),
                                (forward ? 1 : -1) * line.pitch() / crossing.groupDelay() + 0.0,
                                attenuation(crossing, halfTurn * Math.PI + advance),
                                List.of())));
            }
            skipped += phases.length - points.size();
            return points;
        }

        List<String> warnings(double highest, double tolerance) {
            List<String> warnings = LineResult.warnings(waves, highest, StopBands.band(line, 2));
            StopBands.Band middle = StopBands.band(line, 1);
            if (middle.isOpen()) {
                warnings.add("The first branch jumps at 90°, over a stop band from "
                        + Notation.format(middle.lower(), "Hz", 4) + " to " + Notation.format(middle.upper(), "Hz", 4)
                        + ".");
            }
            if (skipped > 0) {
                warnings.add("The dispersion curve turns back, and no single frequency was found for " + skipped
                        + " of its points.");
            }
            if (shiftByLoss > tolerance) {
                warnings.add("The frequencies are those without loss, which changes the phase by up to "
                        + Notation.number(100 * shiftByLoss, 2) + " %.");
            }
            return warnings;
        }

        private OptionalDouble attenuation(PassBands.Crossing crossing, double phase) {
            if (crossing.frequency() == 0 || Double.isInfinite(crossing.groupDelay())) {
                return OptionalDouble.empty();
            }
            Wave wave = ForwardWave.at(line, crossing.frequency(), progress);
            waves.add(wave);
            if (line.isLossy()) {
                shiftByLoss = Math.max(shiftByLoss, Math.abs(wave.phase() / phase - 1));
            }
            return OptionalDouble.of(wave.attenuation() / line.pitch());
        }
    }
}
