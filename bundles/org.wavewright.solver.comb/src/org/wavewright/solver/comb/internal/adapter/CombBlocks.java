package org.wavewright.solver.comb.internal.adapter;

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
import org.wavewright.core.product.BandSource;
import org.wavewright.core.product.LineProvider;
import org.wavewright.core.product.ProductProvider;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.Comb;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.solver.comb.internal.waves.FiniteComb;

/** Offers a finite comb to circuits as a two-port. A block's number of conductors is its number of fingers. */
public final class CombBlocks implements BlockProvider, ProductProvider {
    private static final Complex REFERENCE = new Complex(50);
    private static final int MOST_QUICK_FINGERS = 80;

    /** For one frequency. It is high, since each finger adds a resonance, which makes the fit costly too. */
    private static final double COSTLY_SECONDS = 1.5e-3;

    /** At 0 Hz the admittance of a shorted root is infinite; this frequency, in hertz, stands for it. */
    private static final double NEARLY_DC = 1e-6;

    @Override
    public String method() {
        return "coupled-lines";
    }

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
        return new Source(
                input,
                fingers,
                settings.tolerance(
                        SolvedComb.usualTolerance(input),
                        LineProvider.TIGHTEST_TOLERANCE,
                        LineProvider.LOOSEST_TOLERANCE));
    }

    private record Source(CombInput input, int fingers, double tolerance) implements BandSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public boolean isQuick() {
            return fingers <= MOST_QUICK_FINGERS && SolvedComb.isQuick(input, tolerance);
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            return CombCost.notice(input, tolerance, fingers, frequencies);
        }

        @Override
        public List<String> omissions() {
            return input.omissions();
        }

        @Override
        public boolean isWorthInterpolating() {
            return CombCost.ofSolution(input, fingers) > COSTLY_SECONDS;
        }

        @Override
        public BandSolver within(double[] sweep, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 2);
            SolvedComb solved = SolvedComb.of(input, tolerance, progress.split(1));
            FiniteComb comb = new FiniteComb(
                    solved.matrices(fingers, progress.split(1)),
                    solved.endless().fingers());
            ErrorEstimate error = solved.errorEstimate(comb, fingers, progress.newChild(0));
            List<String> warnings = solved.warnings(sweep[sweep.length - 1]);
            return (frequencies, inner) -> new BlockResponse(network(comb, frequencies, inner), error, warnings);
        }

        private static Network network(FiniteComb comb, double[] frequencies, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor);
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
            return network.build();
        }
    }
}
