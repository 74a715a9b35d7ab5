package org.wavewright.core.run;

import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/** The independent steps of a solver, such as its frequencies. */
public final class Steps {
    private Steps() {}

    /** Throws once a monitor is cancelled. Any thread may run it. */
    public static Runnable checkpoint(IProgressMonitor monitor) {
        return () -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        };
    }

    /**
     * Runs steps on all cores, with progress and cancellation. If some fail, the exception is that of the first in order,
     * whichever thread met it, and none is still running.
     */
    public static <T> List<T> inParallel(int count, IntFunction<T> step, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, count);
        var failures = new ConcurrentSkipListMap<Integer, RuntimeException>();
        var results = new AtomicReferenceArray<T>(count);
        IntStream.range(0, count).parallel().forEach(n -> {
            try {
                if (failures.lowerKey(n) == null) {
                    synchronized (progress) {
                        progress.checkCanceled().worked(1);
                    }
                    results.set(n, step.apply(n));
                }
            } catch (RuntimeException failure) {
                failures.put(n, failure);
            }
        });
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
