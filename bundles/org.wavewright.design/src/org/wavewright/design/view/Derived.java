package org.wavewright.design.view;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wavewright.core.run.Designs;
import org.wavewright.editing.Edits;
import org.wavewright.model.Circuit;
import org.wavewright.model.Design;
import org.wavewright.model.problem.Problem;
import org.wavewright.model.values.Values;
import org.wavewright.scene.schematic.Schematic;

/** What follows from a design and takes time to work out. Sirius asks for it once for each node, or each pair of them. */
public final class Derived extends EContentAdapter {
    private final Map<Circuit, Schematic> schematics = new ConcurrentHashMap<>();
    private final Map<Design, List<Problem>> problems = new ConcurrentHashMap<>();

    private Derived() {}

    /** The schematic of a circuit as it is now. */
    public static Schematic schematic(Circuit circuit) {
        Design design = Edits.designOf(circuit);
        return of(design).schematics.computeIfAbsent(circuit, key -> Schematic.of(circuit, Values.of(design)));
    }

    /** The faults of a design as it is now. */
    public static List<Problem> problems(Design design) {
        return of(design).problems.computeIfAbsent(design, key -> Designs.check(Values.of(design)));
    }

    private static synchronized Derived of(Design design) {
        if (EcoreUtil.getExistingAdapter(design, Derived.class) instanceof Derived known) {
            return known;
        }
        var derived = new Derived();
        design.eAdapters().add(derived);
        return derived;
    }

    @Override
    @NonNullByDefault({})
    public boolean isAdapterForType(Object type) {
        return type == Derived.class;
    }

    @Override
    @NonNullByDefault({})
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()) {
            schematics.clear();
            problems.clear();
        }
    }
}
