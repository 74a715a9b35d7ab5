package org.wavewright.solver.section.internal.adapter;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.product.GuideModesProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.translation.LineAnalyses;
import org.wavewright.physics.shape.SectionShapes;

/** Gives the modes of any cross-section. */
public final class FullWaveModes implements GuideModesProvider {
    @Override
    public String method() {
        return FullWaveMethod.NAME;
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public Optional<ProductSource<GuideModes.Request, GuideModes>> prepare(SectionShapes shapes) {
        return Section.of(shapes).map(Source::new);
    }

    private record Source(Section section) implements ProductSource<GuideModes.Request, GuideModes> {
        @Override
        public boolean isQuick(GuideModes.Request request, double tolerance) {
            return section.cost(request.modes(), highest(request), tolerance).isQuick();
        }

        @Override
        public Optional<String> costNotice(GuideModes.Request request, double tolerance) {
            return section.costNotice(request.modes(), highest(request), tolerance);
        }

        private static double highest(GuideModes.Request request) {
            return Arrays.stream(request.frequencies()).max().orElseThrow();
        }

        @Override
        public GuideModes solve(GuideModes.Request request, double tolerance, IProgressMonitor monitor) {
            double[] rising =
                    Arrays.stream(request.frequencies()).sorted().distinct().toArray();
            GuideModes solved = SolvedSection.of(
                            section, rising, request.modes(), LineAnalyses.attainable(tolerance), monitor)
                    .modes();
            return new GuideModes(
                    solved.modes().stream()
                            .map(mode -> inOrder(mode, request.frequencies()))
                            .toList(),
                    solved.nextMode(),
                    solved.leakage(),
                    solved.error(),
                    solved.warnings(),
                    solved.omissions());
        }

        private static GuideModes.Mode inOrder(GuideModes.Mode mode, double[] frequencies) {
            var points = new HashMap<Double, GuideModes.Point>();
            mode.points().forEach(point -> points.put(point.frequency(), point));
            return new GuideModes.Mode(
                    mode.family(),
                    mode.cutoff(),
                    Arrays.stream(frequencies)
                            .boxed()
                            .flatMap(frequency -> Optional.ofNullable(points.get(frequency)).stream())
                            .toList());
        }
    }
}
