package org.wavewright.solver.meander.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.product.Dispersion;
import org.wavewright.core.product.DispersionProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.capacitance.StripArray;
import org.wavewright.solver.meander.internal.result.ModelLimits;
import org.wavewright.solver.meander.internal.wave.DispersionRelation;
import org.wavewright.solver.meander.internal.wave.Meander;
import org.wavewright.solver.meander.internal.wave.Wave;

/** Gives the waves of a meander line, with their interaction impedance, by the method of {@link GalerkinSolver}. */
public final class MeanderDispersion implements DispersionProvider {
    @Override
    public EClass structureType() {
        return Literals.MEANDER_LINE;
    }

    @Override
    public String method() {
        return GalerkinSolver.METHOD;
    }

    @Override
    public ProductSource<Dispersion.Request, Dispersion> prepare(Structure structure, Values values) {
        return new Source(MeanderInput.meander((MeanderLine) structure, values));
    }

    private record Source(Meander meander) implements ProductSource<Dispersion.Request, Dispersion> {
        @Override
        public Dispersion solve(Dispersion.Request request, double tolerance, IProgressMonitor monitor) {
            StripArray array = meander.array();
            var capacitance =
                    new SpectralCapacitance(array, Math.max(GalerkinSolver.FINEST_TOLERANCE, tolerance), monitor);
            SubMonitor progress = SubMonitor.convert(monitor);
            List<Dispersion.Branch> branches = new ArrayList<>();
            double highest = 0;
            for (int branch = 1; branch <= request.branches(); branch++) {
                List<Dispersion.Point> points = new ArrayList<>();
                for (double phase : request.phases()) {
                    progress.checkCanceled();
                    Dispersion.Point point = point(capacitance, branch, phase, request.beam());
                    highest = Math.max(highest, point.frequency());
                    points.add(point);
                }
                branches.add(new Dispersion.Branch(points));
            }
            ErrorEstimate error = GalerkinSolver.errorOf(capacitance);
            List<String> warnings = MeanderInput.warnings(meander);
            if (request.beam()
                    .filter(beam -> beam.y() < array.substrateHeight())
                    .isPresent()) {
                warnings.add(MeanderInput.BURIED_BEAM);
            }
            warnings.addAll(ModelLimits.warnings(array, capacitance, highest, capacitance.error()));
            warnings.addAll(capacitance.warnings());
            return new Dispersion(array.pitch(), branches, error, warnings, ModelLimits.omissions(meander));
        }

        @Override
        public boolean isQuick(Dispersion.Request request, double tolerance) {
            return GalerkinSolver.isQuick(meander, (long) request.phases().length * request.branches());
        }

        private Dispersion.Point point(
                SpectralCapacitance capacitance, int branch, double phase, Optional<Dispersion.Position> beam) {
            var relation = new DispersionRelation(meander, capacitance);
            OptionalDouble none = OptionalDouble.empty();
            if (DispersionRelation.isEdge(phase)) {
                return new Dispersion.Point(
                        phase,
                        relation.frequency(branch, phase),
                        relation.edgeGroupVelocity(branch, phase),
                        none,
                        none);
            }
            Wave wave = relation.wave(branch, phase);
            OptionalDouble impedance = beam.stream()
                    .mapToDouble(at -> wave.pierceImpedance(
                            at.y(), capacitance.fundamentalHarmonic(phase) * wave.fundamentalShareAt(at.x())))
                    .filter(Double::isFinite)
                    .findFirst();
            return new Dispersion.Point(phase, wave.frequency(), wave.groupVelocity(), none, impedance);
        }
    }
}
