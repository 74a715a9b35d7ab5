package org.wavewright.solver.finline.internal.adapter;

import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.FieldProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.product.SampledField;
import org.wavewright.model.SlottedGuide;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.values.Values;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.solver.finline.internal.fullwave.FieldMap;
import org.wavewright.solver.finline.internal.fullwave.FullWaveGuide;
import org.wavewright.solver.finline.internal.fullwave.GuideMode;

/** Gives the field of a propagating mode of a fin line or ridged guide, without loss. */
public final class SpectralDomainFields extends SpectralDomainProvider implements FieldProvider {
    @Override
    public EClass structureType() {
        return Literals.SLOTTED_GUIDE;
    }

    @Override
    public ProductSource<SampledField.Request, SampledField> prepare(Structure structure, Values values) {
        FinLineSection section = GuideInput.of((SlottedGuide) structure, values).section();
        return (request, tolerance, monitor) -> solve(section, request, SubMonitor.convert(monitor, 1));
    }

    private static SampledField solve(FinLineSection section, SampledField.Request request, SubMonitor progress) {
        double frequency = request.frequency()
                .orElseThrow(() -> new NoSolutionException("the field of a guide's mode needs a frequency"));
        FullWaveGuide guide = FullWaveGuide.solve(section, frequency, request.mode(), progress.split(1));
        GuideMode mode = guide.modes().get(request.mode() - 1);
        String reason = frequency > FieldMap.lowestFrequency(mode)
                ? "has no field in the slot, from which this method finds the rest"
                : "carries no power below its cutoff of " + Notation.format(mode.cutoff(), "Hz", 5);
        return FieldMap.of(guide, mode, frequency)
                .orElseThrow(() -> new NoSolutionException("mode " + request.mode() + " " + reason))
                .sample(request.kind(), request.grid(), progress);
    }
}
