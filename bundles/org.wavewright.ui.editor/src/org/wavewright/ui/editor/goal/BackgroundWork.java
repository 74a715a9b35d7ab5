package org.wavewright.ui.editor.goal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.problem.DesignException;
import org.wavewright.ui.UiThread;

/** Runs one piece of work at a time in a job, and hands its end to a control, unless it was stopped or replaced. */
final class BackgroundWork {
    private final Control control;
    private Optional<Job> job = Optional.empty();

    BackgroundWork(Control control) {
        this.control = control;
        control.addDisposeListener(event -> stop());
    }

    /**
     * @param title for the Progress view; empty to keep out of it
     * @param failed is given the reason, which is empty if the job was stopped from elsewhere
     */
    <T> void start(String title, Function<IProgressMonitor, T> work, Consumer<T> done, Consumer<String> failed) {
        stop();
        Display display = control.getDisplay();
        var ending = new AtomicReference<Runnable>(() -> failed.accept(""));
        Job started = Job.create(title, (ICoreRunnable) monitor -> {
            try {
                T result = work.apply(SubMonitor.convert(monitor));
                ending.set(() -> done.accept(result));
            } catch (DesignException e) {
                ending.set(() -> failed.accept(e.problems().get(0).message()));
            } catch (NoSolutionException e) {
                ending.set(() -> failed.accept(String.valueOf(e.getMessage())));
            }
        });
        job = Optional.of(started);
        started.setSystem(title.isEmpty());
        started.setPriority(Job.INTERACTIVE);
        started.addJobChangeListener(IJobChangeListener.onDone(event -> UiThread.post(display, () -> {
            if (job.equals(Optional.of(started))) {
                job = Optional.empty();
                ending.get().run();
            }
        })));
        started.schedule();
    }

    boolean isRunning() {
        return job.isPresent();
    }

    void stop() {
        job.ifPresent(Job::cancel);
        job = Optional.empty();
    }
}
