package org.wavewright.solver.finline.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.network.Network;
import org.wavewright.network.NetworkBuilder;
import org.wavewright.solver.finline.internal.adapter.SlotModeSweep.Point;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.LineSegment;

/** Offers a length of fin line or ridged guide to circuits, as a two-port for its slot mode. */
public final class GuideBlocks implements BlockProvider {
    private static final double REFERENCE = 50;
    private static final int QUICK_POINTS = 1000;

    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        return new Source(GuideInput.of((SlottedGuide) structure, values), settings.length());
    }

    private record Source(GuideInput input, double length) implements BlockSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public boolean isQuick() {
            return new GuideCost(input, QUICK_POINTS, 0).isQuick();
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            return new GuideCost(input, frequencies, 0).notice();
        }

        @Override
        public List<String> omissions() {
            List<String> omissions = new ArrayList<>(input.omissions());
            omissions.add("the reactance of the guide's junctions");
            return omissions;
        }

        @Override
        public BlockResponse solve(double[] frequencies, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 1 + frequencies.length);
            double highest = frequencies[frequencies.length - 1];
            FullWaveGuide guide =
                    FullWaveGuide.solve(input.section(), input.loss().lossTangent(), highest, 2, progress.split(1));
            SlotModeSweep sweep = SlotModeSweep.of(
                    input, guide, Arrays.stream(frequencies).boxed().toList(), progress.split(frequencies.length));
            NetworkBuilder network = Network.builder(frequencies, 2);
            for (int i = 0; i < frequencies.length; i++) {
                LineSegment segment = LineSegment.of(sweep.points().get(i).whole(), length, REFERENCE);
                for (int port = 0; port < 2; port++) {
                    network.s(i, port, port, segment.reflection()).s(i, port, 1 - port, segment.transmission());
                }
            }
            return new BlockResponse(
                    network.build(),
                    ErrorEstimate.of(sweep.largest(Source::error), "eps_eff and impedance of the guide"),
                    warnings(guide, sweep, frequencies[0], highest));
        }

        /** The line's series reactance is real, so what loss turns out of phase is an error of its impedance. */
        private static double error(Point point) {
            return point.basisError() + point.wallRemainder() + point.whole().quadrature();
        }

        private List<String> warnings(FullWaveGuide guide, SlotModeSweep sweep, double lowest, double highest) {
            List<String> warnings = new ArrayList<>();
            double cutoff = guide.modes().get(0).cutoff();
            if (lowest <= cutoff) {
                warnings.add("The guide is below cutoff up to " + Notation.format(cutoff, "Hz", 5)
                        + "; there it is an evanescent line.");
            }
            if (guide.modes().get(1).cutoff() < highest) {
                warnings.add("A second mode propagates above "
                        + Notation.format(guide.modes().get(1).cutoff(), "Hz", 5)
                        + ", but the block carries only the slot mode.");
            }
            if (sweep.largest(Source::error) > SlotModeSweep.NOTABLE) {
                warnings.add("The guide's eps_eff or impedance may err by " + sweep.describe(Source::error) + ".");
            }
            warnings.addAll(sweep.metalWarnings());
            return warnings;
        }
    }
}
