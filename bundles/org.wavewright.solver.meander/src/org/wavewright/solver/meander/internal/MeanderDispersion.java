package org.wavewright.solver.meander.internal;

import java.util.ArrayList;
import java.util.List;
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
    /** An impedance holds the square of a harmonic's amplitude, which is not variational as the capacitance is. */
    private static final double IMPEDANCE_ERROR_RATIO = 10;

    /** Of the group velocity, which is a central difference. */
    private static final double DIFFERENCING_ERROR = 1e-7;

    /** What the cost of a request by range is guessed from. */
    private static final int BRANCHES_IN_A_RANGE = 4;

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
                boolean aboveTheRange = true;
                for (double phase : request.phases()) {
                    progress.checkCanceled();
                    Dispersion.Point point = point(capacitance, branch, phase, request);
                    aboveTheRange &= point.frequency() > request.highest();
                    if (request.covers(point.frequency())) {
                        highest = Math.max(highest, point.frequency());
                        points.add(point);
                    }
                }
                if (aboveTheRange) {
                    break;
                }
                branches.add(new Dispersion.Branch(branch, points));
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
            return new Dispersion(
                    array.pitch(),
                    2 * array.pitch(),
                    branches,
                    error,
                    OptionalDouble.of(IMPEDANCE_ERROR_RATIO * capacitance.error() + DIFFERENCING_ERROR),
                    warnings,
                    ModelLimits.omissions(meander));
        }

        @Override
        public boolean isQuick(Dispersion.Request request, double tolerance) {
            int branches =
                    request.branches() == Dispersion.Request.ALL_BRANCHES ? BRANCHES_IN_A_RANGE : request.branches();
            return GalerkinSolver.isQuick(meander, (long) request.phases().length * branches);
        }

        private Dispersion.Point point(
                SpectralCapacitance capacitance, int branch, double phase, Dispersion.Request request) {
            var relation = new DispersionRelation(meander, capacitance);
            OptionalDouble none = OptionalDouble.empty();
            if (DispersionRelation.isEdge(phase)) {
                return new Dispersion.Point(
                        phase,
                        relation.frequency(branch, phase),
                        relation.edgeGroupVelocity(branch, phase),
                        none,
                        List.of());
            }
            Wave wave = relation.wave(branch, phase);
            List<Dispersion.Harmonic> harmonics = new ArrayList<>();
            request.beam().ifPresent(beam -> {
                for (int order : request.harmonics()) {
                    double amplitude = capacitance.harmonic(wave.harmonicPhase(order));
                    double impedance = beam.mean((x, y) -> wave.pierceImpedance(order, amplitude, x, y));
                    if (Double.isFinite(impedance)) {
                        harmonics.add(new Dispersion.Harmonic(order, impedance));
                    }
                }
            });
            return new Dispersion.Point(phase, wave.frequency(), wave.groupVelocity(), none, harmonics);
        }
    }
}
