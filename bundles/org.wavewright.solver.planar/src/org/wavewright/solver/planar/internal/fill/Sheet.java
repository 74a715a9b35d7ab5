package org.wavewright.solver.planar.internal.fill;

import org.wavewright.numerics.Phasor;
import org.wavewright.physics.material.Face;
import org.wavewright.physics.material.Metal;
import org.wavewright.solver.planar.internal.integral.Overlaps;
import org.wavewright.solver.planar.internal.mesh.Element;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/**
 * Metal as its loss sees it.
 *
 * @param stated its thickness in metres, or 0 if it has none and is taken as thick
 * @param thickness that sets the loss at its edges, in metres
 * @param isVia whether the current flows on one face, and not on two
 */
public record Sheet(Metal metal, double stated, double thickness, boolean isVia) {
    /** The least thickness that metal is taken to have at its edges. */
    public static final int FEWEST_SKIN_DEPTHS = 3;

    /** @param highest the top of the band, in hertz */
    public static Sheet of(Element element, Mesh mesh, double highest) {
        boolean isVia = mesh.strata().get(element.stratum()).isVia();
        double stated = isVia ? 0 : element.thickness();
        double least = FEWEST_SKIN_DEPTHS * element.metal().skinDepth(highest);
        return new Sheet(element.metal(), stated, Math.max(stated, least), isVia);
    }

    /** How far from an edge the integral of the loss stops, in metres. */
    public double stop() {
        return metal.isLossy() ? Overlaps.STOP_PER_THICKNESS * thickness : 0;
    }

    /** In ohms per square, at a frequency in hertz. Two faces in parallel have Zs/2 coth(γt/2), which is 1/σt at DC. */
    public Phasor impedance(double frequency) {
        if (isVia) {
            return Phasor.of(metal.surface(Face.SIDES).impedance(frequency));
        }
        Phasor thick = Phasor.of(metal.surface(Face.UNDERSIDE).impedance(frequency))
                .plus(Phasor.of(metal.surface(Face.TOP).impedance(frequency)))
                .times(0.25);
        if (stated == 0 || !metal.isLossy()) {
            return thick;
        }
        double depths = stated / metal.skinDepth(frequency);
        Phasor passed = new Phasor(-depths, -depths).exp();
        return thick.plus(
                Phasor.of(metal.surfaceImpedance(frequency)).times(passed).over(Phasor.ONE.minus(passed)));
    }

    /** What the difference between the currents on its two faces sees, in ohms per square: Zs/2 tanh(γt/2). */
    Phasor imbalanceImpedance(double frequency) {
        Phasor even = impedance(frequency);
        if (stated == 0 || !metal.isLossy()) {
            return even;
        }
        double depths = stated / metal.skinDepth(frequency);
        Phasor passed = new Phasor(-depths, -depths).exp();
        Phasor tangent = Phasor.ONE.minus(passed).over(Phasor.ONE.plus(passed));
        return even.times(tangent).times(tangent);
    }
}
