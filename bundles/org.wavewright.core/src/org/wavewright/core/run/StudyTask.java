package org.wavewright.core.run;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.result.Result;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.core.store.Store;
import org.wavewright.model.Study;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.support.Services;
import org.wavewright.model.values.Values;

/** A whole study, whose outcome is stored. */
final class StudyTask implements Task {
    /** An {@link Outcome} without its time. */
    private record Summary(
            String structure, String method, String source, Result result, Map<String, String> proposal) {}

    private final String name;
    private final Task study;
    private final ContentKey key;

    /** @throws DesignException if the input is wrong */
    StudyTask(Study model, Values values) {
        name = Labels.nameOf(model);
        study = Services.all(StudyProvider.class).stream()
                .findFirst()
                .orElseThrow(() -> DesignException.at(model, null, "the bundle that runs studies is not installed"))
                .taskOf(model, values);
        // Its warnings quote its name.
        key = ResolvedInputs.of(model, values)
                .key(Solvers.of(model.getAnalysis()).getClass(), name);
    }

    @Override
    public Outcome run(IProgressMonitor monitor) {
        long start = System.nanoTime();
        Summary summary = Store.shared().getLasting(key, Summary.class, monitor, () -> {
            Outcome outcome = study.run(monitor);
            return new Summary(
                    outcome.structure(), outcome.method(), outcome.source(), outcome.result(), outcome.proposal());
        });
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        return new Outcome(
                name, summary.structure, summary.method, summary.source, summary.result, elapsed, summary.proposal);
    }

    @Override
    public boolean isQuick() {
        return study.isQuick() || isStored();
    }

    @Override
    public Optional<String> costNotice() {
        return isStored() ? Optional.empty() : study.costNotice();
    }

    @Override
    public boolean isStored() {
        return Store.shared().find(key, Summary.class).isPresent();
    }
}
