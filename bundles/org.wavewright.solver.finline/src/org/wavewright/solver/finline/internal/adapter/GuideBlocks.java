package org.wavewright.solver.finline.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.block.BlockProvider;
import org.wavewright.core.block.BlockResponse;
import org.wavewright.core.block.BlockSettings;
import org.wavewright.core.block.BlockSource;
import org.wavewright.core.product.BandSource;
import org.wavewright.core.product.ProductProvider;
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
public final class GuideBlocks implements BlockProvider, ProductProvider {
    private static final double REFERENCE = 50;

    /** What the interpolation of a sweep takes, unless the guide is very long. */
    private static final int QUICK_POINTS = 200;

    @Override
    public String method() {
        return "spectral-domain";
    }

    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public BlockSource prepare(Structure structure, BlockSettings settings, Values values) {
        return new Source(GuideInput.of((SlottedGuide) structure, values), settings.length());
    }

    private record Source(GuideInput input, double length) implements BandSource {
        @Override
        public int ports() {
            return 2;
        }

        @Override
        public boolean isQuick() {
            return GuideCost.of(input.section(), QUICK_POINTS, 0).isQuick();
        }

        @Override
        public Optional<String> costNotice(int frequencies) {
            return GuideCost.of(input.section(), frequencies, 0).notice();
        }

        @Override
        public List<String> omissions() {
            List<String> omissions = new ArrayList<>(input.omissions());
            omissions.add("the reactance of the guide's junctions");
            return omissions;
        }

        @Override
        public boolean isWorthInterpolating() {
            return true;
        }

        @Override
        public BandSolver within(double[] sweep, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 10);
            double highest = sweep[sweep.length - 1];
            FullWaveGuide guide = FullWaveGuide.solve(input.section(), highest, 2, progress.split(9));
            // The errors peak beside the cutoff, where S is smooth and so may never be sampled.
            double cutoff = guide.modes().get(0).cutoff();
            List<Double> beside = IntStream.range(1, sweep.length)
                    .filter(i -> sweep[i - 1] <= cutoff && cutoff < sweep[i])
                    .boxed()
                    .flatMap(i -> Stream.of(sweep[i - 1], sweep[i]))
                    .toList();
            var all = new SlotModeSweep(
                    input,
                    new ArrayList<>(SlotModeSweep.of(input, guide, beside, progress.split(1))
                            .points()));
            return (frequencies, inner) -> {
                SlotModeSweep solved = SlotModeSweep.of(
                        input, guide, Arrays.stream(frequencies).boxed().toList(), SubMonitor.convert(inner));
                all.points().addAll(solved.points());
                return new BlockResponse(
                        network(solved, frequencies),
                        ErrorEstimate.of(all.largest(Source::error), "eps_eff and impedance of the guide"),
                        warnings(guide, all, sweep[0], highest));
            };
        }

        private Network network(SlotModeSweep sweep, double[] frequencies) {
            NetworkBuilder network = Network.builder(frequencies, 2);
            for (int i = 0; i < frequencies.length; i++) {
                LineSegment segment = LineSegment.of(sweep.points().get(i).whole(), length, REFERENCE);
                for (int port = 0; port < 2; port++) {
                    network.s(i, port, port, segment.reflection()).s(i, port, 1 - port, segment.transmission());
                }
            }
            return network.build();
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
