package org.wavewright.solver.finline.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.product.GuideModesProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;
import org.wavewright.solver.finline.internal.fullwave.LossyPoint;

/** Gives the modes of a fin line or ridged guide, with the loss of its substrate. */
public final class SpectralDomainModes extends SpectralDomainProvider implements GuideModesProvider {
    @Override
    public Optional<ProductSource<GuideModes.Request, GuideModes>> prepare(SectionShapes shapes) {
        return SectionRecognition.of(shapes).map(Source::new);
    }

    private record Source(FinLineSection section) implements ProductSource<GuideModes.Request, GuideModes> {
        @Override
        public boolean isQuick(GuideModes.Request request, double tolerance) {
            return GuideCost.of(section, (long) request.frequencies().length * request.modes(), highest(request))
                    .isQuick();
        }

        @Override
        public GuideModes solve(GuideModes.Request request, double tolerance, IProgressMonitor monitor) {
            SubMonitor progress = SubMonitor.convert(monitor, 1 + request.frequencies().length * request.modes());
            FullWaveGuide guide = FullWaveGuide.solve(section, highest(request), request.modes(), progress.split(1));
            var modes = new ArrayList<GuideModes.Mode>();
            double error = guide.relativeError();
            for (GuideMode mode : guide.modes()) {
                var points = new ArrayList<GuideModes.Point>();
                for (double frequency : request.frequencies()) {
                    SubMonitor step = progress.split(1).checkCanceled();
                    if (modes.isEmpty() || frequency > mode.cutoff()) {
                        LossyPoint point = guide.lossyAt(mode, frequency, step);
                        error = Math.max(error, guide.relativeError(mode, point, step) + point.shapeError());
                        boolean driven = point.lossless().propagates() && point.impedance() > 0;
                        points.add(new GuideModes.Point(
                                frequency,
                                new Complex(point.attenuation(), point.phaseConstant()),
                                driven ? OptionalDouble.of(point.impedance()) : OptionalDouble.empty(),
                                Map.of()));
                    }
                }
                modes.add(new GuideModes.Mode(mode.family().name(), mode.cutoff(), points));
            }
            return new GuideModes(
                    modes,
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    ErrorEstimate.of(error, "from the last refinement of the basis"),
                    List.of(),
                    List.of("conductor loss"));
        }

        private static double highest(GuideModes.Request request) {
            return Arrays.stream(request.frequencies()).max().orElseThrow();
        }
    }
}
