package org.wavewright.numerics.roots;

import org.apache.commons.math3.complex.Complex;

/** A limit on the evaluations that one thread may spend on a task, so that the task ends whatever the function does. */
public final class EvaluationBudget {
    private final Runnable checkpoint;
    private long remaining;

    /** Allows this many evaluations; a search overdraws it by no more than the step that it is taking. */
    public EvaluationBudget(long evaluations) {
        this(evaluations, () -> {});
    }

    /** The same, with a checkpoint that is run before each evaluation, and may throw to cancel the task. */
    public EvaluationBudget(long evaluations, Runnable checkpoint) {
        remaining = evaluations;
        this.checkpoint = checkpoint;
    }

    /** Whether nothing is left. */
    public boolean isSpent() {
        return remaining <= 0;
    }

    LogAnalytic charging(LogAnalytic function) {
        return new LogAnalytic() {
            @Override
            public Complex log(Complex z) {
                checkpoint.run();
                remaining--;
                return function.log(z);
            }

            @Override
            public double safeStep(Complex z) {
                return function.safeStep(z);
            }
        };
    }
}
