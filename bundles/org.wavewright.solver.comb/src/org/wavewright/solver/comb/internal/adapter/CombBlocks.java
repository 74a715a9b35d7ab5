package org.wavewright.solver.comb.internal.adapter;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.model.Comb;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.solver.comb.internal.waves.FiniteComb;

/** Offers a finite comb to circuits as a two-port. A block's number of conductors is its number of fingers. */
public final class CombBlocks implements BlockProvider {
    private static final Complex REFERENCE = new Complex(50);
    private static final int MOST_QUICK_FINGERS = 80;

    /** At 0 Hz the admittance of a shorted root is infinite; this frequency, in hertz, stands for it. */
    private static final double NEARLY_DC = 1e-6;

    @Override
    public EClass structureType() {
        return Literals.COMB;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        CombInput input = CombInput.of((Comb) structure, values);
        int fingers =
                input.count().isPresent() ? settings.conductorsOr(input.count().getAsInt()) : settings.conductors();
        if (fingers > FiniteComb.MOST_FINGERS) {
            throw settings.fault("a comb may have up to " + FiniteComb.MOST_FINGERS + " fingers, not " + fingers);
        }
        return new Source(input, fingers);
    }

    private record Source(CombInput input, int fingers) implements BlockSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public boolean isQuick() {
            return fingers <= MOST_QUICK_FINGERS && SolvedComb.isQuick(input, SolvedComb.usualTolerance(input));
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            return CombCost.notice(input, SolvedComb.usualTolerance(input), fingers, frequencies);
        }

        @Override
        public List<String> omissions() {
            return input.omissions();
        }

        @Override
        public BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 3);
            SolvedComb solved = SolvedComb.of(input, SolvedComb.usualTolerance(input), progress.split(1));
            FiniteComb comb = new FiniteComb(
                    solved.matrices(fingers, progress.split(1)),
                    solved.endless().fingers());
            NetworkBuilder network = Network.builder(frequencies, 2);
            for (int i = 0; i < frequencies.length; i++) {
                progress.checkCanceled();
                FiniteComb.Impedances impedances = comb.at(Math.max(frequencies[i], NEARLY_DC));
                Complex reflection = impedances.reflection(REFERENCE, REFERENCE);
                Complex transmission = impedances.transmission(REFERENCE, REFERENCE);
                for (int port = 0; port < 2; port++) {
                    network.s(i, port, port, reflection).s(i, port, 1 - port, transmission);
                }
            }
            return new BlockResponse(
                    network.build(),
                    solved.errorEstimate(comb, fingers, progress.newChild(0)),
                    solved.warnings(Arrays.stream(frequencies).max().orElse(0)));
        }
    }
}
