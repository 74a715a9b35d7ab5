package org.wavewright.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wavewright.model.problem.DesignException;

/** A change of a design that is one undo step. It happens whole or, if it throws, not at all. */
public final class Edit extends AbstractCommand {
    private final EObject root;
    private final Supplier<List<EObject>> change;
    private final List<ChangeDescription> steps = new ArrayList<>();
    private List<EObject> created = List.of();
    private boolean performed;

    private Edit(String label, EObject inDesign, Supplier<List<EObject>> change) {
        super(label);
        root = EcoreUtil.getRootContainer(inDesign);
        this.change = change;
    }

    /** An edit that does whatever {@code change} does to the design that holds {@code inDesign}. */
    public static Edit of(String label, EObject inDesign, Runnable change) {
        return creating(label, inDesign, () -> {
            change.run();
            return List.of();
        });
    }

    /** The same for a change that returns the objects that it has made. */
    public static Edit creating(String label, EObject inDesign, Supplier<List<EObject>> change) {
        return new Edit(label, inDesign, change);
    }

    /** This edit and then another change, as one step. */
    public Edit then(Consumer<List<EObject>> withCreated) {
        return new Edit(getLabel(), root, () -> {
            List<EObject> made = change.get();
            withCreated.accept(made);
            return made;
        });
    }

    /**
     * Makes the change and puts it on the undo stack, unless it changed nothing.
     *
     * @throws DesignException if it is refused; the design is then as it was
     */
    public Edit runIn(EditingDomain domain) {
        execute();
        if (!steps.isEmpty()) {
            domain.getCommandStack().execute(this);
        }
        return this;
    }

    /** Makes the change without recording it, for a caller that has its own transaction. */
    public void apply() {
        created = change.get();
    }

    /** What the edit has made, for an editor to select. */
    public List<EObject> created() {
        return created;
    }

    /** Makes a further change as part of this step, which must be the latest. */
    void absorb(Edit next) {
        next.execute();
        for (ChangeDescription step : next.steps) {
            if (!restoresAllOf(step)) {
                steps.add(step);
            }
        }
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        if (performed) {
            return;
        }
        var recorder = new ChangeRecorder(root);
        try {
            apply();
        } catch (RuntimeException refusal) {
            recorder.endRecording().apply();
            throw refusal;
        }
        ChangeDescription step = recorder.endRecording();
        if (!step.getObjectChanges().isEmpty()) {
            steps.add(step);
        }
        performed = true;
    }

    @Override
    public void undo() {
        Collections.reverse(steps);
        steps.forEach(ChangeDescription::applyAndReverse);
    }

    /** A change description turns into its own inverse when it is applied. */
    @Override
    public void redo() {
        undo();
    }

    @Override
    @NonNullByDefault({})
    public Collection<?> getAffectedObjects() {
        return created;
    }

    /** The many steps of a drag set the same few values, and the first of them suffices to go back. */
    private boolean restoresAllOf(ChangeDescription step) {
        return step.getObjectChanges().stream().allMatch(changes -> changes.getValue().stream()
                .allMatch(later -> !later.getFeature().isMany() && restores(changes.getKey(), later.getFeature())));
    }

    private boolean restores(EObject object, EStructuralFeature feature) {
        return steps.stream()
                .flatMap(step -> step.getObjectChanges().stream())
                .filter(changes -> changes.getKey() == object)
                .flatMap(changes -> changes.getValue().stream())
                .anyMatch(earlier -> earlier.getFeature() == feature);
    }
}
