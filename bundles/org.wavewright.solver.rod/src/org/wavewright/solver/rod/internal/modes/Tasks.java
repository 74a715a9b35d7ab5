package org.wavewright.solver.rod.internal.modes;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/** Independent tasks on all processors, with progress and cancellation. */
final class Tasks {
    private Tasks() {}

    /** Throws once a monitor is cancelled. One search may take seconds, so it is asked at every evaluation. */
    static Runnable checkpoint(IProgressMonitor monitor) {
        return () -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        };
    }

    static <T> List<T> map(int count, IntFunction<T> task, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, count);
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(n -> {
                    synchronized (progress) {
                        progress.checkCanceled().worked(1);
                    }
                    return task.apply(n);
                })
                .toList();
    }
}
