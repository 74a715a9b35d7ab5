package org.wavewright.solver.finline.internal.adapter;

import java.util.Optional;
import org.wavewright.core.product.GuideResonances;
import org.wavewright.core.product.GuideResonancesProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.finline.internal.fullwave.ShortedGuide;

/** Gives the resonances of a shorted fin line or ridged guide. */
public final class SpectralDomainResonances extends SpectralDomainProvider implements GuideResonancesProvider {
    @Override
    public Optional<ProductSource<GuideResonances.Request, GuideResonances>> prepare(SectionShapes shapes) {
        return SectionRecognition.of(shapes)
                .map(section -> (request, tolerance, monitor) -> ShortedGuide.resonances(section, request, monitor));
    }
}
