package org.wavewright.solver.finline.internal.adapter;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import org.wavewright.core.run.RunTime;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.solver.finline.internal.spectral.Refinement;

/** How long the full wave will take, to within a factor of a few. The constants are fitted to timings on one core. */
final class GuideCost {
    private static final double HEAVY_LOSS = 0.01;
    private static final int USUAL_BASIS = 7;

    private GuideCost() {}

    /**
     * @param points frequencies times modes
     * @param highestFrequency in hertz
     */
    static RunTime of(FinLineSection section, long points, double highestFrequency) {
        List<String> causes = new ArrayList<>(List.of("there are " + points + " points to solve"));
        if (Refinement.likelyBasisSize(section) > USUAL_BASIS) {
            causes.add("a layer or gap much thinner than the slot needs a large basis");
        }
        if (section.substrate().lossTangent() > HEAVY_LOSS) {
            causes.add("each is followed through the substrate's heavy loss");
        }
        double basis = (double) Refinement.likelyBasisSize(section) / USUAL_BASIS;
        double wavelengths = section.height() * Math.sqrt(section.densest()) * highestFrequency / SPEED_OF_LIGHT;
        double tangent = section.substrate().lossTangent();
        double loss = tangent > HEAVY_LOSS ? 8 : tangent > 0 ? 2 : 1;
        double perPoint = 5e-4 * (0.3 + 0.7 * Math.pow(basis, 2.3)) * (1 + wavelengths / 10);
        return new RunTime(perPoint * (loss * points + 100), String.join(", and ", causes));
    }
}
