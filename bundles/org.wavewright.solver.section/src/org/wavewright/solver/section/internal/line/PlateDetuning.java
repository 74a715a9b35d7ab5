package org.wavewright.solver.section.internal.line;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.core.product.ConductorImpedance;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.linear.ComplexLu;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.stack.LayerStack;
import org.wavewright.solver.section.internal.mesh.Domain;

/**
 * Real metal slows and damps a strip's mode more than it does the wave between the planes beside it. In a stripline of
 * nearly equal dielectrics that keeps the two apart, where with perfect metal they would mix. The field is solved with
 * perfect metal, so the same difference is made by scaling the permittivity where only the wave between the planes reaches.
 */
final class PlateDetuning {
    /** Any more would part them no better, and would touch the fringe of the strip's field. */
    private static final double MOST = 0.05;

    private PlateDetuning() {}

    /** That factor by the frequency in hertz; none if the line has no such wave, or nothing that couples to it. */
    static Optional<DoubleFunction<Complex>> of(SectionShapes shapes, Domain domain, ConductorImpedance metal) {
        if (!domain.hasPlates()
                || !domain.isOpen()
                || domain.materials().size() < 2
                || metal.causes().isEmpty()) {
            return Optional.empty();
        }
        LayerStack stack = shapes.stack().orElseThrow();
        ComplexLu external = ComplexMatrix.of(metal.externalInductance()).lu();
        return Optional.of(asked -> {
            double frequency = Math.max(1, asked);
            ComplexMatrix shares = external.solve(metal.internal(frequency));
            Complex ofStrips = IntStream.range(0, shares.rows())
                    .mapToObj(i -> shares.get(i, i).divide(shares.rows()))
                    .reduce(Complex.ZERO, Complex::add);
            Complex ofPlates = stack.floor()
                    .impedance(frequency)
                    .add(stack.cover().impedance(frequency))
                    .divide(PhysicalConstants.MU_0 * stack.height());
            Complex difference = ofStrips.subtract(ofPlates).divide(new Complex(0, 2 * Math.PI * frequency));
            // The damping is given to the wrong wave, since the other sign would be gain. It parts them as well.
            var detuning = new Complex(Math.max(0, difference.getReal()), Math.abs(difference.getImaginary()));
            return Complex.ONE.subtract(detuning.divide(Math.hypot(1, detuning.abs() / MOST)));
        });
    }
}
