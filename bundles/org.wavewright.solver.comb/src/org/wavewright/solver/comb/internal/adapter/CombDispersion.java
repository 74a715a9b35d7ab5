package org.wavewright.solver.comb.internal.adapter;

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
import org.wavewright.model.Comb;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.comb.internal.waves.EndlessComb;

/** Gives the lowest band of the endless comb. Its frequencies and velocities are those without loss. */
public final class CombDispersion implements DispersionProvider {
    @Override
    public EClass structureType() {
        return Literals.COMB;
    }

    @Override
    public String method() {
        return CombSolver.METHOD;
    }

    @Override
    public ProductSource<Dispersion.Request, Dispersion> prepare(Structure structure, Values values) {
        return new Source(CombInput.of((Comb) structure, values));
    }

    private record Source(CombInput input) implements ProductSource<Dispersion.Request, Dispersion> {
        @Override
        public Dispersion solve(Dispersion.Request request, double tolerance, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, "Solving the comb", 2);
            SolvedComb comb = SolvedComb.of(input, LineAnalyses.attainable(tolerance), progress.split(1));
            List<Dispersion.Point> points = new ArrayList<>();
            for (double phase : request.phases()) {
                progress.checkCanceled();
                Dispersion.Point point = point(comb.endless(), phase);
                if (request.covers(point.frequency())) {
                    points.add(point);
                }
            }
            var report = new DispersionReport(comb);
            List<String> warnings = new ArrayList<>(comb.warnings(0));
            warnings.addAll(report.directionWarnings(comb.band()));
            warnings.addAll(report.lossWarnings(request.phases(), progress.split(1)));
            return new Dispersion(
                    input.section().pitch(),
                    input.section().pitch(),
                    List.of(new Dispersion.Branch(1, points)),
                    comb.errorEstimate(),
                    OptionalDouble.empty(),
                    warnings,
                    input.omissions());
        }

        @Override
        public boolean isQuick(Dispersion.Request request, double tolerance) {
            return new DispersionRun(input, tolerance, request.phases()).isQuick();
        }

        private Dispersion.Point point(EndlessComb endless, double phase) {
            double pitch = input.section().pitch();
            double velocity = pitch / endless.signedDelay(phase);
            return new Dispersion.Point(
                    phase,
                    endless.frequency(phase),
                    velocity,
                    velocity == 0
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(endless.attenuation(phase).nepers() / pitch),
                    List.of());
        }
    }
}
