package org.wavewright.solver.cavity.internal.resonance;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/** Counts cell updates from several threads, shows them as progress, and throws once the work is cancelled. */
final class Progress implements LongConsumer {
    private static final int TICKS = 100;

    private final SubMonitor whole;
    private final AtomicLong updates = new AtomicLong();
    private SubMonitor stage = SubMonitor.convert(null);
    private volatile long nextTick = Long.MAX_VALUE;
    private long updatesPerTick = 1;

    Progress(IProgressMonitor monitor) {
        whole = SubMonitor.convert(monitor);
    }

    /** Starts a stage that takes a percentage of what is left, since the number of stages is not known. */
    synchronized void begin(String name, double expectedUpdates, int percentOfRest) {
        whole.subTask(name);
        stage = whole.setWorkRemaining(TICKS * TICKS)
                .newChild(percentOfRest * TICKS)
                .setWorkRemaining(TICKS);
        updatesPerTick = Math.max(1, (long) (expectedUpdates / TICKS));
        nextTick = updates.get() + updatesPerTick;
    }

    @Override
    public void accept(long moreUpdates) {
        checkCancelled();
        if (updates.addAndGet(moreUpdates) >= nextTick) {
            tick();
        }
    }

    boolean isCancelled() {
        return whole.isCanceled();
    }

    void checkCancelled() {
        if (isCancelled()) {
            throw new OperationCanceledException();
        }
    }

    long updates() {
        return updates.get();
    }

    private synchronized void tick() {
        while (updates.get() >= nextTick) {
            nextTick += updatesPerTick;
            stage.worked(1);
        }
    }
}
