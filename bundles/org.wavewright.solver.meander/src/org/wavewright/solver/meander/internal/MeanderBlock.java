package org.wavewright.solver.meander.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.translation.LineResults;
import org.wavewright.model.MeanderLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.physics.line.Chain;
import org.wavewright.physics.line.LinkedConductors;
import org.wavewright.solver.meander.internal.capacitance.Capacitance;
import org.wavewright.solver.meander.internal.capacitance.SpectralCapacitance;
import org.wavewright.solver.meander.internal.result.ModelLimits;
import org.wavewright.solver.meander.internal.wave.Meander;

/** Offers some strips of a meander line as a two-port. */
public final class MeanderBlock implements BlockProvider {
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
        return new Source(meander, strips, MeanderInput.warnings(meander));
    }

    /** @param warnings those that the input alone gives */
    record Source(Meander meander, int strips, List<String> warnings) implements BlockSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
            var capacitance = new SpectralCapacitance(meander.array(), GalerkinSolver.USUAL_TOLERANCE, monitor);
            Network network = LineResults.network(
                    new LinkedConductors(strips, step -> mode(capacitance.at(step))), frequencies, monitor);
            var all = new ArrayList<>(warnings);
            all.addAll(capacitance.warnings());
            all.addAll(ModelLimits.warnings(
                    meander.array(), capacitance, frequencies[frequencies.length - 1], capacitance.error()));
            return new BlockResponse(
                    network, ErrorEstimate.of(capacitance.error(), "of the meander line's capacitances"), all);
        }

        @Override
        public boolean isQuick() {
            return LinkedConductors.isQuick(strips) && SpectralCapacitance.isQuick(meander.array());
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            return Cost.ofSpectral(meander.array(), strips).notice();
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
