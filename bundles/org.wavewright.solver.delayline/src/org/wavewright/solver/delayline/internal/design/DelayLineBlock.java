package org.wavewright.solver.delayline.internal.design;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.BandSource;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.ProductProvider;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.translation.LineResults;
import org.wavewright.model.DelayLine;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.line.LinkedConductors;
import org.wavewright.solver.delayline.internal.wave.FiniteLine;

/** Offers some conductors of a delay line as a two-port. */
public final class DelayLineBlock implements BlockProvider, ProductProvider {
    @Override
    public String method() {
        return "multiconductor";
    }

    @Override
    public EClass structureType() {
        return Literals.DELAY_LINE;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        LineInput input = LineInput.read((DelayLine) structure, values);
        int conductors = settings.conductorsOr(input.conductors());
        if (conductors > LinkedConductors.MOST_CONDUCTORS) {
            throw settings.fault(LinkedConductors.tooMany(conductors));
        }
        return new Source(
                input,
                conductors,
                settings.tolerance(
                        LineProvider.DEFAULT_TOLERANCE,
                        LineProvider.TIGHTEST_TOLERANCE,
                        LineProvider.LOOSEST_TOLERANCE));
    }

    private record Source(LineInput input, int conductors, double tolerance) implements BandSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public boolean isWorthInterpolating() {
            return LinkedConductors.isWorthInterpolating(conductors);
        }

        @Override
        public BandSolver within(double[] sweep, IProgressMonitor monitor) {
            ResolvedLine resolved = ResolvedLine.of(input, tolerance, monitor);
            LinkedConductors line = FiniteLine.of(resolved.line(), conductors);
            ErrorEstimate error = resolved.error(0);
            List<String> warnings = resolved.warnings(sweep[0], sweep[sweep.length - 1]);
            return (frequencies, inner) ->
                    new BlockResponse(LineResults.network(line, frequencies, inner), error, warnings);
        }

        @Override
        public boolean isQuick() {
            return LineCost.ofBlock(input, tolerance, conductors, 1000).isQuick();
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            return LineCost.ofBlock(input, tolerance, conductors, frequencies).notice();
        }

        @Override
        public List<String> omissions() {
            return input.omissions();
        }
    }
}
