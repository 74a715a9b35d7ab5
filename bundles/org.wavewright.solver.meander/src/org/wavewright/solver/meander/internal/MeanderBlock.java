package org.wavewright.solver.meander.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.BandSource;
import org.wavewright.core.product.ProductProvider;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;
import org.wavewright.core.translation.LineResults;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.line.Chain;
import org.wavewright.physics.line.LinkedConductors;
import org.wavewright.solver.meander.internal.capacitance.Capacitance;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.result.ModelLimits;
import org.wavewright.solver.meander.internal.wave.Meander;

/** Offers some strips of a meander line as a two-port. */
public final class MeanderBlock implements BlockProvider, ProductProvider {
    @Override
    public String method() {
        return "galerkin";
    }

    @Override
    public EClass structureType() {
        return Literals.MEANDER_LINE;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        var line = (MeanderLine) structure;
        Meander meander = MeanderInput.meander(line, values);
        int strips = settings.conductorsOr(values.count(line, Literals.MEANDER_LINE__STRIPS));
        if (strips > LinkedConductors.MOST_CONDUCTORS) {
            throw settings.fault(LinkedConductors.tooMany(strips));
        }
        return new Source(
                meander,
                strips,
                settings.tolerance(GalerkinSolver.USUAL_TOLERANCE, GalerkinSolver.FINEST_TOLERANCE, 1),
                MeanderInput.warnings(meander));
    }

    /**
     * The field solution, which no frequency or length changes.
     *
     * @param byMode at the phase steps m π / (N + 1), from m = 1
     * @param middle at π / 2
     */
    record Capacitances(List<Capacitance> byMode, Capacitance middle, double error, List<String> warnings) {}

    /** @param warnings those that the input alone gives */
    record Source(Meander meander, int strips, double tolerance, List<String> warnings) implements BandSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public boolean isWorthInterpolating() {
            return LinkedConductors.isWorthInterpolating(strips);
        }

        @Override
        public BandSolver within(double[] sweep, IProgressMonitor monitor) {
            ContentKey key = ContentKey.of(MeanderBlock.class, meander.array(), strips, tolerance);
            Capacitances solved = Store.shared().get(key, Capacitances.class, monitor, () -> capacitances(monitor));
            var line = new LinkedConductors(
                    strips, step -> mode(solved.byMode.get((int) Math.round(step * (strips + 1) / Math.PI) - 1)));
            var all = new ArrayList<>(warnings);
            all.addAll(solved.warnings);
            all.addAll(ModelLimits.warnings(
                    meander.array(), phase -> solved.middle, sweep[sweep.length - 1], solved.error));
            var error = ErrorEstimate.of(solved.error, "of the meander line's capacitances");
            return (frequencies, inner) -> new BlockResponse(LineResults.network(line, frequencies, inner), error, all);
        }

        private Capacitances capacitances(IProgressMonitor monitor) {
            var capacitance = new SpectralCapacitance(meander.array(), tolerance, monitor);
            List<Capacitance> byMode = IntStream.rangeClosed(1, strips)
                    .mapToObj(mode -> capacitance.at(mode * Math.PI / (strips + 1)))
                    .toList();
            return new Capacitances(byMode, capacitance.at(Math.PI / 2), capacitance.error(), capacitance.warnings());
        }

        @Override
        public boolean isQuick() {
            return LinkedConductors.isQuick(strips) && SpectralCapacitance.isQuick(meander.array());
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            return MeanderCost.ofSpectral(meander.array(), strips).notice();
        }

        @Override
        public List<String> omissions() {
            return ModelLimits.omissions(meander);
        }

        private LinkedConductors.Mode mode(Capacitance capacitance) {
            double impedance = capacitance.impedance();
            double delay = meander.effectiveLength() / capacitance.velocity();
            return frequency -> {
                double angle = 2 * Math.PI * frequency * delay;
                var cos = new Complex(Math.cos(angle));
                double sin = Math.sin(angle);
                return new Chain(cos, new Complex(0, sin * impedance), new Complex(0, sin / impedance), cos);
            };
        }
    }
}
