package org.wavewright.ui.editor.goal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Control;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.editing.goal.Glance;
import org.wavewright.model.Structure;

/** Keeps the {@link Readout} of some structures in step with the design. A drag never waits for it. */
public final class LiveFigures {
    private final BackgroundWork work;
    private final Runnable changed;
    private List<Structure> wanted = List.of();
    private Map<Structure, Glance> glances = Map.of();
    private boolean behind;

    /** @param changed is called when there are new figures */
    public LiveFigures(Control control, Runnable changed) {
        work = new BackgroundWork(control);
        this.changed = changed;
    }

    /** Looks at these structures again. Work that is under way ends first, or a steady drag would show nothing. */
    public void follow(List<Structure> structures) {
        wanted = structures;
        behind = true;
        if (!work.isRunning()) {
            start();
        }
    }

    /** The latest figures of a structure, which may be those of a moment ago. */
    public Optional<Glance> of(Structure structure) {
        return Optional.ofNullable(glances.get(structure));
    }

    public boolean isRunning() {
        return work.isRunning();
    }

    private void start() {
        behind = false;
        var sources = new LinkedHashMap<Structure, Function<IProgressMonitor, Glance>>();
        for (Structure structure : wanted) {
            if (structure.eResource() != null) {
                Presenters.readout(structure).ifPresent(readout -> sources.put(structure, Glance.prepare(readout)));
            }
        }
        if (sources.isEmpty()) {
            finish(Map.of());
            return;
        }
        work.start(
                "",
                monitor -> {
                    var found = new HashMap<Structure, Glance>();
                    sources.forEach((structure, source) -> found.put(structure, source.apply(monitor)));
                    return found;
                },
                this::finish,
                reason -> finish(Map.of()));
    }

    private void finish(Map<Structure, Glance> found) {
        glances = found;
        changed.run();
        if (behind) {
            start();
        }
    }
}
