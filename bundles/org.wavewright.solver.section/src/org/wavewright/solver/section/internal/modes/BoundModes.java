package org.wavewright.solver.section.internal.modes;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.section.internal.element.Assembly;
import org.wavewright.solver.section.internal.element.Space;
import org.wavewright.solver.section.internal.mesh.Domain;

/** Finds where the modes of an open cross-section become bound, to a few percent, by counting them. */
public final class BoundModes {
    /** By how much a mode must be slower than the surface waves, to be told from them. */
    private static final double MARGIN = 2e-3;

    private static final int HALVINGS = 6;
    private static final int MOST_OCTAVES_DOWN = 10;
    private static final int ORDER = 3;
    private static final double WAVELENGTHS_TO_FRAME = 3;

    private final SectionShapes shapes;
    private final Runnable checkpoint;
    private final double reach;
    private final Map<Double, Model> byOctave = new HashMap<>();

    /** @param highest frequency in hertz. It counts a fifth beyond that, and at least until the structure is a wavelength across. */
    public BoundModes(SectionShapes shapes, Domain solved, double highest, Runnable checkpoint) {
        this.shapes = shapes;
        this.checkpoint = checkpoint;
        double densest = solved.materials().stream()
                .mapToDouble(material -> material.nominal().permittivity())
                .max()
                .orElseThrow();
        reach = Math.max(
                1.2 * highest, PhysicalConstants.SPEED_OF_LIGHT / (Domain.sizeOf(solved.core()) * Math.sqrt(densest)));
    }

    /** The frequency in hertz from which there are so many; none if there are fewer as far as it counts. */
    public OptionalDouble onset(int count) {
        if (count(reach, reach) < count) {
            return OptionalDouble.empty();
        }
        double octave = reach;
        for (int i = 0; i < MOST_OCTAVES_DOWN && count(octave / 2, octave / 2) >= count; i++) {
            octave /= 2;
        }
        double onset = octave;
        for (int i = 2; i <= HALVINGS; i++) {
            double lower = onset - Math.scalb(octave, -i);
            onset = count(octave, lower) >= count ? lower : onset;
        }
        return OptionalDouble.of(onset);
    }

    private int count(double meshedFor, double frequency) {
        Model model = byOctave.computeIfAbsent(meshedFor, top -> {
            Domain domain = Domain.ofGuide(shapes, top, WAVELENGTHS_TO_FRAME, checkpoint);
            var space = new Space(domain.mesh(ORDER, false), ORDER);
            return new Model(domain, new Assembly(space, Assembly.treeOf(space), checkpoint), checkpoint);
        });
        double threshold = (1 + MARGIN) * Math.max(1, model.surfaceWave(frequency));
        Equations equations = model.losslessAt(frequency);
        return threshold >= equations.densest() ? 0 : equations.countAbove(threshold);
    }
}
