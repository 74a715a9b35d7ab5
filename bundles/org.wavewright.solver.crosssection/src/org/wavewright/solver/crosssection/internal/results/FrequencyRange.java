package org.wavewright.solver.crosssection.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavewright.core.product.LineParameters;
import org.wavewright.core.translation.LineResults;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.stack.Layer;
import org.wavewright.solver.crosssection.internal.geometry.SectionGeometry;

/** Tells when frequencies lie outside the range in which the parameters of a cross-section hold. */
public final class FrequencyRange {
    private FrequencyRange() {}

    /** For frequencies that the user asked for. */
    public static List<String> warnings(SectionGeometry geometry, LineParameters line, double... frequencies) {
        List<String> warnings = grossWarnings(geometry, line, frequencies);
        double highest = Arrays.stream(frequencies).max().orElse(0);
        EquivalentSubstrate.of(geometry, line)
                .ifPresent(
                        substrate -> warnings.addAll(LineResults.warnings(substrate, highest, line.errorEstimate())));
        return warnings;
    }

    /** Without the warning of dispersion, which begins long before the model fails. */
    static List<String> grossWarnings(SectionGeometry geometry, LineParameters line, double... frequencies) {
        List<String> warnings = new ArrayList<>();
        double lowest = line.lowestSkinFrequency();
        if (Arrays.stream(frequencies).anyMatch(frequency -> frequency < lowest)) {
            warnings.add("Below " + Notation.format(lowest, "Hz", 3) + " a conductor is less than three skin depths"
                    + " thick. Its resistance and inductance there are interpolated between direct current and the skin"
                    + " effect, and the error estimate does not cover them.");
        }
        double highest = quarterWaveFrequency(geometry);
        if (Arrays.stream(frequencies).anyMatch(frequency -> frequency > highest)) {
            warnings.add("Above " + Notation.format(highest, "Hz", 3) + " the stack or a conductor spans more than a"
                    + " quarter of a wavelength; higher modes may travel, and the quasi-TEM result leaves them out.");
        }
        return warnings;
    }

    private static double quarterWaveFrequency(SectionGeometry geometry) {
        double stack = 0;
        double densest = 1;
        for (Layer layer : geometry.stack().layers()) {
            stack += layer.thickness() * Math.sqrt(layer.dielectric().permittivity());
        }
        for (MaterialModel medium : geometry.media()) {
            densest = Math.max(densest, medium.nominal().permittivity());
        }
        double longest = stack;
        if (!geometry.shapes().walls().hasFloor() || !geometry.shapes().x().equals(Bounds.NONE)) {
            // A shield or a box carries its first waveguide mode when it is about half a wavelength across.
            Rectangle extent = Partition.extent(geometry.shapes());
            longest = Math.max(longest, Math.max(extent.width(), extent.height()) * Math.sqrt(densest) / 2);
        }
        for (Rectangle signal : geometry.signals()) {
            longest = Math.max(
                    longest,
                    Math.max(
                            geometry.shapes().walls().hasFloor() ? signal.top() : 0,
                            signal.width() * Math.sqrt(densest)));
        }
        return PhysicalConstants.SPEED_OF_LIGHT / (4 * longest);
    }
}
