package org.wavewright.solver.delayline.internal.wave;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.line.Chain;
import org.wavewright.solver.delayline.internal.wave.ModeChain.Variable;

/**
 * The condition for a wave on the endless line at one frequency. The wave is a sum of the modes theta and theta + pi,
 * with equal voltages and opposite currents in the middle of each link. With s = sin²(theta / 2), k = cos²(theta / 2)
 * and primes for theta + pi, that gives F = s k (A + A') (D + D') + (s B - k B') (s C' - k C) = 0. Where a stop band
 * closes, all four factors vanish, so this form keeps the digits that the expanded one loses.
 */
final class Characteristic {
    /** F is even in cos theta, so its slope by cos² theta is 0 / 0 at pi/2. It is taken no nearer than this. */
    private static final PhaseStep BESIDE_QUARTER_TURN = PhaseStep.ofCosSquared(new Complex(1e-18));

    private final ModeChain modes;
    private final Runnable checkpoint;

    /**
     * F at one phase step.
     *
     * @param slope its derivative
     * @param size of its two terms, to which its rounding is in proportion
     */
    record Value(Complex value, Complex slope, double size) {}

    /** @param checkpoint runs before each evaluation, which takes a time in proportion to the sections */
    Characteristic(SectionedLine line, double frequency, Runnable checkpoint) {
        modes = new ModeChain(line, frequency);
        this.checkpoint = checkpoint;
    }

    /** Returns F with its derivative by cos² theta. */
    Value at(PhaseStep step) {
        Value here = evaluate(step, Variable.WEIGHT);
        boolean singular =
                step.cosSquared().abs() < BESIDE_QUARTER_TURN.cosSquared().getReal();
        Complex byWeight = singular ? evaluate(BESIDE_QUARTER_TURN, Variable.WEIGHT).slope : here.slope;
        Complex cos = (singular ? BESIDE_QUARTER_TURN : step).cosSquared().sqrt();
        return new Value(here.value, byWeight.divide(cos.multiply(-4)), here.size);
    }

    /** Returns how cos² theta of a root changes with the logarithm of the frequency. */
    Complex drift(PhaseStep root) {
        return evaluate(root, Variable.FREQUENCY).slope.divide(at(root).slope).negate();
    }

    /** Returns V / I in the middle of a link at the near end, for a root with a real part within pi/2 of zero. */
    Complex inputImpedance(Complex theta) {
        Complex sin = theta.divide(2).sin();
        Complex s = sin.multiply(sin);
        Complex k = Complex.ONE.subtract(s);
        Chain own = modes.at(s, false, Variable.WEIGHT).value();
        Chain shifted = modes.at(s, true, Variable.WEIGHT).value();
        Chain factors = factors(own, shifted, s, k);
        Complex scale = theta.sin().divide(2);
        // F = 0 makes the two quotients equal. At a band edge, one of them is 0 / 0.
        boolean byFirst = scale.multiply(factors.d()).abs()
                        * Math.sqrt(own.c().abs() + shifted.c().abs())
                >= factors.c().abs() * Math.sqrt(own.b().abs() + shifted.b().abs());
        Complex quotient = byFirst
                ? factors.b().divide(scale.multiply(factors.d()))
                : scale.multiply(factors.a()).divide(factors.c()).negate();
        return quotient.multiply(Complex.I);
    }

    private Value evaluate(PhaseStep step, Variable variable) {
        checkpoint.run();
        Complex k = step.inPhaseWeight();
        Complex s = step.sinSquared().divide(k.multiply(4));
        ModeChain.Sloped own = modes.at(s, false, variable);
        ModeChain.Sloped shifted = modes.at(s, true, variable);
        Chain value = factors(own.value(), shifted.value(), s, k);
        Chain slope = factors(own.slope(), shifted.slope(), s, k);
        Complex weight = s.multiply(k);
        Complex diagonal = value.a().multiply(value.d());
        Complex derivative = weight.multiply(
                        slope.a().multiply(value.d()).add(value.a().multiply(slope.d())))
                .add(slope.b().multiply(value.c()))
                .add(value.b().multiply(slope.c()));
        if (variable == Variable.WEIGHT) {
            Chain byWeights = factors(own.value(), shifted.value(), Complex.ONE, Complex.ONE.negate());
            derivative = derivative
                    .add(k.subtract(s).multiply(diagonal))
                    .add(byWeights.b().multiply(value.c()))
                    .add(value.b().multiply(byWeights.c()));
        }
        Complex first = weight.multiply(diagonal);
        Complex second = value.b().multiply(value.c());
        return new Value(first.add(second), derivative, first.abs() + second.abs());
    }

    /** Returns A + A', s B - k B', s C' - k C and D + D'. */
    private static Chain factors(Chain own, Chain shifted, Complex s, Complex k) {
        return new Chain(
                own.a().add(shifted.a()),
                s.multiply(own.b()).subtract(k.multiply(shifted.b())),
                s.multiply(shifted.c()).subtract(k.multiply(own.c())),
                own.d().add(shifted.d()));
    }
}
